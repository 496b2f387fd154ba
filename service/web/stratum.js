// The chosen stratum: its normal forms and its conditions H, under its row of the table.
import { askPage, callOn, isOutOfReach, TOO_LARGE } from "./api.js";
import { contradiction } from "./contradiction.js";
import { copier } from "./copy.js";
import { byId, facts, fragment, html, part } from "./dom.js";
import { foldedList, formula, latexOf, math, nameOf, numberList } from "./math.js";
import { Panel } from "./panel.js";
import { PAGE_FORMATS, source } from "./source.js";
import { split } from "./split.js";

/** @import { Problem, Query } from "./api.js" */
/** @import { State } from "./state.js" */
/** @import { Formula, Item, Ring } from "./types.js" */

/** Bytes of a stratum's equations that the page fetches. */
const LARGEST_H = 16e6;
const GEOMETRY = "order_set,complement,conductor,status,dimension,class";
/** @type {Record<string, string>} what keeps the solved form away, by the problem's code */
const OBSTACLES = {
  time_limit: "takes more time than the server allows",
  memory_limit: "takes more memory than the server allows",
  limit_exceeded: "has larger numbers than the server allows",
  [TOO_LARGE]: `is over ${LARGEST_H / 1e6} MB long`,
};

const root = byId("stratum");
const loneSlot = byId("lone-stratum");
const holder = html("td", { colspan: 4 });
const detailRow = html("tr", { class: "detail" }, holder);

/** @type {Panel<void>} */
export const stratumPanel = new Panel(root, "Solving the conditions");

/** @param {Node | string} body */
function conditionsPart(body) {
  return part(fragment("Conditions ", math("H")), body);
}

/**
 * @param {(Formula & {kind?: string})[]} equations
 * @param {number} length at which to fold each
 */
function lines(equations, length) {
  return foldedList(html("div", { class: "lines" }), equations, 10, ({ latex, text, kind }) => {
    const badge = kind === "constraint" && html("span", { class: "badge" }, kind);
    return html("div", { class: kind }, formula(latex, length), badge, copier("the equation", latex, text));
  });
}

/** @param {Problem} obstacle */
function triangularNote({ code }) {
  const words =
    `Solved in the parameters alone, H ${OBSTACLES[code]}, so this is its triangular form: ` +
    "a condition may also use the variables that are solved above it.";
  return html("p", { class: "note fallback" }, words);
}

/**
 * @param {Ring} ring
 * @param {Item} item
 * @param {Problem} [obstacle] given if the form is triangular
 */
function equations(ring, item, obstacle) {
  const forms = item.normal_forms.map(({ order, latex, text }) => ({
    latex: `f_{${latexOf(String(order))}} = ${latex}`,
    text: text && `f_${String(order).replace(/\W/g, "")} = ${text}`,
  }));
  const parameters = foldedList(html("span"), item.parameters, 30, (name, isLast) =>
    fragment(math(nameOf(ring, name)), !isLast && ", "),
  );
  const conditions = item.conditions.length ? lines(item.conditions, 240) : "None.";
  return fragment(
    conditionsPart(fragment(obstacle && triangularNote(obstacle), conditions)),
    part("Normal forms", lines(forms, 100)),
    part("Parameters", item.parameters.length ? parameters : "None: the stratum is one point."),
  );
}

/**
 * @param {Item} item
 * @param {Node} conditions
 */
function description(item, conditions) {
  const orderSet = part(fragment("Order set ", math("S")), numberList(item.order_set));
  orderSet.classList.add("lone-only");
  const geometry = facts([
    ["class", item.class && fragment(formula(item.class.latex), copier("the class", item.class.latex))],
    ["dimension", item.dimension],
    [fragment("conductor ", math("c(I)")), item.conductor],
  ]);
  return fragment(
    orderSet,
    conditions,
    part(fragment("Complement ", math("G")), numberList(item.complement, "{}")),
    item.status !== "empty" && part("Geometry", geometry),
  );
}

/**
 * For `catch`: gives back the problem if a cheaper request may still succeed.
 * @param {unknown} error
 */
function ifOutOfReach(error) {
  if (isOutOfReach(error)) return error;
  throw error;
}

/**
 * @param {Ring} ring
 * @param {State} state
 */
export function showStratum(ring, { tau, set, names }) {
  if (!set) return stratumPanel.clear();
  const query = { tau, order_set: set, names };
  const callWith = (/** @type {Query} */ more) => callOn(ring, "conditions", { ...query, ...more });
  const downloads = (/** @type {Query} */ more, subject = "this stratum") =>
    source(callWith(more), subject, PAGE_FORMATS);

  return stratumPanel.show([ring.path, query], async (signal, draw) => {
    /** @type {(more: Query) => Promise<Item | Problem>} */
    const askItem = (more) =>
      askPage(ring, "conditions", { ...query, ...more, notation: "latex" }, signal, LARGEST_H).then(
        (page) => page.items[0],
        ifOutOfReach,
      );
    /** @type {(item: Item, conditions: Node, ...sources: (Node | false)[]) => void} */
    const show = (item, conditions, ...sources) =>
      draw(
        description(item, conditions),
        item.status !== "empty" && part("By generators", split(ring, tau, item.order_set, signal)),
        ...sources,
      );

    const solved = await askItem({});
    // The dimension is often within reach when H is not.
    const known = solved instanceof Error ? await askItem({ fields: GEOMETRY }) : solved;
    if (!(known instanceof Error) && known.status === "empty") {
      const why = part("Contradiction", contradiction(ring, known.order_set, signal));
      return show(known, why, downloads({ fields: "order_set,status,contradiction", names: "" }));
    }
    if (!(solved instanceof Error)) return show(solved, equations(ring, solved), downloads({}));

    const form = { equations: "triangular" };
    const triangular = await askItem(form);
    if (triangular instanceof Error) {
      if (known instanceof Error) throw triangular;
      const refusal = html("p", { class: "error", role: "alert" }, triangular.message);
      return show(known, conditionsPart(refusal), triangular.code === TOO_LARGE && downloads(form));
    }
    return show(
      known instanceof Error ? triangular : known,
      equations(ring, triangular, solved),
      downloads(form, "the triangular form"),
      solved.code === TOO_LARGE && downloads({}, "the solved form"),
    );
  });
}

/**
 * Opens the chosen order set's row. If the table has no such row, the stratum stands above it.
 * @param {string} set its generators, or "" for none
 */
export function placeStratum(set) {
  /** @type {Element | undefined} */
  let open;
  for (const row of byId("level").querySelectorAll("tr.row")) {
    const isOpen = row.getAttribute("data-set") === set;
    row.classList.toggle("open", isOpen);
    row.querySelector(".opener")?.setAttribute("aria-expanded", String(isOpen));
    if (isOpen) open = row;
  }
  const top = open?.getBoundingClientRect().top ?? -1;
  const active = /** @type {HTMLElement} */ (document.activeElement);
  const parent = open ? holder : loneSlot;
  if (root.parentElement !== parent) parent.append(root);
  if (!open) detailRow.remove();
  else if (open.nextElementSibling !== detailRow) open.after(detailRow);
  root.hidden = !set;
  // What is moved loses the focus.
  if (root.contains(active)) active.focus({ preventScroll: true });
  // Closing a row above must not move this one from under the pointer.
  if (open && top >= 0 && top < innerHeight) scrollBy(0, open.getBoundingClientRect().top - top);
}

export function isStratumBelowScreen() {
  return root.getBoundingClientRect().top > innerHeight;
}

export function revealStratum() {
  const row = detailRow.previousElementSibling;
  (row ?? root).scrollIntoView({ block: "start" });
  (row?.querySelector("button") ?? root).focus({ preventScroll: true });
}
