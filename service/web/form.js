// The inputs for the ring and τ, their errors, and the examples.
import { byId, html, inputById, onSubmit } from "./dom.js";
import { math } from "./math.js";
import { atLevel, currentState, link, navigate } from "./state.js";

/** @import { Problem } from "./api.js" */
/** @import { State } from "./state.js" */

const EXAMPLES = [
  { latex: "A_6", ring: "A6", tau: 6, orderSet: [6] },
  { latex: "E_6", ring: "E6", tau: 6, orderSet: [6] },
  { latex: "E_8", ring: "E8", tau: 8, orderSet: [8] },
  { latex: "y^3=x^7+x^5y", ring: "y^3=x^7+x^5*y", tau: 2, orderSet: [6, 7] },
  { latex: "(t^4,\\,t^6+t^7)", ring: "(t^4, t^6+t^7)", tau: 2, orderSet: [4, 6] },
  { latex: "\\langle 6,7,11\\rangle", ring: "<6,7,11>", tau: 6, orderSet: [12, 13, 17, 21] },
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
 * @param {"ring" | "tau"} field
 * @returns {(problem: Problem | null) => void} shows a problem beside that input, or removes it
 */
export function reportBeside(field) {
  return (problem) => {
    byId(`${field}-error`).textContent = problem?.message ?? "";
    byId(`${field}-input`).setAttribute("aria-invalid", String(problem?.passing === false));
  };
}
