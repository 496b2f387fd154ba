// Links to the sections that are on show, each named by its `data-link`. A click only scrolls. The
// address of a link, for a new tab or a copy, is the state with `section` added.
import { byId, html, isPlainClick } from "./dom.js";

const main = /** @type {HTMLElement} */ (document.querySelector("main"));
const links = [...main.querySelectorAll("section")]
  .filter((section) => section.dataset.link)
  .map((section) => ({ section, name: String(section.dataset.link) }))
  .map(({ section, name }) => ({ section, key: name.toLowerCase(), anchor: anchorTo(section, name) }));

/**
 * @param {HTMLElement} section
 * @param {string} name
 */
function anchorTo(section, name) {
  const anchor = html("a", {}, name);
  anchor.addEventListener("click", (event) => {
    if (!isPlainClick(event)) return;
    event.preventDefault();
    section.scrollIntoView();
    section.querySelector("h2")?.focus({ preventScroll: true });
  });
  return anchor;
}

function refresh() {
  const state = location.hash.slice(1).split("&");
  const kept = state.filter((pair) => pair && !pair.startsWith("section="));
  for (const { section, key, anchor } of links) {
    anchor.href = `#${[...kept, `section=${key}`].join("&")}`;
    anchor.toggleAttribute("hidden", Boolean(section.closest("[hidden]")));
  }
}

/** The panels above the address's section grow as they load, so follow it until the reader acts. */
function followAddress() {
  const wanted = new URLSearchParams(location.hash.slice(1)).get("section");
  const section = links.find(({ key }) => key === wanted)?.section;
  if (!section) return;
  const growth = new ResizeObserver(() => section.scrollIntoView());
  growth.observe(main);
  for (const action of ["pointerdown", "wheel", "keydown", "popstate"]) {
    addEventListener(action, () => growth.disconnect(), { once: true, passive: true });
  }
}

byId("sections").append(...links.map(({ anchor }) => anchor));
// Every change of state sets some panel loading.
new MutationObserver(refresh).observe(main, {
  subtree: true,
  attributeFilter: ["hidden", "aria-busy"],
});
refresh();
addEventListener("hashchange", followAddress);
followAddress();
