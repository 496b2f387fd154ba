// Why a stratum is empty. The search for few equations loads on its own inside the stratum's panel.
import { askPage } from "./api.js";
import { copier } from "./copy.js";
import { html } from "./dom.js";
import { foldedList, formula, latexOf, prose } from "./math.js";
import { Panel } from "./panel.js";

/** @import { ClosureEquation, Order, Ring } from "./types.js" */

const MEANING =
  "An ideal holds $g_x f_\\gamma$, where $g_x$ is the ring’s generator of order $x$ and " +
  "$f_\\gamma = t^\\gamma + \\sum a_{\\gamma,j}\\, t^j$ is a normal form. So, reduced by the " +
  "normal forms, that product has no term $t^j$ left.";

const MEANING_IN_VARIABLES =
  "An ideal holds the ring’s equations, and each variable times each normal form $f_m$. So, reduced " +
  "by the normal forms, none of these has a term left.";

/** @param {ClosureEquation} clash */
function originOf({ generator, order, position, equation }) {
  if (typeof order === "number") return `from $g_{${generator}} f_{${order}}$ at $t^{${position}}$`;
  const [factor, index, place] = [generator, order, position].map((each) => latexOf(String(each)));
  return `from $${equation?.latex ?? `${factor} f_{${index}}`}$ at $${place}$`;
}

/** @param {ClosureEquation} clash */
function line(clash) {
  const { latex, text } = clash;
  const origin = prose(originOf(clash));
  const note = html("span", { class: "note origin" }, ...origin);
  return html("div", {}, formula(latex, 240), note, copier("the equation", latex, text));
}

/**
 * The names are always indexed: with no normal forms to show, letters would mean nothing.
 * @param {Ring} ring
 * @param {Order[]} orderSet
 * @param {AbortSignal} outdated stops the work when the stratum is left
 */
export function contradiction(ring, orderSet, outdated) {
  const root = html("div", { class: "contradiction" });
  const panel = new Panel(root, "Finding the contradiction");
  outdated.addEventListener("abort", () => panel.expire());
  panel.run(async (signal, draw) => {
    const query = { order_set: orderSet.join(), fields: "contradiction", notation: "latex" };
    const { items } = await askPage(ring, "conditions", query, signal);
    const equations = items[0].contradiction ?? [];
    const claim =
      equations.length === 1
        ? "This closure equation has no solution"
        : `These ${equations.length} closure equations have no common solution`;
    draw(
      html("p", {}, `${claim}, so no ideal has this order set.`),
      foldedList(html("div", { class: "lines" }), equations, 10, line),
      html("p", { class: "caption" }, ...prose("variables" in ring ? MEANING_IN_VARIABLES : MEANING)),
    );
  });
  return root;
}
