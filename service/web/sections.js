// Links to the sections that are on show, each named by its `data-link`, and the `section` of the
// address: where the reader last acted or scrolled to, and where a reload or Back returns.
import { byId, html } from "./dom.js";
import { currentState, link, remember } from "./state.js";

const RESTED_MS = 300;
const SCROLLING_KEYS = /^(Page|Arrow(Up|Down)|Home|End| )/;

/** @param {HTMLElement | undefined} section */
function sectionOf(section) {
  return section?.dataset.link?.toLowerCase() ?? "";
}

const main = /** @type {HTMLElement} */ (document.querySelector("main"));
const sections = [...main.querySelectorAll("section")].filter((section) => section.dataset.link);
const anchors = sections.map((section) => {
  const anchor = link(html("a", {}, section.dataset.link), { section: sectionOf(section) });
  anchor.addEventListener("click", (event) => {
    if (!event.defaultPrevented) return;
    section.scrollIntoView();
    section.querySelector("h2")?.focus({ preventScroll: true });
  });
  return anchor;
});

function refresh() {
  anchors.forEach((anchor, at) => anchor.toggleAttribute("hidden", Boolean(sections[at].closest("[hidden]"))));
}

/** @type {ResizeObserver | undefined} */
let growth;

/** The panels above the address's section grow as they load, so follow it until the reader acts. */
function followAddress() {
  growth?.disconnect();
  const section = sections.find((each) => sectionOf(each) === currentState().section);
  if (!section) return;
  growth = new ResizeObserver(() => section.scrollIntoView());
  growth.observe(main);
}

/** The first section shares the top of the page with the ring, and so needs no name. */
function rememberPlace() {
  const line = innerHeight / 3;
  const passed = sections.slice(1).filter((each) => each.offsetParent && each.getBoundingClientRect().top < line);
  remember({ section: sectionOf(passed.at(-1)) });
}

export function startSections() {
  byId("sections").append(...anchors);
  new MutationObserver(refresh).observe(main, { subtree: true, attributeFilter: ["hidden"] });
  refresh();
  addEventListener("popstate", followAddress);
  followAddress();

  let timer = 0;
  for (const action of ["pointerdown", "wheel", "keydown", "touchmove"]) {
    const heed = (/** @type {Event} */ event) => {
      growth?.disconnect();
      clearTimeout(timer);
      const isScroll =
        event instanceof KeyboardEvent
          ? SCROLLING_KEYS.test(event.key) && !(event.target instanceof HTMLInputElement)
          : action !== "pointerdown" || event.target === document.documentElement;
      if (isScroll) timer = setTimeout(rememberPlace, RESTED_MS);
    };
    addEventListener(action, heed, { passive: true });
  }
}
