// Generators in x and y, at a point of each stratum, classify back to that stratum.
import assert from "node:assert/strict";
import { test } from "node:test";
import { get } from "./programs.js";

const RINGS = ["semigroups/3,4", "curves/t^4,t^6+t^7", "curves/2t^3,t^4+t^5,t^5", "curves/y^3=x^7+x^5*y"];
const atPoint = (text) => text.replace(/a_(\d+)_(\d+)/g, (_, i, j) => `(${((3 * i + 5 * j) % 7) + 1})`);

for (const ring of RINGS)
  test(`generators=xy on ${ring}`, () => {
    const { items } = JSON.parse(get(`/${ring}/ideals?tau=5&generators=xy`));
    const affine = items.filter((item) => item.status === "affine");
    assert.ok(affine.length);
    for (const item of affine) {
      const ideal = item.generators.map(({ text }) => atPoint(text)).join();
      assert.doesNotMatch(ideal, /t/);
      const found = JSON.parse(get(`/${ring}/classify?ideal=${encodeURIComponent(ideal)}`));
      assert.deepEqual(found.order_set, item.order_set);
      for (const name of item.parameters) assert.equal(`(${found.coordinates[name]})`, atPoint(name));
    }
  });
