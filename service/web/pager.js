// The links between the pages of a level.
import { grouped, html } from "./dom.js";
import { listed } from "./locate.js";
import { link } from "./state.js";
import { plainTurns, turnBar } from "./turns.js";

/** @import { Turns } from "./turns.js" */
/** @import { Page } from "./types.js" */

export const PAGE_SIZE = 20;

/** @param {number} offset */
export function startOfPage(offset) {
  return offset - (offset % PAGE_SIZE);
}

/**
 * Where an earlier page starts is not known yet, so it is named by its end.
 * @param {Page} page
 * @returns {Turns}
 */
function filteredTurns({ offset, count, items }) {
  const [first, next] = [items[0], items.at(-1)].map((item) => item?.index ?? 0);
  const range = items.length ? `${items.length} among ${grouped(first)}–${grouped(next)}` : "None";
  return { range, previous: `..${offset}`, next, last: `..${listed(count)}` };
}

/**
 * @param {Page} page
 * @param {{isFiltered: boolean, hasMore: boolean}} listing
 * @param {string} place "above" or "below" the table
 */
export function pager(page, { isFiltered, hasMore }, place) {
  const { offset, count } = page;
  const turns = isFiltered ? filteredTurns(page) : plainTurns(page, listed(count), PAGE_SIZE);
  const total = count === null ? `over ${grouped(listed(count))}` : grouped(count);
  return turnBar(
    `Pages of the level, ${place} the table`,
    { ...turns, hasEarlier: offset > 0, hasMore },
    html("span", { class: "range" }, `${turns.range} of ${total}`),
    (label, to) => link(html("a", { "data-focus": label }, label), { offset: String(to), set: "" }),
  );
}
