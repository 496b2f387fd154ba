// Work that needs every level up to the conductor, and so on a large ring waits to be asked for.
import { button, grouped, html } from "./dom.js";
import { RETRY } from "./panel.js";

/** @import { Ring } from "./types.js" */

export class Offer {
  /** The path of the ring for which the reader took it up. */
  #takenFor = "";

  /**
   * Levels widen fast with more generators, and with two the strata need no polynomials.
   * @param {Ring} ring
   */
  isWanted(ring) {
    const count = "semigroup" in ring ? ring.semigroup.length : Infinity;
    const isQuick = Number(ring.delta) <= (count <= 2 ? 45 : count === 3 ? 21 : 12);
    return isQuick || this.#takenFor === ring.path;
  }

  /**
   * @param {Ring} ring
   * @param {string} label the button's
   */
  note(ring, label) {
    const compute = button(label, () => {
      this.#takenFor = ring.path;
      document.dispatchEvent(new Event(RETRY));
    });
    const levels = grouped(("conductor" in ring ? ring.conductor : Number(ring.delta)) + 1);
    const words = `This sums ${levels} levels, which may be more than one request is allowed. `;
    return html("p", { class: "note" }, words, compute);
  }
}
