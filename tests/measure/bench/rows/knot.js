// The polynomials of a plane branch's knot, which need every level by number of generators.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { curvePath, listBranches } from "../branches.js";
import { cost } from "../cells.js";
import { fetchJson, timeCold, withServer } from "../cold.js";

const SLOWEST_SHOWN = 3;
const PATIENT = ["--timeout", "120"];
const PUBLISHED = JSON.parse(readFileSync(new URL("../../../data/published.json", import.meta.url), "utf8"));

/** Each term n·a^k·T^i·L^d, as [k, i, d, n]. */
const termsOf = ({ coefficients }) =>
  coefficients.flatMap((rows, k) => rows.flatMap((row, i) => row.flatMap((n, d) => (n ? [[k, i, d, n]] : []))));

/** The coefficients of Σ n·x^power, from each [power, n]. */
function collect(terms, degree) {
  const sum = Array(degree + 1).fill(0);
  for (const [power, n] of terms) sum[power] += n;
  return sum;
}

function assertRight({ alexander, homfly, superpolynomial }, { curve, delta, jacobiClass }) {
  assert.ok(homfly && superpolynomial, `(${curve}) has an unknown class`);
  const terms = termsOf(superpolynomial);
  const atZero = terms.filter(([k]) => k === 0).map(([, , d, n]) => [d, n]);
  assert.deepEqual(collect(atZero, delta), jacobiClass, `(${curve}) at a = 0, T = 1`);
  const signed = terms.map(([k, i, , n]) => [i, k % 2 ? -n : n]);
  assert.deepEqual(collect(signed, 2 * delta), alexander.coefficients, `(${curve}) at a = -1, L = 1`);
  for (const [k, i, d, n] of terms)
    assert.equal(superpolynomial.coefficients[k][2 * delta - i]?.[d + delta - i], n, `(${curve}) is not symmetric`);
  const published = PUBLISHED.find(({ ring }) => ring === `curves/${curve.replace(" ", "")}`)?.superpolynomial;
  if (published) assert.deepEqual(terms, published, curve);
}

async function checkAndTime(branch, runs) {
  const path = curvePath(branch.curve, "knot");
  assertRight(await fetchJson(path), branch);
  return { ...branch, ...(await timeCold(path, { runs })) };
}

const nameOf = ({ curve, delta }) => `(${curve}), δ = ${delta}`;

/** A branch that may be out of reach, which the row then says. */
async function frontierRow(branch, target) {
  const path = curvePath(branch.curve, "knot");
  const knot = await withServer(PATIENT, async ({ url }) => (await fetch(url + path)).json());
  if (["time_limit", "memory_limit"].includes(knot.code)) return [nameOf(branch), `\`${knot.code}\``, target, ""];
  const unknown = knot.superpolynomial === null;
  if (!unknown) assertRight(knot, branch);
  const run = await timeCold(path, { runs: 1, flags: PATIENT });
  return [nameOf(branch), cost(run), target, unknown ? "`homfly`, `superpolynomial`" : "None"];
}

async function* knot() {
  const branches = listBranches(45);
  const find = (wanted) => branches.find(({ curve }) => curve === wanted);
  for (const [curve, target] of [["t^6, t^9+t^10", "0.5 s"], ["t^10, t^11", "1 s"]]) {
    const run = await checkAndTime(find(curve), 5);
    yield [nameOf(run), cost(run), target, "None"];
  }

  const runs = [];
  for (const branch of branches.filter(({ delta }) => delta <= 30)) runs.push(await checkAndTime(branch, 1));
  runs.sort((a, b) => b.seconds - a.seconds);
  for (const run of runs.slice(0, SLOWEST_SHOWN))
    yield [`Among the slowest of all ${runs.length} with δ ≤ 30: ${nameOf(run)}`, cost(run), "10 s", "None"];

  yield frontierRow(find("t^8, t^12+t^14+t^15"), "60 s");
}

export const HEADINGS = ["`knot` of", "Time, memory", "Target", "Unknown"];

export const GROUPS = { knot };
