// The largest work that one request is meant to reach, against the first release.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { curvePath, listBranches } from "../branches.js";
import { cost } from "../cells.js";
import { fetchJson, timeCold } from "../cold.js";
import { rationalCatalan } from "../levels.js";
import { releaseCells } from "../release.js";
import { assertSpansIdeal } from "../triangular.js";

const SLOWEST_SHOWN = 5;
// For work that the release finishes, though not within its default limit.
const PATIENT_SECONDS = 60;

const zetaOf = (curve) => curvePath(curve, "zeta");

async function row(work, path, target, releaseTimeout) {
  const ours = await timeCold(path, { follow: false });
  return [work, cost(ours), target, ...(await releaseCells(path, ours, releaseTimeout))];
}

/** Level c of a zeta function, none of whose classes is unknown. */
async function lastLevel(path) {
  const { levels } = await fetchJson(path);
  assert.ok(levels.every(({ strata }) => strata.unknown === 0), `${path} has an unknown class`);
  return levels.at(-1);
}

async function* zetas() {
  const curve = "t^8, t^12+t^14+t^15";
  const published = JSON.parse(readFileSync(new URL("../../../data/published.json", import.meta.url), "utf8"));
  const { jacobi_class: expected } = published.find(({ ring }) => ring === `curves/${curve.replace(" ", "")}`);
  assert.deepEqual((await lastLevel(zetaOf(curve))).class.coefficients, expected);
  yield row(`\`zeta\` of (${curve}), δ = 42`, zetaOf(curve), "3 s, 300 MB");

  const path = "/semigroups/13,14/zeta";
  assert.equal((await lastLevel(path)).euler_characteristic, rationalCatalan(13, 14));
  yield row("`zeta` of ⟨13,14⟩", path, "1.2 s, or 20×", PATIENT_SECONDS);
}

async function* triangular() {
  const path = "/semigroups/20,21/conditions?order_set=400&equations=triangular&notation=text";
  assertSpansIdeal((await fetchJson(path)).items[0], 20, 21, 400);
  yield row("Triangular H of ⟨20,21⟩, S = ⟨400⟩", path, "0.1 s");
}

async function* firstPage() {
  const path = "/semigroups/20,21/orders?tau=380";
  const { count, items } = await fetchJson(path);
  assert.equal(count, rationalCatalan(20, 21));
  assert.ok(items.length > 1);
  assert.equal(new Set(items.map((item) => String(item.order_set))).size, items.length);
  const inSemigroup = (n) => n >= 0 && n >= 21 * (n % 20);
  const members = Array.from({ length: 1200 }, (_, n) => n).filter(inSemigroup);
  for (const { order_set: generators } of items) {
    assert.ok(generators.every(inSemigroup));
    assert.equal(members.filter((n) => !generators.some((least) => inSemigroup(n - least))).length, 380);
  }
  yield row("First page of the order sets of ⟨20,21⟩, τ = 380", path, "20 ms");
}

async function* manyGenerators() {
  const generators = Array.from({ length: 1001 }, (_, i) => 1001 + i);
  const path = `/semigroups/${generators}/hilbert?tau=2`;
  // Hilb² is the projective space of m/m².
  assert.deepEqual((await fetchJson(path)).class.coefficients, generators.map(() => 1));
  yield row("`hilbert?tau=2` of ⟨1001, 1002, …, 2001⟩", path, "2 s", PATIENT_SECONDS);
}

/** One branch of each characteristic is checked against the sum over Dyck paths, and timed once. */
async function* planeBranches() {
  const branches = [];
  for (const { curve, delta, jacobiClass } of listBranches(45)) {
    assert.deepEqual((await lastLevel(zetaOf(curve))).class.coefficients, jacobiClass, curve);
    branches.push({ curve, delta, ...(await timeCold(zetaOf(curve), { runs: 1 })) });
  }
  branches.sort((a, b) => b.seconds - a.seconds);
  const total = {
    seconds: branches.reduce((sum, { seconds }) => sum + seconds, 0),
    peakBytes: Math.max(...branches.map(({ peakBytes }) => peakBytes)),
  };
  yield [`\`zeta\` of all ${branches.length} plane branches with δ ≤ 45, in turn`, cost(total), "10 s each", "", ""];
  for (const { curve, delta } of branches.slice(0, SLOWEST_SHOWN))
    yield row(`Among the slowest: (${curve}), δ = ${delta}`, zetaOf(curve), "10 s");
}

export const HEADINGS = ["Work", "Punctual", "Target", "Version 1.0.0", "Speed against it"];

export const GROUPS = { zeta: zetas, triangular, page: firstPage, generators: manyGenerators, plane: planeBranches };
