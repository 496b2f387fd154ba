// The bar that turns the pages of a list.
import { grouped, html } from "./dom.js";

/**
 * What a page holds, in words, and the `offset` in the address of the pages around it.
 * @typedef {{range: string, previous: string | number, next: number, last: string | number}} Turns
 */

/**
 * @param {{offset: number, items: unknown[]}} page
 * @param {number} count of the items that pages reach
 * @param {number} size of a full page
 * @returns {Turns}
 */
export function plainTurns({ offset, items }, count, size) {
  const [next, last] = [offset + items.length, count - 1 - ((count - 1) % size)];
  const range = items.length ? `${grouped(offset + 1)}–${grouped(next)}` : "Past the last";
  return { range, previous: Math.min(Math.max(0, offset - size), last), next, last };
}

/**
 * @param {string} name for a screen reader
 * @param {Turns & {hasEarlier: boolean, hasMore: boolean}} turns
 * @param {Element} middle
 * @param {(label: string, offset: string | number) => Element} linkTo
 */
export function turnBar(name, { previous, next, last, hasEarlier, hasMore }, middle, linkTo) {
  /** @type {(label: string, to: string | number, can: boolean) => Element} */
  const turn = (label, to, can) => (can ? linkTo(label, to) : html("a", { role: "link", "aria-disabled": "true" }, label));
  return html(
    "nav",
    { class: "pager", "aria-label": name },
    turn("First", 0, hasEarlier),
    turn("Previous", previous, hasEarlier),
    middle,
    turn("Next", next, hasMore),
    turn("Last", last, hasMore),
  );
}
