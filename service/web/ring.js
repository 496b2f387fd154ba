// The ring and its invariants.
import { copier } from "./copy.js";
import { byId, facts, fragment, html } from "./dom.js";
import { reportBeside } from "./form.js";
import { formula, latexOf, math, numberList } from "./math.js";
import { askRing } from "./naming.js";
import { Panel } from "./panel.js";

/** @import { Child } from "./dom.js" */
/** @import { Branch, Ring, Singularity } from "./types.js" */

/** @type {Panel<Ring>} */
const panel = new Panel(byId("ring"), "Reading the ring", reportBeside("ring"));

/**
 * @param {string} subject
 * @param {string} shown LaTeX, which may leave some of it out
 * @param {string} text all of it
 */
function copyable(subject, shown, text) {
  return html("span", {}, formula(shown, 200), copier(subject, latexOf(text), text));
}

/** @param {Singularity} ring */
function quotientOf({ variables, equations }) {
  return `k[[${variables.join(", ")}]]${equations.length ? `/(${equations.join(", ")})` : ""}`;
}

/** @param {Ring} ring */
function ringLatex(ring) {
  if ("variables" in ring) return `\\mathcal{O} = ${latexOf(quotientOf(ring)).replaceAll(", ", ",\\allowbreak ")}`;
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
  const start = fragment("The ring is read as ", formula(ringLatex(ring), 200), ". ");
  return html("p", { class: "understood", role: "note" }, start, note);
}

/** @param {Ring} ring */
function headline(ring) {
  if ("variables" in ring)
    return html("p", { class: "headline" }, copyable("the ring", ringLatex(ring), quotientOf(ring)));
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
 * @param {Branch} ring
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

/**
 * @param {Branch} ring
 * @returns {[Child, Child][]}
 */
function branchFacts(ring) {
  return [
    ["multiplicity", ring.multiplicity],
    [fragment("conductor ", math("c")), ring.conductor],
    [fragment("gaps ", math("\\delta")), ring.delta],
    ["symmetric", ring.symmetric ? "yes" : "no"],
    ["plane semigroup", ring.plane ? "yes" : "no"],
    ...planeFacts(ring),
  ];
}

/** @param {Singularity} ring */
function singularityFacts(ring) {
  /** @type {[Child, Child][]} */
  const all = [
    ["embedding dimension", ring.embedding_dimension],
    ["multiplicity", ring.multiplicity],
    ["branches", ring.branches?.length],
    [math("\\delta"), ring.delta],
    ["Milnor number", ring.milnor],
    ["Tjurina number", ring.tjurina],
  ];
  return all.filter(([, value]) => typeof value === "number");
}

/** @param {Ring} ring */
function reading(ring) {
  if (!("variables" in ring)) {
    const given = "semigroup" in ring.body ? "the monomial curve of a semigroup" : ring.equation ? "the equation of a branch" : "a parametrised branch";
    return `Read as ${given}.`;
  }
  const { variables, equations, branches, lacking = "" } = ring;
  const counted = (/** @type {unknown[]} */ { length }, /** @type {string} */ noun) => `${length} ${noun}${length === 1 ? "" : "s"}`;
  const given = branches
    ? `a plane curve with ${branches.length} ${branches.length === 1 ? "branch" : "branches"}`
    : `${equations.length ? counted(equations, "equation") : "smooth space"} in ${counted(variables, "variable")}`;
  return `Read as ${given}, at the origin. Its orders are monomials. ${lacking}`.trim();
}

/** @param {string} text */
export function showRing(text) {
  return panel.show([text], async (signal, draw) => {
    const ring = await askRing(text, signal);
    const invariants = facts("variables" in ring ? singularityFacts(ring) : branchFacts(ring));
    const kind = html("p", { class: "reading note" }, reading(ring));
    draw(html("div", { class: "ring" }, headline(ring), invariants, kind), understood(ring, ring.note));
    return ring;
  });
}
