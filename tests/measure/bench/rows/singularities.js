// Rings given by equations: the class of a level, held against a closed formula or a theorem.
import assert from "node:assert/strict";
import { againstLimit, LIMIT_HEADINGS } from "../cells.js";
import { fetchJson, singularityPath, timeCold } from "../cold.js";

const levelPath = (ring, tau) => singularityPath(ring, `/hilbert?tau=${tau}`);

/** The coefficients up to T^last of Π 1/(1 - T^i)^power(i). */
function eulerProduct(last, power) {
  const series = Array.from({ length: last + 1 }, (_, n) => Number(n === 0));
  for (let i = 1; i <= last; i++)
    for (let turn = 0; turn < power(i); turn++) for (let n = i; n <= last; n++) series[n] += series[n - i];
  return series;
}

/** Ellingsrud and Strømme: a cell of dimension τ - k for each partition of τ into k parts. */
function assertPlane(level, { tau }) {
  const partitions = (n, k) => (k === 1 || k === n ? 1 : k > n ? 0 : partitions(n - 1, k - 1) + partitions(n - k, k));
  assert.deepEqual(level.class.coefficients, Array.from({ length: tau }, (_, d) => partitions(tau, tau - d)));
}

/** MacMahon's plane partitions. */
const assertSpace = (level, { tau }) => assert.equal(level.euler_characteristic, eulerProduct(tau, (i) => i)[tau]);

/** Toda: Π (1 - T^i)^-2 · Σ ζ^m·T^(m²) over all integers m, for a primitive cube root of unity ζ. */
function assertCone(level, { tau }) {
  const series = eulerProduct(tau, () => 2);
  let euler = series[tau];
  for (let m = 1; m * m <= tau; m++) euler += (m % 3 ? -1 : 2) * series[tau - m * m];
  assert.equal(level.euler_characteristic, euler);
}

/** From 2δ on, the class is a polynomial in τ of a degree below the number of branches. */
async function assertCurve(level, { ring, tau, delta, branches }) {
  const { levels } = await fetchJson(levelPath(ring, `${2 * delta}..${2 * delta + branches - 1}`));
  const lagrange = (i) => levels.reduce((p, other, j) => (i === j ? p : (p * (tau - other.tau)) / (i - j)), 1);
  const expected = levels.at(-1).class.coefficients.map((_, d) =>
    levels.reduce((sum, known, i) => sum + lagrange(i) * (known.class.coefficients[d] ?? 0), 0),
  );
  assert.deepEqual(level.class.coefficients, expected);
}

const LEVELS = [
  { ring: "k[[x,y]]", tau: 40, judge: assertPlane },
  { ring: "node", tau: 30, delta: 1, branches: 2, judge: assertCurve },
  { ring: "D4", tau: 30, delta: 3, branches: 3, judge: assertCurve },
  { ring: "E7", tau: 30, delta: 4, branches: 2, judge: assertCurve },
  { ring: "k[[x,y,z]]", tau: 10, judge: assertSpace },
  { ring: "x*y=z^2", tau: 10, judge: assertCone },
];

async function* levels() {
  for (const row of LEVELS) {
    const path = levelPath(row.ring, row.tau);
    await row.judge(await fetchJson(path), row);
    const run = await timeCold(path, { check: (level) => assert.ok(level.class) });
    yield [`\`hilbert\` of \`${row.ring}\`, τ = ${row.tau}`, ...againstLimit(run), run];
  }
}

export const HEADINGS = ["Work", ...LIMIT_HEADINGS];

export const GROUPS = { levels };
