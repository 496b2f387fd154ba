// Goes to an order set given by its generators, even in a level that is too large to list.
import { askPage } from "./api.js";
import { byId, inputById, onSubmit } from "./dom.js";
import { Panel } from "./panel.js";
import { atLevel, navigate } from "./state.js";

/** @import { Ring } from "./types.js" */

/** @type {Panel<void>} */
export const findPanel = new Panel(byId("find-result"), "Finding the order set");
const input = inputById("find-input");

/** @type {Ring} */
let currentRing;

onSubmit("find", () =>
  findPanel.run(async (signal) => {
    const query = { order_set: input.value, fields: "order_set" };
    const { tau, items } = await askPage(currentRing, "orders", query, signal);
    navigate(atLevel(tau, items[0].order_set), true);
  }),
);

/** @param {Ring} ring */
export function showFind(ring) {
  currentRing = ring;
  if ("variables" in ring) {
    input.placeholder = ring.variables.map((name, at) => (at ? name : `${name}^2`)).join(", ");
  } else {
    const [first, second = first] = ring.semigroup;
    input.placeholder = `${2 * first}, ${first + 2 * second}`;
  }
  findPanel.clear();
}
