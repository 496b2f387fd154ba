// The page that browses the families. Its address holds all its state, and a row opens in the explorer.
import { ask } from "./api.js";
import { startLinkButton } from "./copy.js";
import { byId, grouped, html, inputById, onSubmit } from "./dom.js";
import { list } from "./list.js";
import { Panel, RETRY } from "./panel.js";
import { source, TABLE_FORMATS } from "./source.js";
import { plainTurns, turnBar } from "./turns.js";

/** @import { Child } from "./dom.js" */

/**
 * @typedef {object} Member
 * @property {number[]} semigroup
 * @property {number} multiplicity
 * @property {number} delta
 * @property {number[]} characteristic
 * @property {number[][]} cable_pairs
 * @property {string[]} names
 * @property {number} conductor
 * @property {boolean} symmetric
 * @property {boolean} plane
 */

const PAGE_SIZE = 50;
const LARGEST_DOWNLOAD = 10_000;
const CONTROLS = ["family", "delta", "multiplicity", "symmetric", "plane"];

const spanOf = (/** @type {Member} */ { semigroup }) => `⟨${semigroup.join(", ")}⟩`;
const yesOrNo = (/** @type {boolean} */ truth) => (truth ? "yes" : "no");

/**
 * `ring` gives what the explorer's box reads, and what the first column shows.
 * @type {Record<string, {delta: string, titles: string[], ring: (member: Member) => string, cells: (member: Member) => Child[]}>}
 */
const FAMILIES = {
  branches: {
    delta: "1..20",
    titles: ["Characteristic", "δ", "Semigroup", "Cable pairs", "Knot"],
    ring: ({ characteristic: [first, ...rest] }) => (rest.length ? `(${first}; ${rest.join(", ")})` : "(1)"),
    cells: (member) => [
      member.delta,
      spanOf(member),
      member.cable_pairs.map((pair) => `(${pair.join(", ")})`).join(", "),
      member.names.join(", "),
    ],
  },
  semigroups: {
    delta: "8",
    titles: ["Semigroup", "δ", "Multiplicity", "Conductor", "Symmetric", "Plane"],
    ring: spanOf,
    cells: (member) => [member.delta, member.multiplicity, member.conductor, yesOrNo(member.symmetric), yesOrNo(member.plane)],
  },
};

/** @type {Panel<void>} */
const panel = new Panel(byId("members"), "Listing the family");

/** @returns {Record<string, string>} */
function currentState() {
  const given = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  const family = given.family ?? "branches";
  const isKnown = Object.hasOwn(FAMILIES, family);
  return isKnown ? { delta: FAMILIES[family].delta, ...given, family } : { family: "branches", delta: FAMILIES.branches.delta };
}

/** @param {Record<string, string>} state */
function addressOf(state) {
  return `#${new URLSearchParams(Object.entries(state).filter(([, value]) => value))}`;
}

/**
 * @param {Record<string, string>} state
 * @param {{count: number, offset: number, items: Member[]}} page
 */
function pager(state, page) {
  const turns = plainTurns(page, page.count, PAGE_SIZE);
  return turnBar(
    "Pages of the family",
    { ...turns, hasEarlier: page.offset > 0, hasMore: turns.next < page.count },
    html("span", { class: "range", role: "status" }, `${turns.range} of ${grouped(page.count)}`),
    (label, to) => html("a", { href: addressOf({ ...state, offset: to ? String(to) : "" }) }, label),
  );
}

function render() {
  const state = currentState();
  const { family, delta, multiplicity, offset } = state;
  const { titles, ring, cells } = FAMILIES[family];
  for (const name of CONTROLS) inputById(name).value = state[name] ?? "";
  for (const field of document.querySelectorAll("[data-family]")) field.toggleAttribute("hidden", family === "branches");
  document.title = `${byId("family").querySelector(":checked")?.textContent}, δ = ${delta} · Punctual`;

  const kinds = family === "semigroups" && { symmetric: state.symmetric, plane: state.plane };
  const query = { delta, multiplicity, ...kinds };
  panel.show([family, query, offset], async (signal, draw) => {
    const page = await ask({ path: family, query: { ...query, offset, limit: PAGE_SIZE } }, signal);
    if (!page.count) return draw(html("p", { class: "note filtered", role: "status" }, "No member of the family fits these filters."));
    const rows = page.items.map((/** @type {Member} */ member) => {
      const address = `./#ring=${encodeURIComponent(ring(member))}&tau=${Math.min(member.delta, 6)}`;
      return [html("a", { href: address }, ring(member)), ...cells(member)];
    });
    const isWhole = page.count <= LARGEST_DOWNLOAD;
    const part = { offset: isWhole ? "" : page.offset, limit: Math.min(page.count, LARGEST_DOWNLOAD) };
    const subject = isWhole ? `all ${grouped(page.count)}` : `up to ${grouped(LARGEST_DOWNLOAD)} from here on`;
    draw(
      pager(state, page),
      list("The family", titles, rows),
      source({ path: family, query: { ...query, ...part } }, subject, TABLE_FORMATS),
    );
  });
}

function submit() {
  const typed = Object.fromEntries(CONTROLS.map((name) => [name, inputById(name).value.trim()]));
  // As people write a range: 1-20, 1 to 20, or ≤ 20.
  for (const name of ["delta", "multiplicity"]) {
    typed[name] = typed[name].replace(/^(\d+)\s*(?:-|–|to)\s*(\d+)$/, "$1..$2").replace(/^(?:≤|<=)\s*/, "0..");
  }
  location.hash = addressOf(typed);
}

onSubmit("filters", submit);
for (const name of ["symmetric", "plane"]) byId(name).addEventListener("change", submit);
byId("family").addEventListener("change", () => (location.hash = addressOf({ family: inputById("family").value })));
addEventListener("hashchange", render);
document.addEventListener(RETRY, render);
startLinkButton();
render();
