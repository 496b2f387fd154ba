// Shows the state that the address holds. Cheap views load first, so that costly ones never hold up
// the table; a panel whose inputs have not changed is left alone.
import { bettiPanel, showBetti } from "./betti.js";
import { builderPanel, showBuilder } from "./builder.js";
import { classifyPanel, showClassify } from "./classify.js";
import { copyButton, startLinkButton } from "./copy.js";
import { byId, fragment } from "./dom.js";
import { showCounts, showFilter } from "./filter.js";
import { showFind } from "./find.js";
import { showCoordinates, showForm, startForm } from "./form.js";
import { graphPanel, showGraph } from "./graph.js";
import { hilbertPanel, showHilbert } from "./hilbert.js";
import { knotPanel, polynomialsPanel, showKnot, showKnotPolynomials } from "./knot.js";
import { generatorsPanel, levelPanel, showGenerators, showLevel } from "./level.js";
import { math } from "./math.js";
import { RETRY } from "./panel.js";
import { picturesPanel, showPictures } from "./pictures.js";
import { showRing } from "./ring.js";
import { startSections } from "./sections.js";
import { startSelection } from "./selection.js";
import { currentState, watchState } from "./state.js";
import {
  isStratumBelowScreen,
  placeStratum,
  revealStratum,
  showStratum,
  stratumPanel,
} from "./stratum.js";
import { showZeta, zetaPanel } from "./zeta.js";

/** @import { State } from "./state.js" */

const LEVEL_PANELS = [
  levelPanel,
  generatorsPanel,
  stratumPanel,
  hilbertPanel,
  graphPanel,
  bettiPanel,
];
const RING_PANELS = [...LEVEL_PANELS, picturesPanel, classifyPanel, builderPanel, zetaPanel, knotPanel, polynomialsPanel];

/** @type {State | undefined} */
let latest;

/**
 * Stops the work of the panels that a new state outdates, before their turn to load comes.
 * @param {State} state
 */
function expirePanels(state) {
  if (state.ring !== latest?.ring) RING_PANELS.forEach((panel) => panel.expire());
  else if (state.tau !== latest.tau) LEVEL_PANELS.forEach((panel) => panel.expire());
  if (state.ring !== latest?.ring || state.tau !== latest.tau) showCounts(null);
}

/** @param {boolean} reveal whether to scroll to the chosen stratum */
async function render(reveal) {
  const state = { ...currentState() };
  const isArrival = !latest && location.hash.includes("set=");
  expirePanels(state);
  latest = state;
  showForm(state);
  showFilter(state.status);

  const ring = await showRing(state.ring);
  if (state !== latest) return;
  byId("views").hidden = !ring;
  document.body.classList.add("started");
  if (!ring) return RING_PANELS.forEach((panel) => panel.clear());

  const tau = Number(state.tau);
  const level = Number.isSafeInteger(tau) && fragment(" of codimension ", math(`\\tau = ${tau}`));
  byId("level-title").replaceChildren(fragment("Ideals", level));
  showCoordinates(ring);
  showFind(ring);
  showClassify(ring, state);

  const chosen = await showPictures(ring, state);
  if (state !== latest) return;
  showStratum(ring, state);
  const page = await showLevel(ring, state, chosen);
  if (state !== latest) return;
  placeStratum(chosen?.order_set.join() ?? state.set);
  if (reveal) revealStratum();

  const generators = page ? showGenerators(ring, page) : generatorsPanel.clear();
  showGraph(ring, tau, page, chosen);
  await Promise.all([generators, page ? showHilbert(ring, tau) : hilbertPanel.clear()]);
  if (state !== latest) return;
  if (isArrival && scrollY === 0 && isStratumBelowScreen()) revealStratum();

  showBuilder(ring, state);
  showKnot(ring).then((hasKnot) => {
    if (hasKnot && state === latest) showKnotPolynomials(ring);
  });
  const zeta = await showZeta(ring);
  if (state !== latest) return;
  // With several branches the levels never stop changing, and the zeta function has only the first.
  const allLevels = "conductor" in ring ? zeta : undefined;
  byId("betti-section").hidden = !page && !allLevels;
  if (page || allLevels) showBetti(ring, tau, allLevels);
  else bettiPanel.clear();
}

startForm();
startSections();
startSelection();
startLinkButton();
byId("bibtex").after(copyButton("Copy", "Copy the BibTeX entries", () => byId("bibtex").textContent ?? ""));
document.addEventListener(RETRY, () => render(false));
watchState(render);
