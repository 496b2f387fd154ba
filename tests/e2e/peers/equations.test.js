// Round trips. Singular finds the equation of a random branch by a resultant and changes its
// coordinates; we must find the branch again. With x = t^n only t = 0 maps to the origin.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import test from "node:test";
import { get, singular } from "./programs.js";
import { seeded } from "./random.js";

const between = seeded(20240611);
const c = () => `(${between(2, 5) * (-1) ** between(0, 1)}/${between(1, 3)})`;

const CHARACTERISTICS = [[2, 5], [3, 4], [3, 7], [4, 6, 7], [4, 6, 9], [6, 8, 9], [8, 12, 14, 15]];
const CHANGES = {
  "a swap": () => "y, x",
  "a linear change": () => `x + ${c()}*y, 7*y + x/11`,
  "a non-linear change": () => `${c()}*x + ${c()}*y^2, y + ${c()}*x`,
};

// Escaping as little as possible keeps the largest equations within the limit on an address.
const at = (curve, route = "") => `/curves/${curve.replaceAll("/", "%2F")}${route}`;
const ask = (curve, route) => JSON.parse(get(at(curve, route)));
const classify = (ideal) => `/classify?ideal=${ideal.replaceAll("+", "%2B")}`;
function refusal(curve, route) {
  const options = { encoding: "utf8" };
  const ran = spawnSync(process.env.PUNCTUAL_PROGRAM, ["get", at(curve, route)], options);
  assert.equal(ran.status, 1, curve);
  return ran.stdout + ran.stderr;
}

for (const [n, ...exponents] of CHARACTERISTICS)
  for (const [name, change] of Object.entries(CHANGES)) {
    // That equation, given twice for classify, would outgrow an address.
    if (n === 8 && name === "a non-linear change") continue;
    const branch = [`${c()}*t^${n}`, exponents.map((e) => `${c()}*t^${e}`).join("+")];
    const g = `${c()}*x^${between(1, 3)}+${c()}*x*y+${c()}*y^${between(1, 2)}`;
    const [images, unit] = [change(), `1 + ${c()}*x`];
    test(`the equation of (${branch}) gives it back after ${name}`, () => {
      const [f, colength, characteristic, sequence] = singular(`
        LIB "hnoether.lib";
        ring space = 0, (t, x, y), dp;
        poly F = resultant(x - (${branch[0]}), y - (${branch[1]}), t);
        ring plane = 0, (x, y), ds;
        short = 0;
        poly F = imap(space, F);
        map change = plane, ${images};
        poly f = cleardenom(change(F) * (${unit}));
        print(string(f));
        vdim(std(ideal(f, ${g})));
        // The change keeps these invariants, and makes the expansion slow.
        list expansion = develop(F);
        print(string(invariants(expansion)[1]));
        print(string(multsequence(expansion)));`);
      const facts = ask(f);
      assert.deepEqual(facts.semigroup, ask(branch.join()).semigroup);
      assert.deepEqual(facts.characteristic, [n, ...exponents]);
      assert.equal(facts.characteristic.join(), characteristic);
      assert.equal(facts.multiplicity_sequence.join(), sequence.replace(/(,1)+$/, ""));
      if (n <= 4) assert.deepEqual(ask(f, "/zeta").numerator, ask(branch.join(), "/zeta").numerator);

      assert.equal(ask(f, classify(g)).tau, Number(colength));
      assert.match(refusal(f, classify(f)), /zero_ideal/);
      assert.match(refusal(f, classify(`(${f})*(${g})`)), /zero_ideal/);

      assert.match(refusal(`(${f})*(y^2-13*x^3)`), /several branches/);
      assert.match(refusal(`(${f})^2`), /repeated factor/);
      assert.match(refusal(`${f}+1`), /misses the origin/);
    });
  }
