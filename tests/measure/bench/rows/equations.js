// How long it takes to read an equation of degree 30 with a hundred terms, and short ones
// whose series would be costly.
import assert from "node:assert/strict";
import { againstLimit, LIMIT_HEADINGS } from "../cells.js";
import { peakBytesOf, timeCold, withServer } from "../cold.js";
import { compared } from "../timing.js";

/** y^p - x^q and 98 terms above its Newton polygon, so that the semigroup is ⟨p,q⟩. */
function equation(p, q) {
  const above = [];
  for (let degree = 30; degree > 0; degree--)
    for (let i = 0; i <= degree; i++)
      if (i * p + (degree - i) * q > p * q) above.push(`x^${i}*y^${degree - i}`);
  const spread = (k) => above[Math.floor((k * above.length) / 98)];
  const terms = Array.from({ length: 98 }, (_, k) => `${1 + ((7 * k) % 9)}*${spread(k)}`);
  return [`y^${p}-x^${q}`, ...terms].join("+");
}

async function* equations() {
  for (const [p, q] of [[2, 3], [5, 7], [11, 13], [17, 19], [25, 26]]) {
    const path = `/curves/${encodeURIComponent(equation(p, q))}`;
    const run = await timeCold(path, { check: ({ semigroup }) => assert.deepEqual(semigroup, [p, q]) });
    yield [`⟨${p},${q}⟩, degree 30, 100 terms`, ...againstLimit(run), run];
  }
}

/** Each with its semigroup, or with none if it has a repeated factor. */
const SHORT = [
  ["y^40=x^41+x^40*y", [40, 41]],
  ["(x+y)^30+y^31", [30, 31]],
  ["(x+y)^300+y^301", [300, 301]],
  ["(y+x+y^2)^2=x^601", [2, 601]],
  ["(y+x+y^2)^10=x^601", [10, 601]],
  ["(y^2-x^3-y^3)^2*(1+x^110)"],
  ["(y^2-x^3-y^50-x^49*y)^2"],
];

/** A refusal is timed too, which timeCold cannot do. */
async function* shortEquations() {
  for (const [text, semigroup] of SHORT) {
    const path = `/curves/${encodeURIComponent(String(text))}?fields=semigroup`;
    const measure = async ({ url, pid }) => {
      const start = performance.now();
      const body = await (await fetch(url + path)).text();
      const seconds = (performance.now() - start) / 1000;
      if (semigroup) assert.deepEqual(JSON.parse(body).semigroup, semigroup);
      else assert.match(body, /repeated factor/);
      return { seconds, peakBytes: peakBytesOf(pid) };
    };
    const run = await compared((subject) => withServer([], measure, subject));
    yield [`\`${text}\`, semigroup`, ...againstLimit(run), run];
  }
}

export const HEADINGS = ["Equation", ...LIMIT_HEADINGS];

export const GROUPS = { equations, shortEquations };
