// The knot of a plane branch, drawn as the positive braid whose closure it is.
import { canvas, grouped, html, svg } from "./dom.js";

/** @import { CablePair, Branch } from "./types.js" */

const MOST_STRANDS = 16;
const MOST_CROSSINGS = 240;
/** In pixels. A step shrinks until the braid fits the page, or is as small as can be read. */
const [LARGEST_STEP, SMALLEST_STEP, MARGIN] = [34, 17, 3];
/** The part of a step, at each end, in which a strand bends. It passes under in the rest. */
const BEND = 0.3;
const COLOURS = 4;

/** @param {number} count */
function upTo(count) {
  return Array.from({ length: count }, (_, at) => at);
}

/**
 * The (p, q) cable of a positive braid's closure. Letter i crosses the strands in rows i and i + 1.
 * @param {number[]} word
 * @param {CablePair} pair
 */
function cable(word, [p, q]) {
  const bundled = word.flatMap((row) =>
    upTo(p).flatMap((strand) => upTo(p).map((passed) => p * row + p - 1 - strand + passed)),
  );
  // q is measured against a Seifert surface. Parallel copies on paper already wind once for each
  // crossing, which is p of the q steps; the pairs of a branch always leave some over.
  return [...bundled, ...upTo(q - p * word.length).flatMap(() => upTo(p - 1))];
}

/**
 * Each strand's row after every step, with each crossing as early as those before it allow.
 * @param {number[]} word
 * @param {number} count of strands
 */
function courses(word, count) {
  const busyUntil = upTo(count).fill(0);
  /** @type {number[][]} */
  const steps = [];
  for (const row of word) {
    const step = Math.max(busyUntil[row], busyUntil[row + 1]);
    busyUntil[row] = busyUntil[row + 1] = step + 1;
    (steps[step] ??= []).push(row);
  }
  return upTo(count).map((start) => {
    let row = start;
    const rows = steps.map((crossed) => {
      if (crossed.includes(row)) row++;
      else if (crossed.includes(row - 1)) row--;
      return row;
    });
    return [start, start, ...rows, row];
  });
}

/**
 * Read from left to right, a crossing is positive when the rising strand passes under.
 * @param {number[]} rows
 * @param {number} size of a step
 */
function outline(rows, size) {
  const point = (/** @type {number} */ step, /** @type {number} */ part) =>
    [step + part, rows[step] + part * (rows[step + 1] - rows[step])]
      .map((steps) => (MARGIN + size * steps).toFixed(1))
      .join();
  const last = rows.length - 2;
  const pieces = upTo(last + 1).map((step) => {
    const bend = step ? `Q${point(step, 0)} ${point(step, BEND)}` : `M${point(0, 0)}`;
    const pen = rows[step + 1] < rows[step] ? "M" : "L";
    return bend + pen + point(step, step < last ? 1 - BEND : 1);
  });
  return pieces.join("");
}

/**
 * @param {Branch} ring
 * @param {CablePair[]} pairs
 * @param {number} width the room on the page
 */
export function braid({ multiplicity, conductor }, pairs, width) {
  // The conductor is the Milnor number, which is the crossings less the strands, plus one.
  const crossings = conductor + multiplicity - 1;
  const subject = `positive braid with ${grouped(multiplicity)} strands and ${grouped(crossings)} crossings`;
  if (multiplicity > MOST_STRANDS || crossings > MOST_CROSSINGS)
    return html("p", { class: "note" }, `It is the closure of a ${subject}, too large to draw.`);

  const strands = courses(pairs.reduce(cable, []), multiplicity);
  const steps = strands[0].length - 1;
  const fitting = Math.floor((width - 2 * MARGIN) / steps);
  const size = Math.max(SMALLEST_STEP, Math.min(LARGEST_STEP, fitting));
  const picture = canvas(
    2 * MARGIN + size * steps,
    2 * MARGIN + size * (multiplicity - 1),
    { role: "img", "aria-label": `A ${subject}` },
    ...strands.map((rows, at) =>
      svg("path", { class: `colour-${at % COLOURS}`, d: outline(rows, size) }),
    ),
  );
  const caption = `A ${subject}. Joining each right end to the left end at its height gives the knot.`;
  return html(
    "figure",
    { class: "braid" },
    html("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": "Braid" }, picture),
    html("figcaption", {}, caption),
  );
}
