// Work that no peer does, against the time that one request is allowed.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { assertRightZeta, curvePath, listBranches, slowestOf } from "../branches.js";
import { againstLimit, LIMIT_HEADINGS } from "../cells.js";
import { coldRun, fetchItems, fetchJson, timeCold } from "../cold.js";
import { assertWholeLevel, orderSets, rationalCatalan, WHOLE_LEVEL } from "../levels.js";
import { assertSpansIdeal } from "../triangular.js";

const zetaOf = (curve) => curvePath(curve, "zeta");

async function row(work, path, follow = false) {
  const run = await timeCold(path, { follow });
  return [work, ...againstLimit(run), run];
}

/** Level c of a zeta function, none of whose classes is unknown. */
function lastLevel({ levels }) {
  assert.ok(levels.every(({ strata }) => strata.unknown === 0), "A class is unknown");
  return levels.at(-1);
}

async function* listing() {
  assertWholeLevel(await fetchItems(orderSets(10, 11)), 10, 11);
  yield row("Order sets of ⟨10,11⟩, τ = 90", orderSets(10, 11), true);
}

async function* classes() {
  const curve = "/curves/t%5E6,t%5E9%2Bt%5E10";
  const isEmpty = ({ status }) => status === "empty";
  const cases = [
    ["All ideals of (t^6, t^9+t^10), τ = 42", `${curve}/ideals?tau=42&${WHOLE_LEVEL}`, 70, (a) => a.items.filter(isEmpty).length],
    ["`hilbert` of (t^6, t^9+t^10), τ = 42", `${curve}/hilbert?tau=42`, 377, (a) => a.euler_characteristic],
    ["`zeta` of ⟨10,11⟩", "/semigroups/10,11/zeta", 16796, (a) => a.levels.at(-1).euler_characteristic],
  ];
  for (const [work, path, expected, read] of cases) {
    assert.equal(read(await fetchJson(path)), expected);
    yield row(work, path);
  }
}

async function* zetas() {
  const curve = "t^8, t^12+t^14+t^15";
  const published = JSON.parse(readFileSync(new URL("../../../data/published.json", import.meta.url), "utf8"));
  const { jacobi_class: expected } = published.find(({ ring }) => ring === `curves/${curve.replace(" ", "")}`);
  assert.deepEqual(lastLevel(await fetchJson(zetaOf(curve))).class.coefficients, expected);
  yield row(`\`zeta\` of (${curve}), δ = 42`, zetaOf(curve));

  const path = "/semigroups/13,14/zeta";
  assert.equal(lastLevel(await fetchJson(path)).euler_characteristic, rationalCatalan(13, 14));
  yield row("`zeta` of ⟨13,14⟩", path);
}

async function* triangular() {
  const path = "/semigroups/20,21/conditions?order_set=400&equations=triangular&notation=text";
  assertSpansIdeal((await fetchJson(path)).items[0], 20, 21, 400);
  yield row("Triangular H of ⟨20,21⟩, S = ⟨400⟩", path);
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
  yield row("First page of the order sets of ⟨20,21⟩, τ = 380", path);
}

async function* manyGenerators() {
  const generators = Array.from({ length: 1001 }, (_, i) => 1001 + i);
  const path = `/semigroups/${generators}/hilbert?tau=2`;
  // Hilb² is the projective space of m/m².
  assert.deepEqual((await fetchJson(path)).class.coefficients, generators.map(() => 1));
  yield row("`hilbert?tau=2` of ⟨1001, 1002, …, 2001⟩", path);
}

/** One branch of each characteristic is checked against the sum over Dyck paths, and timed once. */
async function* planeBranches() {
  const branches = listBranches(45);
  const runOf = (branch) => coldRun(zetaOf(branch.curve), { check: (zeta) => assertRightZeta(zeta, branch) });
  for (const { curve, delta } of await slowestOf(branches, runOf))
    yield row(`Among the slowest \`zeta\` of all ${branches.length} with δ ≤ 45: (${curve}), δ = ${delta}`, zetaOf(curve));
}

export const HEADINGS = ["Work", ...LIMIT_HEADINGS];

export const GROUPS = {
  orders: listing,
  classes,
  zeta: zetas,
  triangular,
  page: firstPage,
  generators: manyGenerators,
  plane: planeBranches,
};
