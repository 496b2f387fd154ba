// The chosen order set, pictured beside the table.
import { askPage, ifRefused } from "./api.js";
import { byId, fragment, grouped, html, legend } from "./dom.js";
import { math, numberList, prose } from "./math.js";
import { numberLine } from "./number-line.js";
import { Panel } from "./panel.js";
import { source } from "./source.js";
import { staircase } from "./staircase.js";

/** @import { State } from "./state.js" */
/** @import { Item, Ring } from "./types.js" */

/** @type {Panel<Item | undefined>} */
export const picturesPanel = new Panel(byId("pictures"), "Finding the order set");

/**
 * @param {Ring} ring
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
  return html("figure", {}, title, numberLine(ring, chosen), html("figcaption", {}, key));
}

/**
 * @param {Ring} ring
 * @param {Item | undefined} chosen
 */
function staircaseFigure(ring, chosen) {
  const [p, q] = ring.semigroup;
  const { picture, skipped } = staircase(ring.semigroup, chosen);
  const caption = [
    `A step right adds ${p}, and a step up adds ${q}.`,
    chosen ? "The grey part is $G$." : "Open a row to see its order set here.",
    skipped ? `The first ${grouped(skipped)} columns, all in $G$, are left out.` : "",
  ];
  const title = html("h3", {}, "Staircase");
  return html("figure", {}, title, picture, html("figcaption", {}, ...prose(caption.join(" "))));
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
      lineFigure(ring, chosen),
      ring.semigroup.length === 2 && staircaseFigure(ring, chosen),
      source({ path: ring.path }, "the ring's invariants"),
    );
    return chosen;
  });
}
