// The geometry of one whole level, in a line above its table.
import { ask, callOn } from "./api.js";
import { copier } from "./copy.js";
import { byId, facts, grouped, html } from "./dom.js";
import { showCounts } from "./filter.js";
import { formula } from "./math.js";
import { Panel } from "./panel.js";

/** @import { Hilbert, Ring } from "./types.js" */

/** @type {Panel<void>} */
export const hilbertPanel = new Panel(byId("hilbert"), "Summing the level");

/**
 * @param {Ring} ring
 * @param {number} tau
 */
export function showHilbert(ring, tau) {
  return hilbertPanel.show([ring.path, tau], async (signal, draw) => {
    /** @type {Hilbert} */
    const level = await ask(callOn(ring, "hilbert", { tau, notation: "latex" }), signal);
    const euler = level.euler_characteristic;
    const sum = level.class
      ? formula(`[\\operatorname{Hilb}^{${tau}}] = ${level.class.latex}`, 110)
      : `The class is unknown for ${grouped(level.strata?.unknown ?? 0)} of the strata, and so is their sum.`;
    showCounts(level.strata);
    draw(
      html("p", { class: "display" }, sum, level.class && copier("the class", level.class.latex)),
      facts([
        ["dimension", level.strata?.total === 0 ? "none" : level.dimension],
        ["Euler characteristic", euler === null ? null : grouped(euler)],
      ]),
    );
  });
}
