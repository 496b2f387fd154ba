// The address holds all the state, as #ring=E6&tau=6&set=6, so links and the back button work.
import { isPlainClick } from "./dom.js";

/**
 * Each value is the text in the address, or "" if it has none. The API judges them.
 * @typedef {object} State
 * @property {string} ring as it was typed
 * @property {string} tau
 * @property {string} status of the strata that the table keeps
 * @property {string} offset of the table's page, or "..120" for the filtered page that ends there;
 *   without it, the page that holds `set`
 * @property {string} set the generators of the chosen order set
 * @property {string} names "letters" for the paper's a, b, c
 * @property {string} generators "xy" to write them in the ring's coordinates
 * @property {string} ideal the generators to classify
 * @property {string} range of τ in the table that is built, as "1..6"
 * @property {string} rows "levels" if that table has a row for each level
 * @property {string} columns its fields, unless they are the usual ones
 * @property {string} section where on the page the reader is
 */

/** @type {State} */
const BLANK = {
  ring: "",
  tau: "",
  status: "",
  offset: "",
  set: "",
  names: "",
  generators: "",
  ideal: "",
  range: "",
  rows: "",
  columns: "",
  section: "",
};
const WORKED_EXAMPLE = { ...BLANK, ring: "E6", tau: "6", set: "6" };

/** @type {WeakMap<Element, Partial<State>>} */
const linkChanges = new WeakMap();

/** @type {(reveal: boolean) => void} */
let listener = () => {};

/** @returns {State} */
export function currentState() {
  // A plus belongs to a polynomial here; it never stands for a space.
  const given = new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B"));
  if (!given.get("ring")) return { ...WORKED_EXAMPLE, section: given.get("section") ?? "" };
  const entries = Object.keys(BLANK).map((key) => [key, given.get(key)?.trim() ?? ""]);
  const state = /** @type {State} */ (Object.fromEntries(entries));
  return { ...state, tau: state.tau || WORKED_EXAMPLE.tau };
}

/** @param {Partial<State>} changes */
function addressWith(changes) {
  const entries = Object.entries({ ...currentState(), ...changes }).filter(([, value]) => value);
  const encoded = new URLSearchParams(entries).toString().replaceAll("+", "%20");
  return `#${encoded.replace(/%2B|%2C|%2F|%5E/g, decodeURIComponent)}`;
}

/**
 * The change that leads to a level, and perhaps to one of its order sets, which no filter may hide.
 * @param {number | string} tau
 * @param {(import("./types.js").Order | string)[]} orderSet
 * @returns {Partial<State>}
 */
export function atLevel(tau, orderSet = []) {
  const set = orderSet.join();
  return { tau: String(tau), offset: "", set, ...(set && { status: "" }) };
}

/**
 * Changes the address, but neither the page nor the history's length.
 * @param {Partial<State>} changes
 */
export function remember(changes) {
  if (addressWith(changes) !== addressWith({})) history.replaceState(null, "", addressWith(changes));
}

/**
 * A change is made at the top of the page, or in the table of ideals, unless it names its section.
 * @param {Partial<State>} changes
 * @param {boolean} reveal whether to scroll to the chosen stratum
 */
export function navigate(changes, reveal = false) {
  const address = addressWith({ section: "", ...changes });
  if (address !== addressWith({})) history.pushState(null, "", address);
  notify(reveal);
}

/**
 * Makes an HTML or SVG anchor lead to the current state with some changes.
 * @template {HTMLElement | SVGElement} T
 * @param {T} anchor
 * @param {Partial<State>} changes
 * @param {boolean} reveal
 */
export function link(anchor, changes, reveal = false) {
  const placed = { section: "", ...changes };
  linkChanges.set(anchor, placed);
  anchor.setAttribute("href", addressWith(placed));
  anchor.addEventListener("click", (event) => {
    if (!isPlainClick(/** @type {MouseEvent} */ (event))) return;
    event.preventDefault();
    navigate(changes, reveal);
  });
  return anchor;
}

/** @param {boolean} reveal */
function notify(reveal) {
  for (const anchor of document.querySelectorAll("a")) {
    const changes = linkChanges.get(anchor);
    if (changes) anchor.setAttribute("href", addressWith(changes));
  }
  listener(reveal);
}

/** @param {(reveal: boolean) => void} render called now, and whenever the state changes */
export function watchState(render) {
  listener = render;
  addEventListener("popstate", () => notify(false));
  notify(false);
}
