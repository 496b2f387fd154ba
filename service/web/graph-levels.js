// Chooses and fetches the part of the graph of order sets that is drawn: narrow levels whole, and of
// wide ones only the neighbourhood of one order set.
import { askPage, ifRefused } from "./api.js";
import { compareOrderSets, listed } from "./locate.js";

/** @import { Item, Order, Page, Ring } from "./types.js" */
/** @typedef {{tau: number, count: number | null, items: Item[]}} Column */

const FIELDS = "order_set,status,parents,children";
const WIDEST_WHOLE = 24;
const MOST_NEIGHBOURS = 9;
const [LEVELS_BEFORE, LEVELS_IN_ALL] = [6, 8];
const LAST_LEVEL = 10_000;
/** Beside a level wider than this, a level is not listed merely to be counted. */
const WIDEST_COUNTED = 20_000;

/**
 * @param {Ring} ring
 * @param {Order[][]} orderSets
 * @param {AbortSignal} signal
 */
async function itemsOf(ring, orderSets, signal) {
  const pages = orderSets.map((orderSet) =>
    askPage(ring, "ideals", { order_set: orderSet.join(), fields: FIELDS }, signal),
  );
  return (await Promise.all(pages)).map((page) => page.items[0]);
}

/**
 * The order sets joined to a column's on one side, those of `centre` first.
 * @param {Column} column
 * @param {string} centre
 * @param {"parents" | "children"} side
 */
function relatives({ items }, centre, side) {
  const middle = items.findIndex((item) => item.order_set.join() === centre);
  const distance = (/** @type {Item} */ item) => Math.abs(items.indexOf(item) - middle);
  const nearest = [...items].sort((a, b) => distance(a) - distance(b));
  const distinct = new Map(nearest.flatMap((item) => item[side]).map((set) => [set.join(), set]));
  const own = Math.min(nearest[0][side].length, WIDEST_WHOLE);
  return [...distinct.values()].slice(0, Math.max(own, MOST_NEIGHBOURS)).sort(compareOrderSets);
}

/**
 * @param {Ring} ring
 * @param {number} tau
 * @param {number} offset
 * @param {number} limit
 * @param {AbortSignal} signal
 * @returns {Promise<Column>}
 */
function slice(ring, tau, offset, limit, signal) {
  return askPage(ring, "ideals", { tau, offset, limit, fields: FIELDS }, signal);
}

/**
 * The columns on one side of `middle`, nearest first. They end at the first wide level.
 * @param {Ring} ring
 * @param {Column} middle
 * @param {string} centre
 * @param {number} last the furthest level wanted
 * @param {AbortSignal} signal
 */
async function side(ring, middle, centre, last, signal) {
  const step = Math.sign(last - middle.tau);
  const columns = [];
  for (let inner = middle; inner.tau !== last; inner = columns[columns.length - 1]) {
    const tau = inner.tau + step;
    const query = { tau, limit: 1, fields: "index" };
    const isCounted = inner.count !== null && inner.count <= WIDEST_COUNTED;
    const counted = isCounted
      ? await askPage(ring, "orders", query, signal).catch(ifRefused)
      : null;
    const count = counted?.count ?? null;
    if (count === 0) break; // past the length of the ring
    if (count !== null && count <= WIDEST_WHOLE) {
      columns.push(await slice(ring, tau, 0, WIDEST_WHOLE, signal));
      continue;
    }
    if (inner !== middle) break;
    const near = relatives(middle, centre, step < 0 ? "parents" : "children");
    if (!near.length) break;
    return [{ tau, count, items: await itemsOf(ring, near, signal) }];
  }
  return columns;
}

/**
 * @param {Ring} ring
 * @param {Page | undefined} page the table's, unless the level could not be listed
 * @param {Item} centre
 * @param {number} tau
 * @param {AbortSignal} signal
 * @returns {Promise<Column>}
 */
async function middleColumn(ring, page, centre, tau, signal) {
  if (page && listed(page.count) <= WIDEST_WHOLE) {
    return slice(ring, tau, 0, WIDEST_WHOLE, signal);
  }
  const row = page?.items.find((item) => !compareOrderSets(item.order_set, centre.order_set));
  if (!page || !row?.index) {
    return {
      tau,
      count: page?.count ?? null,
      items: await itemsOf(ring, [centre.order_set], signal),
    };
  }
  const offset = Math.max(0, row.index - 1 - Math.floor(MOST_NEIGHBOURS / 2));
  const last = listed(page.count) - MOST_NEIGHBOURS;
  return slice(ring, tau, Math.min(offset, last), MOST_NEIGHBOURS, signal);
}

/**
 * @param {Ring} ring
 * @param {Page | undefined} page
 * @param {Item} centre
 * @param {number} tau its level
 * @param {AbortSignal} signal
 */
export async function graphColumns(ring, page, centre, tau, signal) {
  const middle = await middleColumn(ring, page, centre, tau, signal);
  const first = Math.max(0, tau - LEVELS_BEFORE);
  const ends = [first, Math.min(first + LEVELS_IN_ALL - 1, LAST_LEVEL)];
  const [before, after] = await Promise.all(
    ends.map((end) => side(ring, middle, centre.order_set.join(), end, signal)),
  );
  return [...before.reverse(), middle, ...after];
}
