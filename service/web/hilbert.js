// The geometry of one whole level, in a line above its table.
import { ask, callOn } from "./api.js";
import { byId, facts, grouped, html } from "./dom.js";
import { formula } from "./math.js";
import { Panel } from "./panel.js";

/** @import { Hilbert, Ring } from "./types.js" */

/** @type {Panel<void>} */
export const hilbertPanel = new Panel(byId("hilbert"), "Summing the level");

/** @param {Hilbert["strata"]} strata */
function census(strata) {
  const kinds = /** @type {const} */ (["affine", "constrained", "empty"]);
  const present = kinds.filter((kind) => strata[kind] > 0);
  return present.map((kind) => `${grouped(strata[kind])} ${kind}`).join(", ");
}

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
      : `The class is unknown for ${grouped(level.strata.unknown)} of the strata, and so is their sum.`;
    draw(
      html("p", { class: "display" }, sum),
      facts([
        ["strata", census(level.strata)],
        ["dimension", level.dimension],
        ["Euler characteristic", euler === null ? null : grouped(euler)],
      ]),
    );
  });
}
