// The knot or link of a plane curve. Its components and Alexander polynomial come at once; the
// other polynomials need the ideals of every level, and so have a request of their own.
import { ask, callOn, Problem } from "./api.js";
import { braid } from "./braid.js";
import { copier } from "./copy.js";
import { byId, fragment, html, part } from "./dom.js";
import { grids } from "./grids.js";
import { list } from "./list.js";
import { formula, math, prose } from "./math.js";
import { Offer } from "./offer.js";
import { Panel } from "./panel.js";
import { source } from "./source.js";

/** @import { CablePair, Knot, Ring } from "./types.js" */

/** @type {Panel<boolean>} whether the ring has a knot */
export const knotPanel = new Panel(byId("knot"), "Finding the knot");
/** @type {Panel<void>} */
export const polynomialsPanel = new Panel(byId("knot-polynomials"), "Counting ideals by generators");

const offer = new Offer();
const QUICK = { fields: "names,components,linking_numbers,alexander" };
const BOTH = "HOMFLY and superpolynomial";
/** The Alexander polynomial has a coefficient for each number up to the conductor. */
const LARGEST_CONDUCTOR = 1_000_000;
const FOLD_LENGTH = 300;
const DEFINITION =
  "$\\mathcal{P} = (1-T)^r \\sum_{\\tau, m}\\, [\\operatorname{Hilb}^\\tau_m]\\, T^\\tau (1+aL) \\cdots (1+aL^{m-1})$, " +
  "where there are $r$ branches and $\\operatorname{Hilb}^\\tau_m$ holds the ideals with $m$ generators. That it gives the HOMFLY polynomial, " +
  "here in KnotInfo’s variables, is a theorem. That it gives the knot’s triply graded homology is a conjecture.";

/** @param {CablePair[]} pairs */
function name(pairs) {
  if (!pairs.length) return ["None: a smooth branch has the unknot."];
  const [first, ...later] = pairs.map(([p, q]) => `(${p}, ${q})`);
  const cables = later.map((pair) => `the $${pair}$ cable of `).reverse();
  const words = prose(`: ${cables.join("")}the torus knot $T${first}$`);
  return [math([first, ...later].join(",\\ ")), html("span", { class: "note" }, ...words)];
}

/** @param {Knot} link */
function components({ components: all, linking_numbers: numbers }) {
  const label = (/** @type {number} */ at) => fragment(html("var", {}, "K"), html("sub", {}, at + 1));
  const rows = all.map((pairs, at) => [
    label(at),
    pairs.length ? fragment(...name(pairs)) : "the unknot",
    ...numbers[at].map((number) => number ?? "–"),
  ]);
  const titles = ["Component", "Cable pairs", ...all.map((_, at) => fragment("links ", label(at)))];
  return list("Components and linking numbers", titles, rows);
}

/**
 * @param {string} title
 * @param {string} symbol
 * @param {{latex: string}} polynomial
 */
function named(title, symbol, { latex }) {
  const equation = formula(`${symbol} = ${latex}`, FOLD_LENGTH);
  return part(title, html("p", { class: "display" }, equation, copier(title, latex)));
}

/** @param {Ring} ring */
export function showKnot(ring) {
  const isPlane = "variables" in ring ? Boolean(ring.branches) : ring.plane;
  const isLink = "variables" in ring && Number(ring.branches?.length) > 1;
  byId("knot-section").hidden = !isPlane;
  byId("knot-title").textContent = isLink ? "The link" : "The knot";
  return knotPanel.show([ring.path], async (signal, draw) => {
    polynomialsPanel.clear();
    if (!isPlane) return false;
    if (2 * Number(ring.delta) > LARGEST_CONDUCTOR) {
      draw(html("p", { class: "note" }, "This ring is too large for its knot to be shown."));
      return false;
    }
    try {
      /** @type {Knot} */
      const knot = await ask(callOn(ring, "knot", { ...QUICK, notation: "latex" }), signal);
      const [pairs] = knot.components;
      const names = knot.names.map((each) => each.replace(/_(\d+)/, "$_{$1}$$")).join(", ");
      draw(
        "conductor" in ring && pairs.length > 0 && braid(ring, pairs, byId("knot").clientWidth),
        isLink ? components(knot) : part("Cable pairs", ...name(pairs)),
        names && part("Names", ...prose(names)),
        named("Alexander", "\\Delta(t)", knot.alexander),
      );
      return true;
    } catch (error) {
      if (!(error instanceof Problem) || error.code !== "not_plane") throw error;
      const why =
        "Plane branches have this semigroup, but this ring needs more than two coordinates, so it has no knot.";
      draw(html("p", { class: "note" }, why));
      return false;
    }
  });
}

/** @param {Knot} knot */
function polynomials({ conway, jones, homfly, superpolynomial }) {
  if (!homfly || !superpolynomial)
    return [part(BOTH, "Unknown, since the split of some stratum by generators is.")];
  return [
    conway && named("Conway", "\\nabla(z)", conway),
    jones && named("Jones", "V(t)", jones),
    named("HOMFLY", "P(v, z)", homfly),
    named("Superpolynomial", "\\mathcal{P}(a, T, L)", superpolynomial),
    grids(superpolynomial.coefficients),
    html("p", { class: "caption" }, ...prose(DEFINITION)),
  ];
}

/** @param {Ring} ring */
export function showKnotPolynomials(ring) {
  const isWanted = offer.isWanted(ring);
  return polynomialsPanel.show([ring.path, isWanted], async (signal, draw) => {
    if (!isWanted) {
      const quick = callOn(ring, "knot", QUICK);
      const note = offer.note(ring, "Compute both");
      return draw(part(BOTH, note), source(quick, "the knot"));
    }
    const query = { fields: "conway,jones,homfly,superpolynomial", notation: "latex" };
    /** @type {Knot} */
    const knot = await ask(callOn(ring, "knot", query), signal);
    draw(...polynomials(knot), source(callOn(ring, "knot"), "the knot"));
  });
}
