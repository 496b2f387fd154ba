// The Betti numbers as a grid: a column for each level, a row for each even degree.
import { ask, callOn } from "./api.js";
import { byId, canvas, html, legend, svg } from "./dom.js";
import { prose } from "./math.js";
import { Panel } from "./panel.js";
import { source } from "./source.js";
import { atLevel, link } from "./state.js";

/** @import { Hilbert, Ring, Zeta } from "./types.js" */
/** @typedef {{width: number, height: number, bottom: number, isLabelled: boolean}} Cell */

/** @type {Panel<void>} */
export const bettiPanel = new Panel(byId("betti"), "Summing the levels");

/** How many levels are drawn, up to the current one, when the zeta function is not at hand. */
const NEARBY_LEVELS = 8;
const [LEFT, TOP, BELOW, LABEL_HEIGHT] = [40, 10, 32, 19];

/** @param {Hilbert} level */
function numbersOf(level) {
  return level.betti ?? level.class?.coefficients ?? [];
}

/**
 * Cells hold their numbers if that fits, and otherwise shrink to a map of shades.
 * @param {number} columns
 * @param {number} rows
 * @param {number} largest
 * @returns {Cell}
 */
function cellFor(columns, rows, largest) {
  const room = Math.floor((byId("betti").clientWidth - LEFT - 2) / columns);
  const needed = 7.5 * String(largest).length + 8;
  // On a narrow screen, a modest grid scrolls sooner than lose its numbers.
  const isLabelled = (needed <= room || needed * columns <= 1000) && rows <= 50;
  const width = Math.max(isLabelled ? needed : 3, Math.min(room, 64));
  const height = Math.max(isLabelled ? LABEL_HEIGHT : 2, Math.min(30, Math.floor(400 / rows)));
  return { width, height, bottom: TOP + rows * height, isLabelled };
}

/**
 * @param {Hilbert} level
 * @param {Cell} cell
 * @param {number} largest
 */
function cellsOf(level, { width, height, bottom, isLabelled }, largest) {
  if (!level.class) return [svg("text", { x: width / 2, y: bottom - height / 2 }, "?")];
  return numbersOf(level).flatMap((number, degree) => {
    if (number === 0) return [];
    const y = bottom - (degree + 1) * height;
    const shade = 0.1 + (0.9 * Math.log(Math.abs(number))) / Math.log(Math.max(largest, 30));
    // Middling shades would suit neither colour of text.
    const opacity = (isLabelled ? 0.06 + 0.42 * shade : shade).toFixed(2);
    const gap = Math.min(width, height) >= 8 ? 1 : 0;
    const box = { class: "cell", x: gap / 2, y, width: width - gap, height: height - gap, opacity };
    const text = String(number).replace("-", "−");
    return [svg("rect", box), isLabelled && svg("text", { x: width / 2, y: y + height / 2 }, text)];
  });
}

/**
 * @param {Hilbert[]} levels
 * @param {number} tau
 */
function chart(levels, tau) {
  const rows = Math.max(1, ...levels.map((level) => numbersOf(level).length));
  const largest = Math.max(1, ...levels.map((level) => Math.max(...numbersOf(level))));
  const cell = cellFor(levels.length, rows, largest);
  const { width, height, bottom } = cell;

  const nameWidth = 7 * String(levels.at(-1)?.tau).length + 8;
  const columns = levels.map((level, at) => {
    const isCurrent = level.tau === tau;
    const isNamed = width >= nameWidth || level.tau % (5 * Math.ceil(nameWidth / 5 / width)) === 0;
    const column = svg(
      "a",
      {
        class: `column${level.betti ? "" : " virtual"}${isCurrent ? " current" : ""}`,
        transform: `translate(${LEFT + at * width})`,
        tabindex: -1,
        "data-centre": isCurrent && "",
      },
      svg("title", {}, `τ = ${level.tau}: ${numbersOf(level).join(", ") || "unknown"}`),
      ...cellsOf(level, cell, largest),
      isNamed && svg("text", { class: "tick", x: width / 2, y: bottom + 18 }, level.tau),
      svg("rect", { class: "frame", y: 1, width, height: bottom + BELOW - 3, rx: 3 }),
    );
    return link(column, { ...atLevel(level.tau), section: "betti" });
  });

  const every = height >= LABEL_HEIGHT ? 1 : 5 * Math.ceil(LABEL_HEIGHT / 5 / height);
  const degrees = Array.from({ length: Math.ceil(rows / every) }, (_, at) => {
    const place = { class: "tick", x: LEFT / 2, y: bottom - (at * every + 0.5) * height };
    const subscript = svg("tspan", { class: "subscript", dy: 3 }, 2 * at * every);
    return svg("text", place, svg("tspan", { class: "variable" }, "b"), subscript);
  });
  const axis = svg("text", { class: "tick variable", x: LEFT / 2, y: bottom + 18 }, "τ");
  const attributes = { class: "betti", role: "group", "aria-label": "Betti numbers by level" };
  const total = LEFT + levels.length * width + 2;
  return canvas(total, bottom + BELOW, attributes, axis, ...degrees, ...columns);
}

/**
 * @param {Hilbert[]} levels
 * @param {string} extent a sentence on which levels these are
 */
function caption(levels, extent) {
  const meaning =
    "The even Betti numbers of $\\operatorname{Hilb}^\\tau$ fill each column, shaded by size.";
  const virtual =
    "coefficients of the class, where some stratum is not known to be an affine space";
  const hasVirtual = levels.some((level) => level.class && !level.betti);
  return html(
    "figcaption",
    {},
    ...prose(`${meaning} ${extent}`),
    hasVirtual &&
      legend([
        ["betti-number", "Betti numbers"],
        ["constrained", virtual],
      ]),
  );
}

/**
 * @param {Ring} ring
 * @param {number} tau
 * @param {Zeta | undefined} zeta
 */
export function showBetti(ring, tau, zeta) {
  return bettiPanel.show([ring.path, tau, Boolean(zeta)], async (signal, draw) => {
    const first = Math.max(0, tau + 1 - NEARBY_LEVELS);
    const levels = zeta?.levels ?? [];
    for (let level = first; !zeta && level <= tau; level++) {
      levels.push(await ask(callOn(ring, "hilbert", { tau: level, notation: "latex" }), signal));
    }
    const last = zeta && "conductor" in ring ? ring.conductor : Infinity;
    const others = "conductor" in ring ? "The other levels come with the zeta function." : "They go up to the current level.";
    const extent = last < Infinity ? `From $\\tau = c = ${last}$ on, they no longer change.` : others;
    const picture = html(
      "div",
      { class: "scroll" },
      chart(levels, Math.min(tau, last)),
    );
    const figure = html("figure", {}, picture, caption(levels, extent));
    draw(figure, source(callOn(ring, "hilbert", { tau }), `level ${tau}`));
  });
}
