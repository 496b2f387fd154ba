// `knot` of plane curves with several branches, which needs their staircases up to δ.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { gcd, slowestOf } from "../branches.js";
import { againstLimit, LIMIT_HEADINGS } from "../cells.js";
import { coldRun, singularityPath, timeCold } from "../cold.js";

const MOST_DELTA = 25;

/** The rows of a family, which say which of its curves have an unknown class. */
async function* family(name, equations, isKnown = () => {}) {
  const unknown = new Set();
  const request = (equation) => [
    singularityPath(equation, "/knot"),
    {
      check: ({ superpolynomial }) => {
        isKnown(superpolynomial);
        if (!superpolynomial) unknown.add(equation);
      },
    },
  ];
  const slowest = await slowestOf(equations, (equation) => coldRun(...request(equation)));
  const left = [...unknown].map((equation) => `\`${equation}\``).join(", ") || "none";
  for (const [place, equation] of slowest.entries()) {
    const run = await timeCold(...request(equation));
    const work = place ? "Among the slowest:" : `The slowest of ${equations.length} ${name} (unknown: ${left}):`;
    yield [`${work} \`${equation}\``, ...againstLimit(run), run];
  }
}

function links() {
  const listed = JSON.parse(readFileSync(new URL("../../../data/links.json", import.meta.url), "utf8"));
  return family("curves in `tests/data/links.json`", listed.map(({ equation }) => equation), assert.ok);
}

function torusLinks() {
  const equations = [];
  for (let p = 2; p <= 2 * MOST_DELTA; p++)
    for (let q = 2; q <= 2 * MOST_DELTA; q++)
      if (gcd(p, q) > 1 && (p - 1) * (q - 1) + gcd(p, q) - 1 <= 2 * MOST_DELTA) equations.push(`y^${p}-x^${q}`);
  return family(`torus links with δ ≤ ${MOST_DELTA}, in both orders`, equations);
}

export const HEADINGS = ["`knot` of", ...LIMIT_HEADINGS];

export const GROUPS = { links, torusLinks };
