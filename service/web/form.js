// The inputs for the ring and τ, their errors, and the examples.
import { byId, html, inputById, onSubmit } from "./dom.js";
import { math } from "./math.js";
import { atLevel, currentState, link, navigate } from "./state.js";

/** @import { Problem } from "./api.js" */
/** @import { State } from "./state.js" */
/** @import { Ring } from "./types.js" */

const EXAMPLES = [
  { latex: "A_6", ring: "A6", tau: 6, orderSet: [6] },
  { latex: "E_6", ring: "E6", tau: 6, orderSet: [6] },
  { latex: "E_8", ring: "E8", tau: 8, orderSet: [8] },
  { latex: "y^3=x^7+x^5y", ring: "y^3=x^7+x^5*y", tau: 2, orderSet: [6, 7] },
  { latex: "(t^4,\\,t^6+t^7)", ring: "(t^4, t^6+t^7)", tau: 2, orderSet: [4, 6] },
  { latex: "\\langle 6,7,11\\rangle", ring: "<6,7,11>", tau: 6, orderSet: [12, 13, 17, 21] },
  { latex: "xy(x+y)", ring: "x*y*(x+y)", tau: 4, orderSet: ["x^2", "y^2"] },
  { latex: "(y^2-x^3)(x^2-y^3)", ring: "(y^2-x^3)*(x^2-y^3)", tau: 4, orderSet: ["x^2", "y^2"] },
  { latex: "xy=z^2", ring: "x*y=z^2", tau: 3, orderSet: ["x", "y", "z^3"] },
  { latex: "(xy,\\,xz,\\,yz)", ring: "x*y, x*z, y*z", tau: 2, orderSet: ["x", "y", "z^2"] },
  { latex: "k[[x,y]]", ring: "k[[x,y]]", tau: 5, orderSet: ["x^2", "x*y^2", "y^3"] },
];

const ringInput = inputById("ring-input");
const tauInput = inputById("tau-input");
const letters = inputById("letters");
const inXy = inputById("in-xy");

function submit() {
  const [ring, tau] = [ringInput.value.trim(), tauInput.value.trim()];
  const state = currentState();
  if (!ring) return;
  if (ring !== state.ring) navigate({ ring, ...atLevel(tau), status: "", ideal: "" });
  else navigate(tau === state.tau ? {} : atLevel(tau));
}

/** @param {number} change */
function step(change) {
  tauInput.value = String(Math.max(0, (parseInt(tauInput.value, 10) || 0) + change));
  submit();
}

export function startForm() {
  onSubmit("query", submit);
  byId("tau-down").addEventListener("click", () => step(-1));
  byId("tau-up").addEventListener("click", () => step(1));
  tauInput.addEventListener("keydown", (event) => {
    if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
    event.preventDefault();
    step(event.key === "ArrowUp" ? 1 : -1);
  });
  letters.addEventListener("change", () => navigate({ names: letters.checked ? "letters" : "" }));
  inXy.addEventListener("change", () => navigate({ generators: inXy.checked ? "xy" : "" }));

  for (const { latex, ring, tau, orderSet } of EXAMPLES) {
    const typeset = html("span", { "aria-hidden": "true" }, math(latex));
    const anchor = html("a", {}, typeset, html("span", { class: "unseen" }, ring));
    byId("examples").append(link(anchor, { ring, ...atLevel(tau, orderSet), ideal: "" }));
  }
}

/** @param {State} state */
export function showForm(state) {
  ringInput.value = state.ring;
  tauInput.value = state.tau;
  letters.checked = state.names === "letters";
  inXy.checked = state.generators === "xy";
  document.title = `${state.ring}, τ = ${state.tau} · Punctual`;
}

/**
 * The letters of a branch's coordinates. An equation such as z^2 = y^5 keeps its own.
 * @param {Ring} ring
 */
export function coordinatesOf(ring) {
  if ("variables" in ring) return ring.variables;
  const own = [...new Set(ring.equation?.replaceAll("O(", "(").match(/[a-z]/g))].sort();
  return own.length === 2 ? own : [..."xyzw"].slice(0, ring.curve.length);
}

/**
 * Only a branch has a choice between t and its coordinates.
 * @param {Ring} ring
 */
export function showCoordinates(ring) {
  inXy.parentElement?.toggleAttribute("hidden", "variables" in ring);
  byId("xy-names").textContent = coordinatesOf(ring).slice(0, 2).join(", ");
}

/**
 * @param {"ring" | "tau"} field
 * @returns {(problem: Problem | null) => void} shows a problem beside that input, or removes it
 */
export function reportBeside(field) {
  return (problem) => {
    byId(`${field}-error`).textContent = problem?.message ?? "";
    byId(`${field}-input`).setAttribute("aria-invalid", String(problem?.passing === false));
  };
}
