// The links between the pages of a level.
import { grouped, html } from "./dom.js";
import { listed } from "./locate.js";
import { link } from "./state.js";

/** @import { Page } from "./types.js" */

/**
 * What a page holds, in words, and the `offset` in the address of the pages around it.
 * @typedef {{range: string, previous: string | number, next: number, last: string | number}} Turns
 */

export const PAGE_SIZE = 20;

/** @param {number} offset */
export function startOfPage(offset) {
  return offset - (offset % PAGE_SIZE);
}

/**
 * @param {Page} page
 * @returns {Turns}
 */
function plainTurns({ offset, count, items }) {
  const [next, last] = [offset + items.length, startOfPage(listed(count) - 1)];
  const range = items.length ? `${grouped(offset + 1)}–${grouped(next)}` : "Past the last";
  return { range, previous: Math.min(Math.max(0, offset - PAGE_SIZE), last), next, last };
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
  const { range, previous, next, last } = (isFiltered ? filteredTurns : plainTurns)(page);
  const total = count === null ? `over ${grouped(listed(count))}` : grouped(count);
  const turn = (
    /** @type {string} */ label,
    /** @type {string | number} */ to,
    /** @type {boolean} */ can,
  ) =>
    can
      ? link(html("a", { "data-focus": label }, label), { offset: String(to), set: "" })
      : html("a", { role: "link", "aria-disabled": "true" }, label);
  return html(
    "nav",
    { class: "pager", "aria-label": `Pages of the level, ${place} the table` },
    turn("First", 0, offset > 0),
    turn("Previous", previous, offset > 0),
    html("span", { class: "range" }, `${range} of ${total}`),
    turn("Next", next, hasMore),
    turn("Last", last, hasMore),
  );
}
