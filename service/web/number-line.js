// The semigroup as a number line that wraps like text, with its gaps and the chosen order set.
import { canvas, svg } from "./dom.js";

/** @import { Branch, BranchItem } from "./types.js" */
/** @typedef {"gap" | "element" | "complement" | "order" | "generator" | "break"} Kind */
/** @typedef {{kind: Kind, from: number, to: number}} Run */
/** @typedef {{kind: Kind, value: number}} Mark */

const [WIDTH, MARGIN, ROW_HEIGHT] = [340, 14, 36];
const [ROOMY_COLUMNS, DENSE_COLUMNS, MOST_ROWS] = [15, 26, 7];
const MOST_MARKS = DENSE_COLUMNS * MOST_ROWS;
const DIGIT_WIDTH = 6;
/** @type {Mark} */
const BREAK = { kind: "break", value: NaN };

/**
 * The first elements of a semigroup. Each is the least sum of an earlier one and a generator, so
 * the cost does not depend on the size of the gaps.
 * @param {number[]} generators
 * @param {number} last
 * @param {number} most
 */
function firstElements(generators, last, most) {
  const elements = [0];
  const cursors = generators.map(() => 0);
  while (elements.length < most) {
    const sums = generators.map((generator, at) => generator + elements[cursors[at]]);
    const next = Math.min(...sums);
    if (next > last) break;
    elements.push(next);
    sums.forEach((sum, at) => sum === next && cursors[at]++);
  }
  return elements;
}

/**
 * @param {Branch} ring
 * @param {BranchItem | undefined} chosen
 * @param {number} last
 */
function runsOf(ring, chosen, last) {
  const complement = new Set(chosen?.complement);
  const generators = new Set(chosen?.order_set);
  /** @type {Run[]} */
  const runs = [];
  for (const value of firstElements(ring.semigroup, last, complement.size + MOST_MARKS)) {
    /** @type {Kind} */
    let kind = chosen ? "order" : "element";
    if (complement.has(value)) kind = "complement";
    if (generators.has(value)) kind = "generator";

    const previous = runs.at(-1);
    const next = previous ? previous.to + 1 : 0;
    if (value > next) runs.push({ kind: "gap", from: next, to: value - 1 });
    if (value === next && previous?.kind === kind) previous.to = value;
    else runs.push({ kind, from: value, to: value });
  }
  return runs;
}

/**
 * On a long line, a long run keeps only its ends. If that is not enough, the line skips ahead to
 * the order set.
 * @param {Run[]} runs
 * @param {number} last
 * @returns {Mark[]}
 */
function marksOf(runs, last) {
  const marks = runs.flatMap(({ kind, from, to }) => {
    const mark = (/** @type {number} */ value) => ({ kind, value });
    if (last >= MOST_MARKS && to - from > 8 && kind !== "generator") {
      return [mark(from), mark(from + 1), BREAK, mark(to - 1), mark(to)];
    }
    return Array.from({ length: to - from + 1 }, (_, at) => mark(from + at));
  });
  const start = marks.findIndex(({ kind }) => kind === "generator") - 4;
  if (marks.length >= MOST_MARKS && start > 3 * DENSE_COLUMNS) {
    marks.splice(2 * DENSE_COLUMNS, start - 2 * DENSE_COLUMNS, BREAK);
  }
  // With the conductor out of reach, little is gained by going far past the order set.
  const telling = marks.findLastIndex(({ kind }) => kind === "generator" || kind === "complement");
  const rows = marks.length < MOST_MARKS ? MOST_ROWS : Math.max(3, telling / DENSE_COLUMNS + 1);
  const shown = marks.slice(0, Math.min(MOST_ROWS, Math.ceil(rows)) * DENSE_COLUMNS - 1);
  return shown.at(-1) === BREAK ? shown : [...shown, BREAK];
}

/**
 * Labels as many marks of a row as fit, the most telling first.
 * @param {Mark[]} marks
 * @param {number} pitch
 * @param {number} conductor
 */
function labels(marks, pitch, conductor) {
  const isRoomy = pitch > 20;
  const isBroken = marks.slice(0, -1).includes(BREAK);
  const ranked = marks.map(({ kind, value }, at) => {
    const startsRun = kind !== "gap" && ["gap", "break"].includes(marks[at - 1]?.kind);
    const isLandmark = value === 0 || (isBroken ? startsRun : value % 5 === 0);
    const reasons = [kind === "generator", value === conductor, isLandmark, isRoomy];
    const rank = kind === "break" ? -1 : reasons.indexOf(true);
    const half = (String(value).length * DIGIT_WIDTH) / 2;
    const centre = MARGIN + (at + 0.5) * pitch;
    return { kind, value, rank, half, centre, x: Math.min(Math.max(centre, half), WIDTH - half) };
  });
  /** @type {typeof ranked} */
  const placed = [];
  for (const label of ranked.filter(({ rank }) => rank >= 0).sort((a, b) => a.rank - b.rank)) {
    const isClear = placed.every(
      ({ x, half }) => Math.abs(x - label.x) >= half + label.half + (isRoomy ? 4 : 8),
    );
    if (isClear) placed.push(label);
  }
  return placed.flatMap(({ kind, value, centre, x }) => [
    !isRoomy && svg("path", { class: "pointer", d: `M${centre} 6v4` }),
    svg("text", { class: `on-${kind}`, x, y: 17 }, value),
  ]);
}

/**
 * @param {Mark} mark
 * @param {number} x
 * @param {number} radius
 */
function symbol({ kind, value }, x, radius) {
  if (kind === "break") {
    const dots = [-3.5, 0, 3.5].map((shift) => svg("circle", { cx: x + shift, r: 0.9 }));
    const blank = svg("rect", { x: x - 6, y: -2, width: 12, height: 4 });
    return svg("g", { class: kind }, blank, ...dots);
  }
  const r = radius * (kind === "gap" ? 0.6 : kind === "generator" ? 1.25 : 1);
  return svg("circle", { class: kind, cx: x, r }, svg("title", {}, value));
}

/**
 * @param {Branch} ring
 * @param {BranchItem | undefined} chosen
 */
export function numberLine(ring, chosen) {
  const ends = [ring.conductor, ...(chosen ? [chosen.conductor, ...chosen.order_set] : [])];
  const last = Math.max(Math.max(...ends) + 1, ROOMY_COLUMNS - 2);
  const marks = marksOf(runsOf(ring, chosen, last), last);
  const columns = last < 4 * ROOMY_COLUMNS ? ROOMY_COLUMNS : DENSE_COLUMNS;
  const pitch = (WIDTH - 2 * MARGIN) / columns;
  const radius = columns === ROOMY_COLUMNS ? 5 : 3.8;

  const rows = Array.from({ length: Math.ceil(marks.length / columns) }, (_, row) => {
    const own = marks.slice(row * columns, (row + 1) * columns);
    return svg(
      "g",
      { transform: `translate(0 ${10 + row * ROW_HEIGHT})` },
      svg("line", { x1: MARGIN, x2: MARGIN + own.length * pitch }),
      ...own.map((mark, at) => symbol(mark, MARGIN + (at + 0.5) * pitch, radius)),
      ...labels(own, pitch, ring.conductor),
    );
  });
  const subject = chosen ? `, with the order set generated by ${chosen.order_set.join(", ")}` : "";
  const attributes = { class: "number-line", role: "img", "aria-label": `The semigroup${subject}` };
  return canvas(WIDTH, rows.length * ROW_HEIGHT, attributes, ...rows);
}
