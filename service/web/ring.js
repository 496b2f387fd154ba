// The ring and its invariants.
import { askRing } from "./api.js";
import { copier } from "./copy.js";
import { byId, facts, fragment, html } from "./dom.js";
import { reportBeside } from "./form.js";
import { formula, latexOf, math, numberList } from "./math.js";
import { Panel } from "./panel.js";

/** @import { Ring } from "./types.js" */

/** @type {Panel<Ring>} */
const panel = new Panel(byId("ring"), "Finding the semigroup", reportBeside("ring"));

/**
 * @param {string} subject
 * @param {string} shown LaTeX, which may leave some of it out
 * @param {string} text all of it
 */
function copyable(subject, shown, text) {
  return html("span", {}, formula(shown, 200), copier(subject, latexOf(text), text));
}

/** @param {Ring} ring */
function ringLatex(ring) {
  // Commas give a fold no place to cut, so a long list is left to the semigroup beside it.
  const listed = ring.curve.length > 12 ? [...ring.curve.slice(0, 8), "\\dots"] : ring.curve;
  return `\\mathcal{O} = k[[${listed.map(latexOf).join(",\\allowbreak ")}]]`;
}

/**
 * What the API says of input that it may have read otherwise than was meant.
 * @param {Ring} ring
 * @param {string} note
 */
export function understood(ring, note) {
  if (!note) return null;
  const reading = fragment("The ring is read as ", formula(ringLatex(ring), 200), ". ");
  return html("p", { class: "understood", role: "note" }, reading, note);
}

/** @param {Ring} ring */
function headline(ring) {
  const equation = `${ring.equation} = 0`;
  return html(
    "p",
    { class: "headline" },
    copyable("the ring", ringLatex(ring), `k[[${ring.curve.join(", ")}]]`),
    ring.equation && copyable("the equation", latexOf(equation), equation),
    html("span", {}, math("\\Gamma = {}"), numberList(ring.semigroup)),
  );
}

/**
 * @param {Ring} ring
 * @returns {[string, string][]}
 */
function planeFacts({ characteristic, multiplicity_sequence: sequence }) {
  if (!characteristic || !sequence?.length) return [];
  const [multiplicity, ...exponents] = characteristic;
  const shown = sequence.length > 24 ? [...sequence.slice(0, 20), "…"] : sequence;
  return [
    ["characteristic", `(${multiplicity}; ${exponents.join(", ")})`],
    ["multiplicity sequence", shown.join(", ")],
  ];
}

/** @param {string} text */
export function showRing(text) {
  return panel.show([text], async (signal, draw) => {
    const ring = await askRing(text, signal);
    const invariants = facts([
      ["multiplicity", ring.multiplicity],
      [fragment("conductor ", math("c")), ring.conductor],
      [fragment("gaps ", math("\\delta")), ring.delta],
      ["symmetric", ring.symmetric ? "yes" : "no"],
      ["plane semigroup", ring.plane ? "yes" : "no"],
      ...planeFacts(ring),
    ]);
    draw(html("div", { class: "ring" }, headline(ring), invariants), understood(ring, ring.note));
    return ring;
  });
}
