// The zeta function.
import { ask, callOn } from "./api.js";
import { copier, textOf } from "./copy.js";
import { byId, html } from "./dom.js";
import { formula, math, prose } from "./math.js";
import { Offer } from "./offer.js";
import { Panel } from "./panel.js";
import { source } from "./source.js";

/** @import { Ring, Zeta } from "./types.js" */

/** @type {Panel<Zeta | undefined>} */
export const zetaPanel = new Panel(byId("zeta"), "Summing every level");

const LONGEST_FRACTION = 110;
const SERIES = "Z(T) = \\sum_{\\tau \\ge 0}\\, [\\operatorname{Hilb}^\\tau]\\, T^\\tau";

const offer = new Offer();

/** @param {Zeta} zeta */
function equations({ numerator, denominator }) {
  const isShort = numerator && numerator.latex.length <= LONGEST_FRACTION && innerWidth >= 900;
  const fraction = `\\frac{${isShort ? numerator.latex : "P(T)"}}{${denominator.latex}}`;
  const unknown = "The class of some level is unknown, and so is $P(T)$.";
  const whole =
    numerator &&
    copier(
      "the zeta function",
      `\\frac{${numerator.latex}}{${denominator.latex}}`,
      `(${textOf(numerator.latex)})/(${textOf(denominator.latex)})`,
    );
  return [
    html("p", { class: "display" }, math(`\\displaystyle ${SERIES} = ${fraction}`), whole),
    !numerator && html("p", {}, ...prose(unknown)),
    numerator &&
      !isShort &&
      html(
        "p",
        { class: "display" },
        formula(`P(T) = ${numerator.latex}`, 700),
        copier("the numerator", numerator.latex),
      ),
    html("p", { class: "caption" }, ...prose("$L$ is the class of the affine line.")),
  ];
}

/** @param {Ring} ring */
export function showZeta(ring) {
  // Of the rings that are given by equations, only a reduced plane curve has one.
  const isAbsent = "variables" in ring && !ring.branches;
  byId("zeta-section").hidden = isAbsent;
  if (isAbsent) return void zetaPanel.clear();
  const isWanted = offer.isWanted(ring);
  return zetaPanel.show([ring.path, isWanted], async (signal, draw) => {
    if (!isWanted) return void draw(offer.note(ring, "Compute it"));
    /** @type {Zeta} */
    const zeta = await ask(callOn(ring, "zeta", { notation: "latex" }), signal);
    draw(...equations(zeta), source(callOn(ring, "zeta"), "the zeta function"));
    return zeta;
  });
}
