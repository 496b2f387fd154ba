// The chosen stratum: its normal forms and its conditions H, under its row of the table.
import { askPage, callOn, isOutOfReach } from "./api.js";
import { byId, facts, fragment, html, part } from "./dom.js";
import { foldedList, formula, latexOf, math, numberList } from "./math.js";
import { Panel } from "./panel.js";
import { source } from "./source.js";
import { split } from "./split.js";

/** @import { State } from "./state.js" */
/** @import { Item, Ring } from "./types.js" */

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
 * @param {{latex: string, kind?: string}[]} equations
 * @param {number} length at which to fold each
 */
function lines(equations, length) {
  return foldedList(html("div", { class: "lines" }), equations, 10, ({ latex, kind }) => {
    const badge = kind === "constraint" && html("span", { class: "badge" }, kind);
    return html("div", { class: kind }, formula(latex, length), badge);
  });
}

/** @param {Item} item */
function equations(item) {
  if (item.status === "empty") {
    const why = "The conditions contradict one another, so no ideal has this order set.";
    return conditionsPart(why);
  }
  const forms = item.normal_forms.map(({ order, latex }) => ({ latex: `f_{${order}} = ${latex}` }));
  const parameters = foldedList(html("span"), item.parameters, 30, (name, isLast) =>
    fragment(math(latexOf(name)), !isLast && ", "),
  );
  return fragment(
    conditionsPart(item.conditions.length ? lines(item.conditions, 240) : "None."),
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
    ["class", item.class && formula(item.class.latex)],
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
 * @param {Ring} ring
 * @param {State} state
 */
export function showStratum(ring, { tau, set, names }) {
  if (!set) return stratumPanel.clear();
  const query = { tau, order_set: set, names };
  return stratumPanel.show([ring.path, query], async (signal, draw) => {
    const askItem = async (fields = "") =>
      (await askPage(ring, "conditions", { ...query, fields, notation: "latex" }, signal)).items[0];
    const splitOf = (/** @type {Item} */ item) =>
      item.status !== "empty" && part("By generators", split(ring, tau, item.order_set, signal));
    try {
      const item = await askItem();
      draw(
        description(item, equations(item)),
        splitOf(item),
        source(callOn(ring, "conditions", query), "this stratum", true),
      );
    } catch (error) {
      if (!isOutOfReach(error)) throw error;
      // The dimension is often within reach when H is not.
      const item = await askItem("order_set,complement,conductor,status,dimension,class");
      const refusal = html("p", { class: "error", role: "alert" }, error.message);
      draw(description(item, conditionsPart(refusal)), splitOf(item));
    }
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
  const parent = open ? holder : loneSlot;
  if (root.parentElement !== parent) parent.append(root);
  if (!open) detailRow.remove();
  else if (open.nextElementSibling !== detailRow) open.after(detailRow);
  root.hidden = !set;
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
