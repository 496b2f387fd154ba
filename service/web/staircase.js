// A staircase: the complement of an order set as a Young diagram. In ⟨p, q⟩ each element is ap + bq for
// just one a ≥ 0 and 0 ≤ b < p. In two variables it is the monomial x^a·y^b.
import { canvas, svg } from "./dom.js";
import { labelOf, Monomial } from "./orders.js";

/** @import { Item, Order } from "./types.js" */
/** @typedef {{a: number, b: number}} Place */
/** @typedef {{rows: number, placeOf: (order: Order) => Place, labelAt: (a: number, b: number) => string}} Lattice */

const [WIDTH, MOST_HEIGHT, PAD] = [340, 260, 2];
const [FEWEST_COLUMNS, FEWEST_ROWS, LARGEST_CELL, SMALLEST_CORNER] = [6, 4, 42, 4];

/**
 * @param {number[]} semigroup its two generators
 * @returns {Lattice}
 */
export function semigroupLattice([p, q]) {
  const placeOf = (/** @type {Order} */ order) => {
    let b = 0;
    while ((Number(order) - b * q) % p !== 0) b++;
    return { a: (Number(order) - b * q) / p, b };
  };
  return { rows: p, placeOf, labelAt: (a, b) => String(a * p + b * q) };
}

/**
 * @param {string[]} variables two of them
 * @returns {Lattice}
 */
export function planeLattice(variables) {
  const placeOf = (/** @type {Order} */ order) => {
    const [a, b] = /** @type {Monomial} */ (order).exponents;
    return { a, b };
  };
  return { rows: Infinity, placeOf, labelAt: (a, b) => labelOf(new Monomial(variables, [a, b])) };
}

/**
 * @param {Lattice} lattice
 * @param {Item | undefined} chosen
 * @returns {{picture: SVGElement, skipped: number}} with the number of full columns left out
 */
export function staircase({ rows: p, placeOf, labelAt }, chosen) {
  /** @type {number[]} how many elements of the complement each row holds */
  const lengths = [];
  for (const { b } of chosen?.complement.map(placeOf) ?? []) lengths[b] = (lengths[b] ?? 0) + 1;
  const [longest, shortest] = [lengths[0] ?? 0, lengths[p - 1] ?? 0];
  const skipped = longest > 10 ? Math.max(0, shortest - 1) : 0;
  const columns = Math.max(FEWEST_COLUMNS, longest - skipped + 2);
  const rows = Math.min(p, Math.max(FEWEST_ROWS, lengths.length + 2));
  const width = Math.min((WIDTH - 2 * PAD) / columns, 1.35 * LARGEST_CELL);
  const height = Math.min(MOST_HEIGHT / rows, LARGEST_CELL, Math.max(width, 6));
  const x = (/** @type {number} */ a) => PAD + (a - skipped) * width;
  const y = (/** @type {number} */ b) => PAD + (rows - b) * height;
  const size = {
    width: Math.max(width, SMALLEST_CORNER),
    height: Math.max(height, SMALLEST_CORNER),
  };
  const box = (/** @type {Place} */ { a, b }) => ({ x: x(a), y: y(b) - size.height, ...size });

  const steps = lengths.map((length, b) => `H${x(length)}V${y(b + 1)}`).join("");
  const corners = (chosen?.order_set ?? []).map(placeOf).filter(({ a }) => a >= 0);
  const field = { x: PAD, y: PAD, width: columns * width, height: rows * height };
  const parts = [
    svg("rect", { class: chosen ? "orders" : "elements", ...field }),
    svg("path", { class: "diagram", d: `M${PAD} ${y(0)}${steps}H${PAD}Z` }),
    ...corners.map((place) => svg("rect", { class: "corner", ...box(place) })),
  ];

  if (Math.min(width, height) >= 6) {
    const across = Array.from({ length: rows + 1 }, (_, b) => `M${PAD} ${y(b)}h${field.width}`);
    const down = Array.from({ length: columns + 1 }, (_, a) => `M${x(a + skipped)} ${PAD}V${y(0)}`);
    parts.push(svg("path", { class: "grid", d: [...across, ...down].join("") }));
  }
  if (lengths.length) {
    const end = lengths.length < p ? `H${PAD}` : "";
    parts.push(svg("path", { class: "edge", d: `M${x(longest)} ${y(0)}${steps}${end}` }));
  }

  const digits = labelAt(skipped + columns - 1, rows - 1).length;
  const fontSize = Math.min(14, height - 4, (width - 4) / (0.56 * digits));
  const numbers = svg("g", { "font-size": fontSize, class: p === Infinity && "monomial" });
  for (let b = 0; fontSize >= 8.5 && b < rows; b++) {
    for (let a = skipped; a < skipped + columns; a++) {
      const isCorner = corners.some((corner) => corner.a === a && corner.b === b);
      const place = { class: isCorner && "on-corner", x: x(a + 0.5), y: y(b + 0.5) };
      numbers.append(svg("text", place, labelAt(a, b)));
    }
  }
  const attributes = { class: "staircase", role: "img", "aria-label": "The staircase diagram" };
  return { picture: canvas(WIDTH, y(0) + PAD, attributes, ...parts, numbers), skipped };
}
