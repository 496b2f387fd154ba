// The knot of a plane branch. Its cable pairs and Alexander polynomial come from Γ at once; the
// other polynomials need the ideals of every level, and so have a request of their own.
import { ask, callOn, Problem } from "./api.js";
import { braid } from "./braid.js";
import { copier } from "./copy.js";
import { byId, html, part } from "./dom.js";
import { grids } from "./grids.js";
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
const QUICK = { fields: "cable_pairs,alexander" };
const BOTH = "HOMFLY and superpolynomial";
/** The Alexander polynomial has a coefficient for each number up to the conductor. */
const LARGEST_CONDUCTOR = 1_000_000;
const FOLD_LENGTH = 300;
const DEFINITION =
  "$\\mathcal{P} = (1-T) \\sum_{\\tau, m}\\, [\\operatorname{Hilb}^\\tau_m]\\, T^\\tau (1+aL) \\cdots (1+aL^{m-1})$, " +
  "where $\\operatorname{Hilb}^\\tau_m$ holds the ideals with $m$ generators. That it gives the HOMFLY polynomial, " +
  "here in KnotInfo’s variables, is a theorem. That it gives the knot’s triply graded homology is a conjecture.";

/** @param {CablePair[]} pairs */
function name(pairs) {
  if (!pairs.length) return ["None: a smooth branch has the unknot."];
  const [first, ...later] = pairs.map(([p, q]) => `(${p}, ${q})`);
  const cables = later.map((pair) => `the $${pair}$ cable of `).reverse();
  const words = prose(`: ${cables.join("")}the torus knot $T${first}$`);
  return [math([first, ...later].join(",\\ ")), html("span", { class: "note" }, ...words)];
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
  byId("knot-section").hidden = !ring.plane;
  return knotPanel.show([ring.path], async (signal, draw) => {
    polynomialsPanel.clear();
    if (!ring.plane) return false;
    if (ring.conductor > LARGEST_CONDUCTOR) {
      draw(html("p", { class: "note" }, "This ring is too large for its knot to be shown."));
      return false;
    }
    try {
      /** @type {Knot} */
      const knot = await ask(callOn(ring, "knot", { ...QUICK, notation: "latex" }), signal);
      draw(
        knot.cable_pairs.length > 0 && braid(ring, knot.cable_pairs, byId("knot").clientWidth),
        part("Cable pairs", ...name(knot.cable_pairs)),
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
function polynomials({ homfly, superpolynomial }) {
  if (!homfly || !superpolynomial)
    return [part(BOTH, "Unknown, since the split of some stratum by generators is.")];
  return [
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
    const query = { fields: "homfly,superpolynomial", notation: "latex" };
    /** @type {Knot} */
    const knot = await ask(callOn(ring, "knot", query), signal);
    draw(...polynomials(knot), source(callOn(ring, "knot"), "the knot"));
  });
}
