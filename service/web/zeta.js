// The zeta function. It needs every level up to the conductor, so a large ring waits to be asked.
import { ask, callOn } from "./api.js";
import { button, byId, grouped, html } from "./dom.js";
import { formula, math, prose } from "./math.js";
import { Panel, RETRY } from "./panel.js";
import { source } from "./source.js";

/** @import { Ring, Zeta } from "./types.js" */

/** @type {Panel<Zeta | undefined>} */
export const zetaPanel = new Panel(byId("zeta"), "Summing every level");

const LONGEST_FRACTION = 110;
const SERIES = "Z(T) = \\sum_{\\tau \\ge 0}\\, [\\operatorname{Hilb}^\\tau]\\, T^\\tau";

/** The path of the ring whose zeta function the reader asked for. */
let askedFor = "";

/**
 * Levels widen fast with more generators, and with two the strata need no polynomials.
 * @param {Ring} ring
 */
function isQuick(ring) {
  const count = ring.semigroup.length;
  return ring.delta <= (count <= 2 ? 45 : count === 3 ? 21 : 12);
}

/** @param {Ring} ring */
function offer(ring) {
  const compute = button("Compute it", () => {
    askedFor = ring.path;
    document.dispatchEvent(new Event(RETRY));
  });
  const levels = grouped(ring.conductor + 1);
  const words = `This sums ${levels} levels, which may be more than one request is allowed. `;
  return html("p", { class: "note" }, words, compute);
}

/** @param {Zeta} zeta */
function equations({ numerator, denominator }) {
  const isShort = numerator && numerator.latex.length <= LONGEST_FRACTION && innerWidth >= 900;
  const fraction = `\\frac{${isShort ? numerator.latex : "P(T)"}}{${denominator.latex}}`;
  const unknown = "The class of some level is unknown, and so is $P(T)$.";
  return [
    html("p", { class: "display" }, math(`\\displaystyle ${SERIES} = ${fraction}`)),
    !numerator && html("p", {}, ...prose(unknown)),
    numerator &&
      !isShort &&
      html("p", { class: "display" }, formula(`P(T) = ${numerator.latex}`, 700)),
    html("p", { class: "caption" }, ...prose("$L$ is the class of the affine line.")),
  ];
}

/** @param {Ring} ring */
export function showZeta(ring) {
  const isWanted = isQuick(ring) || askedFor === ring.path;
  return zetaPanel.show([ring.path, isWanted], async (signal, draw) => {
    if (!isWanted) return void draw(offer(ring));
    /** @type {Zeta} */
    const zeta = await ask(callOn(ring, "zeta", { notation: "latex" }), signal);
    draw(...equations(zeta), source(callOn(ring, "zeta"), "the zeta function"));
    return zeta;
  });
}
