// A plain table, in a frame that scrolls.
import { html } from "./dom.js";

/** @import { Child } from "./dom.js" */

/**
 * @param {string} name for a screen reader
 * @param {Child[]} titles
 * @param {Child[][]} rows the first cell of each heads it
 */
export function list(name, titles, rows) {
  const head = html("tr", {}, ...titles.map((title) => html("th", { scope: "col" }, title)));
  const body = rows.map(([first, ...rest]) =>
    html("tr", {}, html("th", { scope: "row" }, first), ...rest.map((cell) => html("td", {}, cell))),
  );
  const table = html("table", { class: "list" }, html("thead", {}, head), html("tbody", {}, ...body));
  return html("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": name }, table);
}
