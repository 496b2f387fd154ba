// A stratum's ideals by their number of generators. This can cost more than the conditions, so it
// loads on its own inside the stratum's panel.
import { askPage, isOutOfReach } from "./api.js";
import { copier } from "./copy.js";
import { facts, fragment, html } from "./dom.js";
import { formula } from "./math.js";
import { Panel } from "./panel.js";

/** @import { Item, Order, Ring } from "./types.js" */

/** @param {Item["by_generators"]} parts */
function classes(parts) {
  if (!parts) return "Unknown: the rules do not settle the class of every part.";
  return facts(
    parts.map(({ generators, class: { latex } }) => [
      `${generators} ${generators === 1 ? "generator" : "generators"}`,
      fragment(formula(latex, 120), copier("the class", latex)),
    ]),
  );
}

/**
 * @param {Ring} ring
 * @param {string} tau
 * @param {Order[]} orderSet
 * @param {AbortSignal} outdated stops the work when the stratum is left
 */
export function split(ring, tau, orderSet, outdated) {
  const root = html("div", { class: "split" });
  const panel = new Panel(root, "Counting generators");
  outdated.addEventListener("abort", () => panel.expire());
  panel.run(async (signal, draw) => {
    const query = { tau, order_set: orderSet.join(), fields: "by_generators", notation: "latex" };
    try {
      draw(classes((await askPage(ring, "ideals", query, signal)).items[0].by_generators));
    } catch (error) {
      if (!isOutOfReach(error)) throw error;
      draw(html("p", { class: "note" }, error.message));
    }
  });
  return root;
}
