// The parts of the API's answers that the explorer reads. openapi.yaml describes them in full.

/** @typedef {{latex: string, text?: string}} Formula */
/** @typedef {number | import("./orders.js").Monomial} Order */
/** @typedef {Formula & {coefficients: number[]}} Class */
/** @typedef {"affine" | "constrained" | "empty"} Status */

/**
 * The facts about a ring, with the `path` and the POST `body` that name it.
 * @typedef {Branch | Singularity} Ring
 */

/**
 * @typedef {object} Singularity
 * @property {string} path
 * @property {string} note
 * @property {{singularity: string}} body
 * @property {string[]} variables
 * @property {string[]} equations
 * @property {number} embedding_dimension
 * @property {number | null} multiplicity
 * @property {string} [lacking] why the rest, which only a reduced plane curve has, was refused
 * @property {number | null} [delta]
 * @property {number | null} [milnor]
 * @property {number | null} [tjurina]
 * @property {{characteristic: number[]}[] | null} [branches]
 */

/**
 * @typedef {object} Branch
 * @property {string} path
 * @property {string} note
 * @property {{semigroup: number[]} | {curve: string | string[]}} body
 * @property {number[]} semigroup
 * @property {string[]} curve
 * @property {number} multiplicity
 * @property {number} conductor
 * @property {number} delta
 * @property {boolean} symmetric
 * @property {boolean} plane
 * @property {string | null} equation
 * @property {number[] | null} characteristic
 * @property {number[] | null} multiplicity_sequence
 */

/**
 * An item of a page. It has only the keys named in the request's `fields`.
 * @typedef {object} Item
 * @property {number | null} index
 * @property {Order[]} order_set
 * @property {Order[]} complement
 * @property {number} conductor
 * @property {Order[][]} parents
 * @property {Order[][]} children
 * @property {Status} status
 * @property {number | null} dimension
 * @property {Class | null} class
 * @property {{generators: number, class: Class}[] | null} by_generators
 * @property {string[]} parameters
 * @property {Formula[]} generators
 * @property {Formula[]} constraints
 * @property {(Formula & {order: Order})[]} normal_forms
 * @property {(Formula & {kind: "solved" | "constraint"})[]} conditions
 * @property {ClosureEquation[] | null} contradiction
 */

/** @typedef {{order_set: number[], complement: number[], conductor: number}} BranchItem */

/** @typedef {Formula & {generator: Order, order: Order, position: Order, equation?: Formula}} ClosureEquation */

/** @typedef {{tau: number, count: number | null, offset: number, items: Item[]}} Page */

/**
 * @typedef {object} Hilbert
 * @property {number} tau
 * @property {Class | null} class
 * @property {number | null} euler_characteristic
 * @property {number | null} dimension
 * @property {number[] | null} betti
 * @property {Record<Status | "total" | "unknown", number> | null} strata
 */

/** @typedef {{levels: Hilbert[], numerator: Formula | null, denominator: Formula}} Zeta */

/** @typedef {number | {num: string}} Integer */
/** @typedef {[number, number]} CablePair */

/**
 * It has only the keys named in the request's `fields`.
 * @typedef {object} Knot
 * @property {string[]} names
 * @property {CablePair[][]} components
 * @property {(number | null)[][]} linking_numbers
 * @property {Formula | null} conway
 * @property {Formula | null} jones
 * @property {Formula} alexander
 * @property {Formula | null} homfly
 * @property {(Formula & {coefficients: Integer[][][]}) | null} superpolynomial
 */

/**
 * @typedef {object} Classified
 * @property {string} note
 * @property {number} tau
 * @property {Order[]} order_set
 * @property {Formula[]} generators
 * @property {Record<string, string>} coordinates
 * @property {number} minimal_generator_count
 */

export {};
