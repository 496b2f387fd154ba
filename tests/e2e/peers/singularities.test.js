// Scripts for rings given by equations. At a seeded point of a stratum, Singular and Macaulay2 must
// find that H fixes every other coefficient, and that the quotient has dimension τ.
import assert from "node:assert/strict";
import { test } from "node:test";
import { get, macaulay2, run, save, singular } from "./programs.js";

const RINGS = [
  ["node", 0],
  ["y^2=x^2+x^3", 4],
  ["D4", 6],
  ["x*y-z^2", 5],
  ["x*y-z^3,x*z-y^2,y*z", 5],
  ["x^2+y^3,x*y", 4],
  ["x^2+y^3,x*y", 5], // the zero ideal
  ["x-y^2-z^2/3", 4], // x is a corner that is not standard
  ["k[[x,y]]", 6],
  ["k[[u,v]]/(u*v-v^3)", 4],
  ["k[[a,b]]/(a^2-b^3)", 4],
  ["k[[d,p]]/(d^2-p^3)", 3], // dp is an ordering of Singular
  ["k[[H,N,L]]/(H*N-L^2)", 3],
  ["k[[x_1,x_2,x]]/(x_1*x_2-x^2)", 3],
  ["k[[x1,x2]]/(x1^2-x2^4)", 4],
];
const FORMS = ["ideals?", "conditions?basis=minimal&", ...["solved", "triangular", "closure"].map((form) => `conditions?equations=${form}&`)];

const pathOf = (ring) => `/singularities/${encodeURIComponent(ring)}`;

let seed = 20;
const random = (bound) => (seed = (seed * 48271) % 2147483647) % bound;

// Two affine strata of each ring, with a value for each parameter.
const CASES = RINGS.flatMap(([ring, tau]) => {
  const { items } = JSON.parse(get(`${pathOf(ring)}/ideals?tau=${tau}&status=affine&fields=index,parameters`));
  assert.ok(items.length > 0, ring);
  const chosen = new Set([items.at(-1), items[random(items.length)]]);
  return [...chosen].map(({ index, parameters }) => ({ ring, tau, index, point: parameters.map((name) => [name, random(9) - 4]) }));
});

// Each check prints the number of points of H with those parameters, and then the colength.
const SYSTEMS = {
  singular: {
    load: singular,
    spell: (name) => name,
    check: (i, point) => `setring A_${i}; vdim(std(H + ideal(${point}))); setring R_${i}; vdim(std(C + H + I + ideal(${point})));`,
  },
  macaulay2: {
    load: macaulay2,
    spell: (name) => `a_"${name.slice(2)}"`,
    check: (i, point) =>
      `use A${i}; Z = H${i} + ideal matrix(A${i}, {{${point}}}); print numcols basis(A${i} / Z);
       print numcols basis first flattenRing(R${i} / (C${i} + I${i} + sub(Z, R${i})))`,
  },
};

for (const [format, { load, spell, check }] of Object.entries(SYSTEMS))
  test(`in ${format}'s script, the quotient at a point has dimension tau in each form of H`, () => {
    // Macaulay2 is slow, so there the cases take the forms in turn.
    const formsOf = (place) => (format === "singular" ? FORMS : [FORMS[place % FORMS.length]]);
    const targets = CASES.flatMap((found, place) => formsOf(place).map((form) => ({ ...found, form })));
    const scripts = targets.map(({ ring, tau, index, point, form }) => {
      const script = get(`${pathOf(ring)}/${form}tau=${tau}&index=${index}&format=${format}`);
      return script + check(index, [0, ...point.map(([name, value]) => `${spell(name)} - (${value})`)]);
    });
    const lines = load(scripts.join("\n"));
    const label = ({ ring, index, form }) => `${ring} ${form}index=${index}`;
    assert.deepEqual(
      targets.map((target, i) => `${label(target)}: ${lines[2 * i]}, ${lines[2 * i + 1]}`),
      targets.map((target) => `${label(target)}: 1, ${target.tau}`),
    );
  });

test("an empty stratum has no point in any form of H, and its contradiction has none", () => {
  const level = `${pathOf("x*y-z^3,x*z-y^2,y*z")}/conditions?tau=5`;
  const { items } = JSON.parse(get(`${level}&notation=text&fields=index,status,contradiction`));
  const empty = items.filter(({ status }) => status === "empty");
  assert.ok(empty.length > 0);
  const scripts = ["solved", "triangular", "closure"].map(
    (form) => get(`${level}&equations=${form}&format=singular`) + items.map(({ index }) => `setring A_${index}; dim(std(H)) < 0;`).join("\n"),
  );
  const clashes = empty.map(({ index, contradiction }) => `setring A_${index}; dim(std(ideal(${contradiction.map(({ text }) => text.replace(" = 0", ""))}))) < 0;`);
  const expected = items.map(({ status }) => (status === "empty" ? "1" : "0"));
  assert.deepEqual(singular([...scripts, ...clashes].join("\n")), [...expected, ...expected, ...expected, ...empty.map(() => "1")]);
});

test("the lists of a script are the staircase's monomials, and letters keep clear of variables", () => {
  const ring = pathOf("k[[a,c]]/(a*c)");
  const script = (format) => get(`${ring}/orders?order_set=a^2,c^3&format=${format}`) + get(`${ring}/ideals?order_set=a^2,c^3&names=letters&format=${format}`);
  assert.deepEqual(singular(`${script("singular")} varstr(R_1); setring P; monomial(S_1[2]); monomial(G_1[2]);`), ["a,c,b", "c3", "a"]);
  assert.deepEqual(macaulay2(`${script("macaulay2")} print toString(gens R1, gens A1, P_(S1#1))`), ["({a', c},{b},c^3)"]);
});

test("pdflatex compiles the tables", () => {
  const tables = RINGS.flatMap(([ring, tau]) => ["orders", "ideals", "conditions"].map((route) => `${pathOf(ring)}/${route}?tau=${tau}&format=latex`));
  const records = RINGS.map(([ring]) => `${pathOf(ring)}/classify?ideal=m^3&format=latex`);
  const file = save("singularities.tex", `\\documentclass{article}\\begin{document}\n${[...tables, ...records].map(get).join("\n")}\\end{document}`);
  assert.doesNotMatch(run("pdflatex", ["-halt-on-error", file]).stdout, /Overfull \\hbox/);
});
