// The knot of a plane branch, and the split by number of generators behind it.
import assert from "node:assert/strict";
import test from "node:test";
import { useServer } from "./client.js";

const server = useServer();

const ask = async (target) => (await server.get(target)).json;

test("by_generators comes only through fields, and a level's is the sum of its strata's", async () => {
  const ring = "/semigroups/4,5,6";
  assert.ok(!("by_generators" in (await ask(`${ring}/hilbert?tau=6`))));
  const level = await ask(`${ring}/hilbert?tau=6&fields=by_generators`);
  const overF5 = (parts) => {
    const points = [];
    for (const { generators, class: { coefficients } } of parts)
      points[generators] = (points[generators] ?? 0) + coefficients.reduceRight((sum, n) => 5 * sum + n);
    return points;
  };
  assert.ok(level.by_generators.length > 1);
  for (const route of ["ideals", "conditions"]) {
    const { items } = await ask(`${ring}/${route}?tau=6&fields=by_generators`);
    assert.deepEqual(overF5(items.flatMap((item) => item.by_generators)), overF5(level.by_generators));
  }
});

test("an empty stratum has no parts, and one of unknown class has null", async () => {
  const { items } = await ask("/curves/t^4,t^6+t^7/ideals?order_set=4,6&fields=by_generators");
  assert.deepEqual(items, [{ by_generators: [] }]);
  const ideals = "/semigroups/20,21,22,23,24,25,26,27/ideals";
  const level = await ask(`${ideals}?tau=5&limit=1000&fields=order_set,class`);
  const { order_set } = level.items.find((item) => item.class === null);
  const unknown = await ask(`${ideals}?order_set=${order_set}&fields=by_generators`);
  assert.deepEqual(unknown.items, [{ by_generators: null }]);
});

test("the smooth branch has the unknot", async () => {
  const { cable_pairs, alexander, homfly, superpolynomial } = await ask("/semigroups/1/knot");
  assert.deepEqual(cable_pairs, []);
  assert.deepEqual(
    [alexander, homfly, superpolynomial].map(({ coefficients }) => coefficients),
    [[1], [[1]], [[[1]]]],
  );
});

test("a plane semigroup does not make its monomial ring plane", async () => {
  assert.equal((await ask("/semigroups/4,6,13/knot")).code, "not_plane");
  assert.deepEqual((await ask("/curves/t^4,t^6+t^7/knot")).cable_pairs, [[2, 3], [2, 13]]);
});

test("cable pairs and the Alexander polynomial need no level", async () => {
  const knot = await ask("/semigroups/30,31/knot?fields=cable_pairs,alexander");
  assert.deepEqual([knot.cable_pairs, knot.alexander.coefficients.length], [[[30, 31]], 29 * 30 + 1]);
});

test("a coefficient past 2^53 is an object that holds its digits", async () => {
  // In T(2, 2δ + 1), that of v^2δ·z^2j is the binomial coefficient C(δ + 1 + j, 2j + 1).
  const { homfly } = await ask("/semigroups/2,101/knot?fields=homfly");
  let binomial = 1n;
  for (let i = 1n; i <= 45n; i++) binomial = (binomial * (28n + i)) / i;
  assert.deepEqual(homfly.coefficients[100][44], { num: `${binomial}` });
});
