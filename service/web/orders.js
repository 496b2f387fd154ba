// An order is a number on a branch, and a monomial in a ring that is given by equations. Either
// turns into the text that the API reads, so `join()` names an order set.
/** @import { Order, Ring } from "./types.js" */

const [RAISED, LOWERED] = ["⁰¹²³⁴⁵⁶⁷⁸⁹", "₀₁₂₃₄₅₆₇₈₉"];

/**
 * @param {string} digits
 * @param {string} forms
 */
function inForms(digits, forms) {
  return [...digits].map((digit) => forms[Number(digit)]).join("");
}

export class Monomial {
  /**
   * @param {string[]} variables
   * @param {number[]} exponents none for 0, which generates the zero ideal
   */
  constructor(variables, exponents) {
    this.exponents = exponents;
    const powers = exponents.flatMap((exponent, at) =>
      exponent ? [exponent > 1 ? `${variables[at]}^${exponent}` : variables[at]] : [],
    );
    this.text = exponents.length ? powers.join("*") || "1" : "0";
  }

  toString() {
    return this.text;
  }
}

/**
 * Plain text for people, as x²y.
 * @param {Order} order
 */
export function labelOf(order) {
  return String(order)
    .replace(/\^(\d+)/g, (_, digits) => inForms(digits, RAISED))
    .replace(/(?<=[A-Za-z])_?(\d+)/g, (_, digits) => inForms(digits, LOWERED))
    .replaceAll("*", "");
}

/**
 * Monomials ascend by degree, and then by the exponent of the last variable in which they differ.
 * @param {Order} left
 * @param {Order} right
 */
export function compareOrders(left, right) {
  if (typeof left === "number" || typeof right === "number") return Number(left) - Number(right);
  const differences = left.exponents.map((exponent, at) => exponent - right.exponents[at]);
  return differences.reduce((sum, each) => sum + each, 0) || (differences.findLast(Boolean) ?? 0);
}

/**
 * Turns the lists of exponents in an item, or in what classify gives, into monomials.
 * @param {Ring} ring
 * @param {any} item
 */
export function withOrders(ring, item) {
  if (!("variables" in ring)) return item;
  const one = (/** @type {number[]} */ exponents) => new Monomial(ring.variables, exponents);
  const set = (/** @type {number[][]} */ list) => (list.length ? list : [[]]).map(one);
  const inner = (/** @type {object[]} */ list) => list.map((each) => withOrders(ring, each));
  /** @type {Record<string, (value: any) => unknown>} */
  const readers = {
    order: one,
    generator: one,
    position: one,
    order_set: set,
    complement: (list) => list.map(one),
    parents: (list) => list.map(set),
    children: (list) => list.map(set),
    normal_forms: inner,
    contradiction: inner,
  };
  const entries = Object.entries(item);
  return Object.fromEntries(entries.map(([key, value]) => [key, value && (readers[key]?.(value) ?? value)]));
}

/**
 * The two monomials in a coefficient's name, such as a_x2_xy or a_2p0_1p1; null for any other name.
 * @param {Ring} ring
 * @param {string} name
 */
export function monomialsIn(ring, name) {
  const parts = name.split("_").slice(1);
  if (!("variables" in ring) || parts.length !== 2) return null;
  return parts.map((part) =>
    ring.variables.some((variable) => variable.length > 1)
      ? String(new Monomial(ring.variables, part.split("p").map(Number)))
      : part.replace(/(?<=\D)\d+/g, "^$&"),
  );
}
