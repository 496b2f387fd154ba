// The box that classifies the reader's own ideal, and leads to its stratum.
import { ask, notationFor } from "./api.js";
import { listCopier } from "./copy.js";
import { byId, facts, fragment, html, inputById, onSubmit } from "./dom.js";
import { coordinatesOf } from "./form.js";
import { entry, foldedList, ideal, latexOf, math, nameOf, numberList, prose } from "./math.js";
import { withOrders } from "./orders.js";
import { Panel } from "./panel.js";
import { understood } from "./ring.js";
import { source } from "./source.js";
import { atLevel, link, navigate } from "./state.js";

/** @import { Classified, Ring } from "./types.js" */

/** @type {Panel<void>} */
export const classifyPanel = new Panel(byId("classified"), "Classifying");
const input = inputById("ideal-input");
let shownText = "";

onSubmit("classify", () => navigate({ ideal: input.value.trim(), section: "classify" }));

/** @param {Ring} ring */
function explainInput(ring) {
  const names = coordinatesOf(ring);
  const [x, y] = names;
  // The series of an equation, or of a curve with O(…), are cut short, and so are not its coordinates.
  const series = "curve" in ring && !("curve" in ring.body && typeof ring.body.curve === "string") ? ring.curve : [];
  const meanings = names.map((name, at) =>
    series[at]?.length <= 40 ? `$${name} = ${latexOf(series[at])}$` : `$${latexOf(name)}$`,
  );
  const hasT = "curve" in ring && !ring.equation;
  const label = `Its generators, as polynomials in ${hasT ? "$t$ or in " : ""}${meanings.join(", ")}`;
  byId("ideal-label").replaceChildren(fragment(...prose(label)));
  input.placeholder = y ? `${x}^2 + 2${x}${y}, ${y}^3` : `${x}^2 + 2${x}^3`;
  if ("variables" in ring) input.placeholder = [input.placeholder, ...names.slice(2)].join(", ");
}

/**
 * @param {Ring} ring
 * @param {Classified} answer
 */
function description(ring, answer) {
  const coordinates = Object.entries(answer.coordinates);
  const point = foldedList(
    html("p", {}, "Coordinates: "),
    coordinates,
    24,
    ([name, value], isLast) => entry(`${nameOf(ring, name)} = ${latexOf(value)}`, isLast ? "" : ","),
  );
  const open = html("a", { class: "button" }, "Open its stratum");
  return html(
    "div",
    { class: "card" },
    html(
      "p",
      { class: "display" },
      math("I = {}"),
      ideal(answer.generators, 1500),
      listCopier("the ideal", answer.generators, "()"),
    ),
    facts([
      [fragment("codimension ", math("\\tau")), answer.tau],
      ["order set", numberList(answer.order_set)],
      ["minimal number of generators", answer.minimal_generator_count],
    ]),
    coordinates.length > 0 && point,
    link(open, atLevel(answer.tau, answer.order_set), true),
  );
}

/**
 * @param {Ring} ring
 * @param {import("./state.js").State} state
 */
export function showClassify(ring, { ideal: text, generators }) {
  explainInput(ring);
  // What is half typed survives a click elsewhere on the page.
  if (text !== shownText) input.value = shownText = text;
  if (!text) return classifyPanel.clear();

  // In a body, unlike a query string, a space between two factors is a product.
  const body = { ...ring.body, ideal: text, ...(generators && { generators }) };
  return classifyPanel.show([body], async (signal, draw) => {
    const answer = await ask({ path: "classify", body: { ...body, notation: notationFor(ring) } }, signal);
    // The ring is mostly sent as it was understood, and then its note does not come again.
    const note = answer.note.includes(ring.note) ? answer.note : `${ring.note} ${answer.note}`;
    const card = description(ring, withOrders(ring, answer));
    draw(understood(ring, note), card, source({ path: "classify", body }, "this answer"));
  });
}
