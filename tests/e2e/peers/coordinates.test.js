// Generators in x and y, at a seeded point of each stratum: other systems find their colength, and
// classify finds their stratum.
import assert from "node:assert/strict";
import { test } from "node:test";
import { get, macaulay2, run, save, singular } from "./programs.js";

const EQUATIONS = [
  ["y^3-x^7-x^5*y", 7],
  ["(y^2-x^3)^2-x^5*y", 9],
  ["(2*x-y)^3-5*y^5", 6],
  ["(x^2-2*y^3+y^4)*(1+x-y)^2", 8],
];
const OTHERS = [
  ["semigroups/3,4", 6],
  ["semigroups/5,6,7,8,9", 3],
  ["semigroups/6,9,10", 3],
  ["semigroups/2,101", 2],
  ["curves/t^4,t^6+t^7", 5],
  ["curves/2t^3,t^4+t^5,t^5", 4],
  ["curves/t^2+t^3,0,t^2-t^3,t^7", 3],
  ["curves/t^2-t^3,t^3-t^4", 3], // which comes back to the origin at t = 1
];
const RINGS = [...EQUATIONS.map(([f, tau]) => [`curves/${f}`, tau]), ...OTHERS];

const pageOf = (ring, tau, rest = "") => get(`/${ring}/ideals?tau=${tau}&generators=xy&notation=text${rest}`);
const strataOf = (ring, tau) => JSON.parse(pageOf(ring, tau)).items.filter(({ status }) => status !== "empty");

// The one constraint among these rings is a_9_10^2 = 0.
const valueOf = (name, { constraints }) =>
  constraints.some(({ text }) => text === `${name}^2 = 0`) ? 0 : (name.split("_").slice(1).reduce((i, j) => 3 * i + 5 * j) % 7) - 3;
const atPoint = (item) => item.generators.map(({ text }) => text.replace(/a_\d+_\d+/g, (name) => `(${valueOf(name, item)})`)).join();

test("classify returns the stratum and the point, and the same generators", () => {
  for (const [ring, tau] of RINGS)
    for (const item of strataOf(ring, tau)) {
      assert.doesNotMatch(atPoint(item), /t/);
      const ask = (ideal) => JSON.parse(get(`/${ring}/classify?generators=xy&ideal=${encodeURIComponent(ideal)}`));
      const found = ask(atPoint(item));
      assert.deepEqual(found.order_set, item.order_set);
      for (const name of item.parameters) assert.equal(Number(found.coordinates[name]), valueOf(name, item));
      assert.deepEqual(ask(found.generators.map(({ text }) => text).join(", ")), found);
    }
});

test("Singular finds the local colength of the equation with the generators", () => {
  const cases = EQUATIONS.flatMap(([f, tau]) => strataOf(`curves/${f}`, tau).map((item) => [f, atPoint(item), tau]));
  const lines = singular(`ring r = 0, (x, y), ds;\n${cases.map(([f, ideal]) => `vdim(std(ideal(${f}, ${ideal})));`).join("\n")}`);
  assert.deepEqual(lines.map(Number), cases.map(([, , tau]) => tau));
});

const SYSTEMS = {
  singular: [singular, (i, point) => `setring R_${i}; vdim(std(C + H + I + ideal(${point})));`, (name) => name],
  macaulay2: [
    macaulay2,
    (i, point) => `use A${i}; print degree ideal (flattenRing(R${i} / (C${i} + I${i} + ideal matrix(R${i}, {{${point}}}))))#0`,
    (name) => name.replace(/a_(\d+)_(\d+)/, "a_($1,$2)"),
  ],
};

for (const [format, [load, colength, spell]] of Object.entries(SYSTEMS))
  test(`in ${format}'s script, the quotient at a point has dimension tau`, () => {
    const expected = [];
    const scripts = RINGS.map(([ring, tau]) => {
      const checks = strataOf(ring, tau).map((item) => {
        expected.push(tau);
        return colength(item.index, [0, ...item.parameters.map((name) => `${spell(name)} - (${valueOf(name, item)})`)]);
      });
      return [pageOf(ring, tau, `&format=${format}`), ...checks].join("\n");
    });
    assert.deepEqual(load(scripts.join("\n")).map(Number), expected);
  });

test("letters keep clear of the coordinates", () => {
  const target = "/semigroups/8,9/ideals?order_set=56&generators=xy&names=letters";
  const { parameters } = JSON.parse(get(`${target}&fields=parameters`)).items[0];
  assert.ok(parameters.length > 25 && parameters.includes("z"));
  assert.deepEqual(parameters.filter((name) => /^[txy]/.test(name)), []);
  assert.deepEqual(singular(`${get(`${target}&format=singular`)} nvars(R_1);`), [String(parameters.length + 2)]);
});

test("pdflatex compiles the tables", () => {
  const tables = RINGS.map(([ring, tau]) => pageOf(ring, tau, "&format=latex")).join("\n");
  const file = save("xy.tex", `\\documentclass{article}\\begin{document}\n${tables}\\end{document}`);
  assert.doesNotMatch(run("pdflatex", ["-halt-on-error", file]).stdout, /Overfull \\hbox/);
});

test("a series that is not known far enough is refused", () => {
  const ring = "/curves/t^2+O(t^6),t^3+O(t^6)";
  assert.equal(JSON.parse(get(`${ring}/ideals?tau=2&generators=xy`)).count, 2);
  assert.equal(JSON.parse(get(`${ring}/ideals?tau=9`)).count, 2);
  assert.throws(() => get(`${ring}/ideals?tau=9&generators=xy`), /not_enough_terms/);
  assert.throws(() => get(`${ring}/classify?ideal=t^9&generators=xy`), /not_enough_terms/);
});
