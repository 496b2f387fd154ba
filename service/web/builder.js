// Builds a table for a paper: whole levels, chosen columns, a preview of the first rows, and downloads.
import { ask, askPage, callOn, Problem } from "./api.js";
import { byId, html, inputById, onSubmit } from "./dom.js";
import { list } from "./list.js";
import { foldedList, entry, formula, ideal, nameOf, numberList } from "./math.js";
import { Panel } from "./panel.js";
import { PAPER_FORMATS, source } from "./source.js";
import { navigate } from "./state.js";

/** @import { Child } from "./dom.js" */
/** @import { State } from "./state.js" */
/** @import { Hilbert, Item, Ring } from "./types.js" */

/** @type {Panel<void>} */
export const builderPanel = new Panel(byId("preview"), "Making the preview");

const PREVIEW_ROWS = 12;
const USUAL_COLUMNS = "order_set,dimension,generators,constraints";

/** @param {string[]} formulas */
function inLine(formulas) {
  return foldedList(html("span"), formulas, 6, (latex, isLast) => entry(latex, isLast ? "" : ",", 80));
}

/** @type {Record<string, [string, (item: Item, ring: Ring) => Child]>} by field, in the API's order */
const COLUMNS = {
  index: ["Index", (item) => item.index],
  order_set: ["Order set", (item) => numberList(item.order_set)],
  complement: ["Complement", (item) => numberList(item.complement, "{}")],
  conductor: ["Conductor", (item) => item.conductor],
  status: ["Status", (item) => item.status],
  dimension: ["Dimension", (item) => item.dimension ?? (item.status === "empty" ? "empty" : "?")],
  class: ["Class", (item) => (item.class ? formula(item.class.latex, 80) : "?")],
  parameters: ["Parameters", (item, ring) => inLine(item.parameters.map((name) => nameOf(ring, name)))],
  generators: ["Generators", (item) => item.generators.length > 0 && ideal(item.generators, 160)],
  constraints: ["Constraints", (item) => inLine(item.constraints.map(({ latex }) => latex))],
};

const [from, to, rowsOf] = ["table-from", "table-to", "table-rows"].map(inputById);
const boxes = Object.entries(COLUMNS).map(([value, [title]]) => {
  const box = html("input", { type: "checkbox", value });
  byId("table-columns").append(html("label", { class: "option" }, box, ` ${title}`));
  return box;
});
let shownChoice = "";

function submit() {
  const columns = boxes.filter((box) => box.checked).map((box) => box.value);
  navigate({
    range: `${from.value.trim()}..${to.value.trim()}`,
    rows: rowsOf.value,
    columns: columns.join() === USUAL_COLUMNS ? "" : columns.join() || "none",
    section: "table",
  });
}

onSubmit("builder", submit);
for (const control of [rowsOf, ...boxes]) control.addEventListener("change", submit);

/**
 * @param {Ring} ring
 * @param {State} state
 * @param {string[]} columns
 * @param {number[]} range
 * @param {AbortSignal} signal
 */
async function previewStrata(ring, { names, generators }, columns, [first, last], signal) {
  /** @type {Child[][]} */
  const rows = [];
  const fields = [...new Set([...columns, "status"])].join();
  // One row more than is shown tells whether the table goes on.
  for (let tau = first; tau <= last && rows.length <= PREVIEW_ROWS; tau++) {
    const query = { tau, limit: PREVIEW_ROWS + 1 - rows.length, fields, names, generators, notation: "latex" };
    const { items } = await askPage(ring, "ideals", query, signal);
    if (!items.length) break;
    rows.push(...items.map((item) => [tau, ...columns.map((column) => COLUMNS[column][1](item, ring))]));
  }
  return { titles: columns.map((column) => COLUMNS[column][0]), rows };
}

/**
 * @param {Ring} ring
 * @param {number[]} range
 * @param {AbortSignal} signal
 */
async function previewLevels(ring, [first, last], signal) {
  const tau = `${first}..${Math.min(last, first + PREVIEW_ROWS)}`;
  /** @type {{levels: Required<Hilbert>[]}} */
  const { levels } = await ask(callOn(ring, "hilbert", { tau, notation: "latex" }), signal);
  const rows = levels.map((level) => [
    level.tau,
    level.strata?.total,
    level.euler_characteristic ?? "?",
    level.dimension ?? (level.class ? "empty" : "?"),
    level.class ? formula(level.class.latex, 120) : "?",
  ]);
  return { titles: ["Strata", "Euler characteristic", "Dimension", "Class"], rows };
}

/**
 * @param {string[]} ends as they were typed
 * @param {string[]} columns
 */
function faultIn(ends, columns) {
  if (ends.length !== 2 || ends.some((end) => !/^\d+$/.test(end))) return "“From τ” and “To τ” must be whole numbers.";
  if (Number(ends[0]) > Number(ends[1])) return "“From τ” must not be above “To τ”.";
  const strange = columns.find((column) => !Object.hasOwn(COLUMNS, column));
  if (strange === "none") return "Tick at least one column.";
  return strange && `There is no column “${strange}”.`;
}

/**
 * @param {Ring} ring
 * @param {State} state
 */
export function showBuilder(ring, state) {
  const { range, names, generators } = state;
  const isLevels = state.rows === "levels";
  const columns = (state.columns || USUAL_COLUMNS).split(",");
  const ends = (range || `1..${state.tau}`).split("..");
  // What is half typed survives a click elsewhere on the page.
  if (ends.join() !== shownChoice) [from.value, to.value = ""] = ends;
  shownChoice = ends.join();
  rowsOf.value = isLevels ? "levels" : "";
  for (const box of boxes) box.checked = columns.includes(box.value);
  byId("table-columns").hidden = isLevels;
  if (!range) return builderPanel.clear();

  const call = isLevels
    ? callOn(ring, "hilbert", { tau: range })
    : callOn(ring, "ideals", { tau: range, fields: columns.join(), names, generators });
  return builderPanel.show([call], async (signal, draw) => {
    const fault = faultIn(ends, isLevels ? [] : columns);
    if (fault) throw new Problem(fault, "", false);
    const { titles, rows } = await (isLevels
      ? previewLevels(ring, ends.map(Number), signal)
      : previewStrata(ring, state, columns, ends.map(Number), signal));
    const isCut = rows.splice(PREVIEW_ROWS).length > 0;
    const extent = isCut ? `These are the first ${PREVIEW_ROWS} rows. A download has them all.` : "This is the whole table.";
    draw(
      list("Preview of the table", [html("var", {}, "τ"), ...titles], rows),
      html("p", { class: "caption" }, extent),
      source(call, "the table", PAPER_FORMATS),
    );
  });
}
