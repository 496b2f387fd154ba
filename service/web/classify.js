// The box that classifies the reader's own ideal, and leads to its stratum.
import { ask } from "./api.js";
import { idealCopier } from "./copy.js";
import { byId, facts, fragment, html, inputById, onSubmit } from "./dom.js";
import { entry, foldedList, ideal, latexOf, math, numberList, prose } from "./math.js";
import { Panel } from "./panel.js";
import { understood } from "./ring.js";
import { source } from "./source.js";
import { atLevel, link, navigate } from "./state.js";

/** @import { Classified, Ring } from "./types.js" */

/** @type {Panel<void>} */
export const classifyPanel = new Panel(byId("classified"), "Classifying");
const input = inputById("ideal-input");
let shownText = "";

onSubmit("classify", () => navigate({ ideal: input.value.trim() }));

/** @param {Ring} ring */
function explainInput(ring) {
  // An equation such as z^2 = y^5 keeps its own letters.
  const own = [...new Set(ring.equation?.match(/[a-z]/g))].sort();
  const names = own.length === 2 ? own : [..."xyzw"].slice(0, ring.curve.length);
  const [x, y] = names;
  const meanings = names.map((name, at) =>
    ring.curve[at].length > 40 ? `$${name}$` : `$${name} = ${latexOf(ring.curve[at])}$`,
  );
  const label = `Its generators, as polynomials in $t$ or in ${meanings.join(", ")}`;
  byId("ideal-label").replaceChildren(fragment(...prose(label)));
  input.placeholder = y ? `${x}^2 + 2${x}${y}, ${y}^3` : "x^2 + 2x^3";
}

/** @param {Classified} answer */
function description(answer) {
  const coordinates = Object.entries(answer.coordinates);
  const point = foldedList(
    html("p", {}, "Coordinates: "),
    coordinates,
    24,
    ([name, value], isLast) => entry(latexOf(`${name} = ${value}`), isLast ? "" : ","),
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
      idealCopier("the ideal", answer.generators),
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
    const answer = await ask({ path: "classify", body: { ...body, notation: "latex" } }, signal);
    // The ring is mostly sent as it was understood, and then its note does not come again.
    const note = answer.note.includes(ring.note) ? answer.note : `${ring.note} ${answer.note}`;
    draw(understood(ring, note), description(answer), source({ path: "classify", body }, "this answer"));
  });
}
