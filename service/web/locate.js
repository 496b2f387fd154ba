// Finds an order set's place in its level. The API numbers a level in descending lexicographic
// order of generators, so bisection needs only a few small requests.
import { askPage } from "./api.js";
import { compareOrders } from "./orders.js";

/** @import { Order, Ring } from "./types.js" */

const BATCH = 500;
const MOST_LISTED = 3_000_000;

/**
 * How many order sets of a level its pages reach. A level with no count has more than that.
 * @param {number | null} count
 */
export function listed(count) {
  return Math.min(count ?? Infinity, MOST_LISTED);
}

/**
 * @param {Order[]} left
 * @param {Order[]} right
 * @returns {number} negative if `left` comes first in a level
 */
export function compareOrderSets(left, right) {
  const at = left.findIndex((generator, position) => String(generator) !== String(right[position]));
  // A list that ends has no further generator, as if the next were infinite.
  if (at < 0) return left.length - right.length;
  return at < right.length ? compareOrders(right[at], left[at]) : 1;
}

/**
 * @param {Ring} ring
 * @param {string} tau
 * @param {Order[]} orderSet its minimal generators
 * @param {AbortSignal} signal
 * @returns {Promise<number | null>} its offset, or null if it is not found
 */
export async function locate(ring, tau, orderSet, signal) {
  let [low, high] = [0, BATCH];
  while (low < high) {
    const offset = Math.max(low, Math.floor((low + high - BATCH) / 2));
    const query = { tau, offset, limit: BATCH, fields: "order_set" };
    const { count, items } = await askPage(ring, "orders", query, signal);
    // Far pages of a level that is too large cost much, and seldom hold the order set.
    if (offset === 0 && low === 0 && high === BATCH && listed(count) === count) high = count;

    const at = items.findIndex((item) => compareOrderSets(item.order_set, orderSet) >= 0);
    if (at >= 0 && compareOrderSets(items[at].order_set, orderSet) === 0) return offset + at;
    if (at > 0 || items.length === 0) return null;
    if (at === 0) high = offset;
    else low = offset + items.length;
  }
  return null;
}
