// How long it takes to read an equation of degree 30 with a hundred terms.
import assert from "node:assert/strict";
import { cost } from "../cells.js";
import { pagesOf } from "../client.js";
import { timeCold, withServer } from "../cold.js";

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
    const [page] = await withServer([], ({ url }) => pagesOf(url, path));
    assert.deepEqual(JSON.parse(page.toString()).semigroup, [p, q]);
    yield [`⟨${p},${q}⟩`, cost(await timeCold(path, { runs: 3 })), "50 ms"];
  }
}

export const HEADINGS = ["Equation of degree 30, 100 terms", "Time, memory", "Target"];

export const GROUPS = { equations };
