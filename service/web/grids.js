// The superpolynomial's coefficients, as a table for each power of a.
import { html } from "./dom.js";
import { math } from "./math.js";

/** @import { Integer } from "./types.js" */

/** Grids start open until they hold this many cells. The rest are built when they are opened. */
const CELLS_AT_FIRST = 2500;

/**
 * From the least of some numbers to the greatest.
 * @param {number[]} numbers
 */
function span(numbers) {
  const least = Math.min(...numbers);
  return Array.from({ length: Math.max(...numbers) - least + 1 }, (_, at) => least + at);
}

/** @param {Integer} value */
function cell(value = 0) {
  if (!value) return html("td");
  const digits = typeof value === "number" ? String(value) : value.num;
  const sign = digits.startsWith("-") ? "negative" : "positive";
  return html("td", { class: sign }, digits.replace("-", "−"));
}

/**
 * @param {"T" | "L"} variable
 * @param {number} exponent
 */
function heading(variable, exponent) {
  const scope = variable === "T" ? "col" : "row";
  return html("th", { scope }, html("var", {}, variable), html("sup", {}, exponent));
}

/**
 * @param {Integer[][]} terms `[i][d]` is the coefficient of T^i·L^d
 * @param {number[]} columns the powers of T
 * @param {number[]} rows the powers of L
 * @param {string} label
 */
function table(terms, columns, rows, label) {
  const head = html("tr", {}, html("td"), ...columns.map((i) => heading("T", i)));
  const body = rows.map((d) =>
    html("tr", {}, heading("L", d), ...columns.map((i) => cell(terms[i][d]))),
  );
  return html(
    "div",
    { class: "scroll", tabindex: 0, role: "group", "aria-label": label },
    html("table", {}, html("thead", {}, head), html("tbody", {}, ...body)),
  );
}

/** @param {Integer[][][]} coefficients `[k][i][d]` is that of a^k·T^i·L^d */
export function grids(coefficients) {
  let cells = 0;
  const parts = coefficients.map((terms, k) => {
    const present = terms.map((column) => column.flatMap((value, d) => (value ? [d] : [])));
    const used = present.flatMap((powers, i) => (powers.length ? [i] : []));
    if (!used.length) return null;
    const [columns, rows] = [span(used), span([...new Set(present.flat())])];
    cells += columns.length * rows.length;

    const details = html("details", {}, html("summary", {}, "Coefficient of ", math(`a^{${k}}`)));
    const fill = () => details.append(table(terms, columns, rows, `Coefficient of a^${k}`));
    details.open = k === 0 || cells <= CELLS_AT_FIRST;
    if (details.open) fill();
    else details.addEventListener("toggle", fill, { once: true });
    return details;
  });
  return html("div", { class: "grids" }, ...parts);
}
