// The graph of order sets: a column for each level, and an edge for each element taken away.
import { callOn } from "./api.js";
import { byId, canvas, grouped, html, legend, svg } from "./dom.js";
import { graphColumns } from "./graph-levels.js";
import { labelOf } from "./orders.js";
import { Panel } from "./panel.js";
import { source, TABLE_FORMATS } from "./source.js";
import { atLevel, link } from "./state.js";

/** @import { Column } from "./graph-levels.js" */
/** @import { Item, Order, Page, Ring } from "./types.js" */
/** @typedef {{item: Item, key: string, tau: number, x: number, y: number, width: number}} Vertex */

/** @type {Panel<void>} */
export const graphPanel = new Panel(byId("graph"), "Joining the levels");

const [HEAD, BOX_HEIGHT, PAD] = [50, 23, 6];
const LONGEST_LABEL = 30;
/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** @param {Order[]} orderSet */
function nameOf(orderSet) {
  const text = orderSet.map(labelOf).join();
  if (text.length <= LONGEST_LABEL) return `⟨${text}⟩`;
  // Neighbours share their first generators, so both ends are kept.
  const start = text.slice(0, text.lastIndexOf(",", LONGEST_LABEL / 2) + 1);
  const end = text.slice(text.indexOf(",", text.length - LONGEST_LABEL / 2));
  return `⟨${start}…${end}⟩`;
}

/** @param {Column[]} columns */
function layOut(columns) {
  const tallest = Math.max(...columns.map(({ items }) => items.length));
  const pitch = tallest > 12 ? 28 : 38;
  const widths = columns.map(({ items }) =>
    Math.max(44, ...items.map((item) => 5.9 * nameOf(item.order_set).length + 16)),
  );
  const spare = byId("graph").clientWidth - 2 * PAD - widths.reduce((sum, width) => sum + width);
  const gap = Math.min(280, Math.max(32, spare / Math.max(1, columns.length - 1)));

  let left = PAD;
  const grid = columns.map(({ tau, items }, at) => {
    const [x, width] = [left, widths[at]];
    left += width + gap;
    return items.map((item, row) => {
      const y = HEAD + (row + 0.5 + (tallest - items.length) / 2) * pitch;
      return { item, key: item.order_set.join(), tau, x, y, width };
    });
  });
  return { grid, width: left - gap + PAD, height: HEAD + tallest * pitch + PAD };
}

/**
 * @param {Vertex[]} vertices
 * @param {string} chosen
 */
function edges(vertices, chosen) {
  const byKey = new Map(vertices.map((vertex) => [vertex.key, vertex]));
  return vertices.flatMap((parent) =>
    parent.item.children.flatMap((orderSet) => {
      const child = byKey.get(orderSet.join());
      if (!child) return [];
      const [start, end] = [parent.x + parent.width, child.x];
      const bend = (start + end) / 2;
      const d = `M${start} ${parent.y}C${bend} ${parent.y} ${bend} ${child.y} ${end} ${child.y}`;
      const isLit = parent.key === chosen || child.key === chosen;
      return [svg("path", { class: isLit ? "edge lit" : "edge", d })];
    }),
  );
}

/**
 * @param {Vertex} vertex
 * @param {string} chosen
 * @param {string} centre the one vertex that Tab stops at; the arrow keys reach the others
 */
function vertexLink({ item, key, tau, x, y, width }, chosen, centre) {
  const anchor = svg(
    "a",
    {
      class: `vertex ${item.status}`,
      tabindex: key === centre ? 0 : -1,
      "aria-current": key === chosen && "true",
      "data-focus": key,
      "data-centre": key === centre && "",
    },
    svg("title", {}, `⟨${item.order_set.map(labelOf).join(", ")}⟩ at τ = ${tau}, ${item.status}`),
    svg("rect", { x, y: y - BOX_HEIGHT / 2, width, height: BOX_HEIGHT, rx: BOX_HEIGHT / 2 }),
    svg("text", { x: x + width / 2, y }, nameOf(item.order_set)),
  );
  return link(anchor, { ...atLevel(tau, item.order_set), section: "levels" });
}

/**
 * @param {Column} column
 * @param {Vertex} vertex any of its vertices
 */
function heading({ tau, count, items }, { x, width }) {
  const extent = count === null ? `${items.length} shown` : `${items.length} of ${grouped(count)}`;
  const name = svg("tspan", { class: "variable" }, "τ");
  return svg(
    "g",
    { transform: `translate(${x + width / 2})` },
    svg("text", { class: "level-name", y: 14 }, name, ` = ${tau}`),
    count !== items.length && svg("text", { class: "tick", y: 33 }, extent),
  );
}

/**
 * @param {SVGElement[][]} anchors by column
 * @param {KeyboardEvent} event
 */
function moveFocus(anchors, event) {
  const target = /** @type {SVGElement} */ (event.target);
  const from = anchors.findIndex((column) => column.includes(target));
  if (!(event.key in ARROWS) || from < 0 || event.altKey) return;
  event.preventDefault();
  const [across, down] = ARROWS[event.key];
  const column = anchors[from + across] ?? anchors[from];
  const shift = Math.trunc((column.length - anchors[from].length) / 2);
  const row = anchors[from].indexOf(target) + shift + down;
  column[Math.min(Math.max(row, 0), column.length - 1)].focus();
}

/**
 * @param {Column[]} columns
 * @param {string} chosen
 * @param {string} centre
 */
function picture(columns, chosen, centre) {
  const { grid, width, height } = layOut(columns);
  const anchors = grid.map((column) => column.map((vertex) => vertexLink(vertex, chosen, centre)));
  const element = canvas(
    width,
    height,
    { class: "graph", role: "group", "aria-label": "Order sets by level; the arrow keys move" },
    ...columns.map((column, at) => heading(column, grid[at][0])),
    ...edges(grid.flat(), chosen),
    ...anchors.flat(),
  );
  element.addEventListener("keydown", (event) => moveFocus(anchors, event));
  return html("div", { class: "scroll" }, element);
}

/**
 * @param {Ring} ring
 * @param {number} tau
 * @param {Page | undefined} page
 * @param {Item | undefined} chosen
 */
export function showGraph(ring, tau, page, chosen) {
  const centre = chosen ?? page?.items[0];
  byId("graph-section").hidden = !centre;
  if (!centre) return graphPanel.clear();
  const [chosenKey, centreKey] = [chosen?.order_set.join() ?? "", centre.order_set.join()];

  return graphPanel.show([ring.path, chosenKey, centreKey, page?.offset], async (signal, draw) => {
    const columns = await graphColumns(ring, page, centre, tau, signal);
    const toTable = html("a", {}, "See the chosen one in the table.");
    const caption = html(
      "figcaption",
      {},
      "An edge takes one generator out of an order set. Click an order set to choose it. ",
      chosen && link(toTable, {}, true),
      legend([
        ["affine", "affine"],
        ["constrained", "constrained"],
        ["empty", "empty"],
      ]),
    );
    const isWhole = columns.some(
      (column) => column.tau === tau && column.count === column.items.length,
    );
    const place = isWhole ? { tau } : { order_set: centreKey };
    const call = callOn(ring, "orders", { ...place, fields: "order_set,parents,children" });
    draw(
      html("figure", {}, picture(columns, chosenKey, centreKey), caption),
      source(call, "the edges", TABLE_FORMATS),
    );
  });
}
