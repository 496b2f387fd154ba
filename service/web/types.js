// The parts of the API's answers that the explorer reads. openapi.yaml describes them in full.

/** @typedef {{latex: string}} Formula */
/** @typedef {Formula & {coefficients: number[]}} Class */
/** @typedef {"affine" | "constrained" | "empty"} Status */

/**
 * The facts about a ring, with the `path` and the POST `body` that name it.
 * @typedef {object} Ring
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
 * @property {number[]} order_set
 * @property {number[]} complement
 * @property {number} conductor
 * @property {number[][]} parents
 * @property {number[][]} children
 * @property {Status} status
 * @property {number | null} dimension
 * @property {Class | null} class
 * @property {{generators: number, class: Class}[] | null} by_generators
 * @property {string[]} parameters
 * @property {Formula[]} generators
 * @property {Formula[]} constraints
 * @property {(Formula & {order: number})[]} normal_forms
 * @property {(Formula & {kind: "solved" | "constraint"})[]} conditions
 * @property {ClosureEquation[] | null} contradiction
 */

/** @typedef {Formula & {generator: number, order: number, position: number}} ClosureEquation */

/** @typedef {{tau: number, count: number | null, offset: number, items: Item[]}} Page */

/**
 * @typedef {object} Hilbert
 * @property {number} tau
 * @property {Class | null} class
 * @property {number | null} euler_characteristic
 * @property {number | null} dimension
 * @property {number[] | null} betti
 * @property {Record<Status | "total" | "unknown", number>} strata
 */

/** @typedef {{levels: Hilbert[], numerator: Formula | null, denominator: Formula}} Zeta */

/** @typedef {number | {num: string}} Integer */
/** @typedef {[number, number]} CablePair */

/**
 * It has only the keys named in the request's `fields`.
 * @typedef {object} Knot
 * @property {CablePair[]} cable_pairs
 * @property {Formula} alexander
 * @property {Formula | null} homfly
 * @property {(Formula & {coefficients: Integer[][][]}) | null} superpolynomial
 */

/**
 * @typedef {object} Classified
 * @property {string} note
 * @property {number} tau
 * @property {number[]} order_set
 * @property {Formula[]} generators
 * @property {Record<string, string>} coordinates
 * @property {number} minimal_generator_count
 */

export {};
