// The chosen order set, pictured beside the table.
import { askPage, ifRefused } from "./api.js";
import { byId, fragment, grouped, html, legend } from "./dom.js";
import { latexOf, math, numberList, prose } from "./math.js";
import { numberLine } from "./number-line.js";
import { Panel } from "./panel.js";
import { source } from "./source.js";
import { planeLattice, semigroupLattice, staircase } from "./staircase.js";

/** @import { State } from "./state.js" */
/** @import { Branch, BranchItem, Item, Ring, Singularity } from "./types.js" */

const MOST_LAYERS = 4;

/** @type {Panel<Item | undefined>} */
export const picturesPanel = new Panel(byId("pictures"), "Finding the order set");

/**
 * @param {Branch} ring
 * @param {Item | undefined} chosen
 */
function lineFigure(ring, chosen) {
  const named = (/** @type {string} */ words) => fragment(...prose(words));
  const key = chosen
    ? legend([
        ["generator", "generator"],
        ["order", named("in $S$")],
        ["complement", named("in $G = \\Gamma \\setminus S$")],
        ["gap", "gap"],
      ])
    : legend([
        ["element", named("in $\\Gamma$")],
        ["gap", "gap"],
      ]);
  const title = chosen
    ? html("h3", {}, "The order set ", math("S = {}"), numberList(chosen.order_set))
    : html("h3", {}, ...prose("The semigroup $\\Gamma$"));
  return html("figure", {}, title, numberLine(ring, /** @type {BranchItem | undefined} */ (chosen)), html("figcaption", {}, key));
}

/**
 * @param {Branch} ring
 * @param {Item | undefined} chosen
 */
function staircaseFigure(ring, chosen) {
  const [p, q] = ring.semigroup;
  const { picture, skipped } = staircase(semigroupLattice(ring.semigroup), chosen);
  const caption = [
    `A step right adds ${p}, and a step up adds ${q}.`,
    chosen ? "The grey part is $G$." : "Open a row to see its order set here.",
    skipped ? `The first ${grouped(skipped)} columns, all in $G$, are left out.` : "",
  ];
  const title = html("h3", {}, "Staircase");
  return html("figure", {}, title, picture, html("figcaption", {}, ...prose(caption.join(" "))));
}

/**
 * In three variables, each power of the last has a staircase of its own.
 * @param {Singularity} ring
 * @param {Item | undefined} chosen
 */
function monomialFigure({ variables }, chosen) {
  if (variables.length < 2 || variables.length > 3) return null;
  const heightOf = (/** @type {import("./types.js").Order} */ order) => Object(order).exponents[2] ?? 0;
  const top = Math.max(0, ...(chosen?.complement.map(heightOf) ?? []));
  const layers = Array.from({ length: Math.min(top + 1, MOST_LAYERS) }, (_, height) => {
    const inLayer = (/** @type {Item["order_set"]} */ orders) => orders.filter((order) => heightOf(order) === height);
    const layer = chosen && { ...chosen, order_set: inLayer(chosen.order_set), complement: inLayer(chosen.complement) };
    const factor = variables.length > 2 && height > 0 && html("p", { class: "caption" }, "times ", math(latexOf(`${variables[2]}^${height}`)));
    return fragment(factor, staircase(planeLattice(variables), layer).picture);
  });
  const caption = [
    chosen ? "The grey part is $G$, and the dark cells generate $S$." : "Open a row to see its order set here.",
    top >= MOST_LAYERS ? `Only the first ${MOST_LAYERS} of ${grouped(top + 1)} layers are drawn.` : "",
  ];
  const title = html("h3", {}, "Staircase", chosen && fragment(" of ", math("S = {}"), numberList(chosen.order_set)));
  return html("figure", {}, title, ...layers, html("figcaption", {}, ...prose(caption.join(" "))));
}

/**
 * @param {Ring} ring
 * @param {State} state
 * @returns {Promise<Item | undefined>} the chosen order set, if there is one
 */
export function showPictures(ring, { tau, set }) {
  return picturesPanel.show([ring.path, set && tau, set], async (signal, draw) => {
    const query = { tau, order_set: set, fields: "order_set,complement,conductor" };
    // The stratum's panel reports an order set that the API refuses.
    const page = set ? await askPage(ring, "orders", query, signal).catch(ifRefused) : null;
    const chosen = page?.items[0];
    draw(
      "variables" in ring ? monomialFigure(ring, chosen) : lineFigure(ring, chosen),
      "semigroup" in ring && ring.semigroup.length === 2 && staircaseFigure(ring, chosen),
      source({ path: ring.path }, "the ring's invariants"),
    );
    return chosen;
  });
}
