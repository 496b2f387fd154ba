// The facts of random products of branches, in random coordinates. Singular judges them by
// Hamburger-Noether expansions and standard bases, and classify by linear algebra.
import assert from "node:assert/strict";
import test from "node:test";
import { get, singular } from "./programs.js";
import { seeded, several } from "./random.js";

const between = seeded(20260105);
const small = () => `(${between(1, 2) * (-1) ** between(0, 1)})`;

// Few values for the coefficients, so that tangents and further terms are often shared.
const FACTORS = [
  () => `Y+${small()}*X^${between(1, 3)}`,
  () => `Y+X+${small()}*X^${between(2, 4)}`,
  () => `Y^2+${small()}*X^${between(2, 6)}`,
  () => `Y^2-X^3+${small()}*X^${between(2, 3)}*Y`,
  () => `X^2+${small()}*Y^${between(3, 4)}`,
  () => `Y^3+${small()}*X^${between(3, 5)}`,
  () => `(Y^2+${small()}*X^${between(2, 3)})^2+${small()}*X^${between(5, 6)}*Y^${between(0, 1)}`,
];

function randomCurve() {
  const factors = new Set(several(between(2, 3), () => FACTORS[between(0, FACTORS.length - 1)]()));
  const [x, y] = [`(x+${between(0, 1)}*y)`, `(y+${between(-2, 0)}*x+${between(0, 1)}*x^2)`];
  const plain = [...factors].map((factor) => `(${factor})`).join("*");
  return { plain: plain.toLowerCase(), moved: plain.replaceAll("X", x).replaceAll("Y", y) };
}

// Singular gets the plain equation, on which it is quick. A row has a branch's characteristic and
// then its intersection numbers.
const judge = ({ plain }) => `
  ring r = 0, (x, y), ds;
  poly f = ${plain};
  if (milnor(f) < 0) { print("repeated"); } else {
    list all = invariants(f);
    list whole = all[size(all)];
    text = string(milnor(f), " ", tjurina(f), " ", whole[3]);
    for (i = 1; i < size(all); i++) {
      text = text + " " + string(all[i][1]) + ":";
      for (j = 1; j < size(all); j++) { if (j != i) { text = text + string(whole[2][i, j]) + ","; } }
    }
    print(text);
  }
  kill r;`;

const row = (characteristic, numbers) => `${characteristic}:${numbers.toSorted((a, b) => a - b)}`;

test("the facts of random plane curves are Singular's", () => {
  const curves = several(60, randomCurve);
  const lines = singular(`LIB "hnoether.lib"; LIB "sing.lib"; int i, j; string text;
    ${curves.map(judge).join("")}`).filter((line) => /^(\d|repeated)/.test(line));
  assert.equal(lines.length, curves.length);
  assert.ok(lines.filter((line) => line !== "repeated").length >= 50);
  curves.forEach(({ moved }, index) => {
    const facts = JSON.parse(get(`/singularities/${encodeURIComponent(moved)}`));
    if (lines[index] === "repeated") return assert.equal(facts.branches, null, moved);
    const [milnor, tjurina, delta, ...branches] = lines[index].split(" ");
    assert.deepEqual([facts.milnor, facts.tjurina, facts.delta], [+milnor, +tjurina, +delta], moved);
    assert.deepEqual(
      facts.branches.map((b, i) => row(b.characteristic, facts.intersections[i].filter(Boolean))).sort(),
      branches
        .map((text) => text.split(":"))
        .map(([characteristic, numbers]) => row(characteristic, numbers.split(",").filter(Boolean)))
        .sort(),
      moved,
    );
  });
});

test("2δ − r + 1 is the codimension of the partial derivatives", () => {
  const curves = several(25, randomCurve);
  const partials = singular(`ring r = 0, (x, y), dp; short = 0;
    ${curves.map(({ moved }) => `print(string(jacob(${moved})));`).join("\n")}`);
  const reduced = curves.filter(({ moved }, index) => {
    const { delta, branches } = JSON.parse(get(`/singularities/${encodeURIComponent(moved)}`));
    if (!branches) return false;
    const { tau } = JSON.parse(
      get(`/singularities/k[[x,y]]/classify?fields=tau&ideal=${encodeURIComponent(partials[index])}`),
    );
    assert.equal(2 * delta - branches.length + 1, tau, moved);
    return true;
  });
  assert.ok(reduced.length >= 20);
});
