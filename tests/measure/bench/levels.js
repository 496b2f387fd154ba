// Level c of ⟨p,q⟩, which several kinds of row ask for.
import assert from "node:assert/strict";

export const WHOLE_LEVEL = "limit=10000&notation=text";

/** @type {(p: number, q: number, route: string) => string} */
export const level = (p, q, route) => `/semigroups/${p},${q}/${route}?tau=${(p - 1) * (q - 1)}&${WHOLE_LEVEL}`;
/** @type {(p: number, q: number) => string} */
export const allOfH = (p, q) => `${level(p, q, "conditions")}&fields=conditions`;
/** @type {(p: number, q: number) => string} */
export const orderSets = (p, q) => `${level(p, q, "orders")}&fields=order_set`;

/**
 * The number of its order sets.
 * @param {number} p
 * @param {number} q
 */
export function rationalCatalan(p, q) {
  let binomial = 1;
  for (let i = 1; i <= p; i++) binomial = (binomial * (q + i)) / i;
  return binomial / (p + q);
}

/**
 * @param {any[]} items
 * @param {number} p
 * @param {number} q
 */
export function assertWholeLevel(items, p, q) {
  assert.equal(new Set(items.map((item) => String(item.order_set))).size, rationalCatalan(p, q));
}
