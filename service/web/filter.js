// The counts of a level's strata by status, which are also the table's filters. They work before
// the counts come, and on a level that is too large to count.
import { askPage } from "./api.js";
import { byId, grouped, html } from "./dom.js";
import { link } from "./state.js";

/** @import { Hilbert, Item, Ring } from "./types.js" */

const [FIRST_STRETCH, LONGEST_STRETCH] = [200, 10_000];

const filters = /** @type {const} */ (["total", "affine", "constrained", "empty"]).map((kind) => {
  const status = kind === "total" ? "" : kind;
  return { kind, status, anchor: link(html("a"), { status, offset: "", set: "" }) };
});
const attributes = { class: "filters", role: "group", "aria-label": "Filter the strata" };
byId("hilbert").after(html("div", attributes, "strata", ...filters.map(({ anchor }) => anchor)));
showCounts(null);

/** @param {Hilbert["strata"]} strata */
export function showCounts(strata) {
  for (const { kind, status, anchor } of filters) {
    const count = strata ? grouped(strata[kind]) : "";
    anchor.textContent = (status ? `${count} ${status}` : `all ${count}`).trim();
  }
}

/** @param {string} chosen the address's `status` */
export function showFilter(chosen) {
  for (const { status, anchor } of filters) {
    anchor.setAttribute("aria-current", String(chosen.split(",").includes(status)));
  }
}

/**
 * @param {Item} item
 * @param {string} status as the API takes it
 */
function isKept(item, status) {
  const isUnknown = item.status === "constrained" && item.dimension === null;
  return status.split(",").some((word) => word === item.status || (word === "unknown" && isUnknown));
}

/**
 * Where the filtered page that ends at `end` starts. The API's filter only searches forwards, and
 * would run on past `end`, so this reads ever longer stretches of the level backwards.
 * @param {Ring} ring
 * @param {{tau: string, status: string}} filter
 * @param {number} end an offset
 * @param {number} size of a page
 * @param {AbortSignal} signal
 */
export async function startBefore(ring, { tau, status }, end, size, signal) {
  /** @type {Item[]} */
  let kept = [];
  let stretch = FIRST_STRETCH;
  while (end > 0 && kept.length <= size) {
    const offset = Math.max(0, end - stretch);
    const query = { tau, offset, limit: end - offset, fields: "index,status,dimension" };
    const { items, count } = await askPage(ring, "ideals", query, signal);
    kept = items.filter((item) => isKept(item, status)).concat(kept);
    end = Math.min(offset, count ?? offset);
    stretch = Math.min(2 * stretch, LONGEST_STRETCH);
  }
  return kept.length > size ? Number(kept[kept.length - size].index) - 1 : 0;
}
