// Singular and Macaulay2 load every export below, one after another in a single session. For each
// stratum they report the dimension of H, and the values of H and I at a point modulo a prime.
// Those must be the values of the JSON answer's trees, so a misread name or number shows.
import assert from "node:assert/strict";
import test from "node:test";
import { get, macaulay2, save, singular } from "./programs.js";

const PRIME = 32003n;
const T = 3n;
const valueAt = (place) => BigInt(place * place + 7 * place + 5) % PRIME; // the scripts' too

const HUGE = `t^4,t^6+${"123456789".repeat(5)}/${"97".repeat(15)}*t^7`;
const PAGES = [
  "/semigroups/3,4/conditions?tau=6",
  "/semigroups/3,4/conditions?tau=6&names=letters",
  "/semigroups/3,4/ideals?tau=6&basis=full",
  "/semigroups/3,4/ideals?tau=0",
  "/semigroups/1/conditions?tau=3&names=letters",
  "/semigroups/5,7/conditions?tau=24&offset=62&names=letters",
  "/semigroups/5,7/conditions?tau=24&offset=20&limit=6&basis=minimal",
  "/semigroups/5,8/ideals?order_set=28,29,40&names=letters&basis=full",
  "/semigroups/8,9/conditions?order_set=24&names=letters&basis=minimal",
  "/semigroups/6,7/conditions?order_set=30",
  "/semigroups/6,7/ideals?order_set=30&basis=full",
  "/semigroups/4,5/conditions?tau=8&equations=closure",
  "/semigroups/4,5/conditions?tau=8&equations=triangular",
  "/semigroups/12,13/conditions?order_set=36&equations=triangular&names=letters",
  "/semigroups/6,9,10/conditions?tau=3&equations=triangular&names=letters",
  "/curves/t^4,t^6+2/3t^7/conditions?tau=4&equations=triangular",
  "/curves/t^4,t^5+1/2t^7/conditions?order_set=12&equations=triangular",
  "/semigroups/6,9,10/conditions?tau=3",
  "/semigroups/6,9,10/conditions?tau=3&equations=closure&names=letters",
  "/semigroups/6,7,11/ideals?order_set=12,13,17,21",
  "/curves/t^4,t^6+t^7/conditions?tau=2",
  "/curves/t^4,t^6+t^7/conditions?tau=4&equations=closure",
  "/curves/t^4,t^6+t^7/ideals?tau=5&names=letters",
  "/curves/t^6,t^9+t^11,t^10/ideals?tau=3",
  `/curves/${HUGE}/conditions?tau=4`,
  `/curves/${HUGE}/ideals?tau=6&basis=full&names=letters`,
  "/semigroups/20000,20021/conditions?tau=4",
  "/semigroups/4,180738,234949,253363/ideals?tau=3",
  "/semigroups/2,999999999/ideals?tau=2",
];
const ORDERS = ["/semigroups/3,4/orders?tau=0", "/semigroups/5,7/orders?tau=60&offset=60"];

const itemsOf = (target) => JSON.parse(get(`${target}&notation=tree`)).items;

// The other forms come without a dimension, and must have that of the solved form.
const pages = PAGES.map((target) => {
  const solved = itemsOf(`${target.replace(/&equations=\w+/, "")}&fields=dimension`);
  const items = itemsOf(target).map((item, i) => ({ dimension: solved[i].dimension, ...item }));
  return { target, items };
});

function power(base, exponent) {
  if (exponent === 0n) return 1n;
  return (power((base * base) % PRIME, exponent / 2n) * (exponent % 2n ? base : 1n)) % PRIME;
}

function evaluate(tree, values) {
  if (typeof tree === "string") return values.get(tree);
  if (!Array.isArray(tree)) return BigInt(tree.num ?? tree);
  const operands = tree.slice(1).map((operand) => evaluate(operand, values));
  const [a, b] = operands;
  return {
    Add: () => operands.reduce((sum, each) => sum + each),
    Multiply: () => operands.reduce((product, each) => product * each),
    Negate: () => -a,
    Power: () => power(a, b),
    Rational: () => a * power(b, PRIME - 2n),
    Equal: () => a - b,
  }[tree[0]]();
}

const split = (list) => list.split(",").filter(Boolean);
const nonZero = (values) =>
  values.map((v) => ((BigInt(v) % PRIME) + PRIME) % PRIME).filter(Boolean);

// A report is "order set; dimension; variables; values of H; values of I".
function assertReport(report, item, standIn) {
  const [orderSet, dimension, variables, conditions, generators] = report.split(";");
  assert.deepEqual(split(orderSet).map(Number), item.order_set);
  assert.equal(Number(dimension), item.dimension ?? -1);
  const names = item.variables ?? item.parameters;
  assert.deepEqual(split(variables).sort(), names.length ? [...names].sort() : standIn);
  const values = new Map([["t", T], ...split(variables).map((name, i) => [name, valueAt(i)])]);
  const valuesOf = (formulas) => nonZero(formulas.map(({ tree }) => evaluate(tree, values)));
  const equations = item.conditions ?? item.constraints;
  assert.deepEqual(
    nonZero(split(conditions)),
    valuesOf(equations.length || names.length ? equations : standIn.map((tree) => ({ tree }))),
  );
  assert.deepEqual(nonZero(split(generators)), valuesOf(item.normal_forms ?? item.generators));
}

const PEERS = {
  singular: {
    run: singular,
    standIn: ["u"],
    prelude: `
      proc report(list S, def A, def R) {
        setring A;
        string line = string(S, ";", dim(std(H)), ";", varstr(A));
        int k, count = 0, nvars(A);
        ring field = ${PRIME}, t, dp;
        ideal point = ${T};
        for (k = 0; k < count; k++) { point[k + 2] = k * k + 7 * k + 5; }
        map at = R, point;
        print(string(line, ";", at(H), ";", at(I)));
      }`,
    load: (file) => `< "${file}";`,
    report: (i) => `report(S_${i}, A_${i}, R_${i});`,
    lists: (i) => `print(string(S_${i}, ";", G_${i}));`,
    plain: (line) => line,
  },
  macaulay2: {
    run: macaulay2,
    standIn: [],
    prelude: `
      t = 5; a = "in use"; b = 7;
      commas = items -> demark(",", toString \\ items);
      report = (S, A, H, I) -> (
        point := apply(numgens A, k -> k * k + 7 * k + 5);
        at := (J, images) -> first entries (map(ZZ/${PRIME}, ring J, images)) gens J;
        print demark(";", {commas S, toString dim H, commas gens A,
          commas at(H, point), commas at(I, prepend(${T}, point))}));`,
    load: (file) => `load "${file}";`,
    report: (i) => `report(S${i}, A${i}, H${i}, I${i});`,
    lists: (i) => `print(commas S${i} | ";" | commas G${i});`,
    plain: (line) => line.replace(/a_\((\d+),(\d+)\)/g, "a_$1_$2"),
  },
};

test("the exports cover every kind of stratum", () => {
  const items = pages.flatMap((page) => page.items);
  for (const status of ["affine", "constrained", "empty"]) {
    assert.ok(items.some((item) => item.status === status));
  }
  assert.ok(items.some((item) => item.dimension === 0));
  assert.ok(items.some((item) => item.variables?.includes("o1")));
  assert.match(JSON.stringify(items), /"Rational",\{"num"/);
});

for (const [format, peer] of Object.entries(PEERS)) {
  const script = ({ target, items }, number, ask) =>
    peer.load(save(`${number}.${format}`, get(`${target}&format=${format}`))) +
    items.map((item) => `\n${ask(item.index ?? 1)}`).join("");

  test(`${format} loads the exports, and agrees with the JSON`, async (context) => {
    const levels = ORDERS.map((target) => ({ target, items: itemsOf(target) }));
    const scripts = [
      ...pages.map((page, i) => script(page, i, peer.report)),
      ...levels.map((page, i) => script(page, pages.length + i, peer.lists)),
    ];
    const lines = peer.run([peer.prelude, ...scripts].join("\n")).map(peer.plain);
    for (const { target, items } of pages) {
      const reports = lines.splice(0, items.length);
      await context.test(target, () =>
        items.forEach((item, i) => assertReport(reports[i], item, peer.standIn)),
      );
    }
    assert.deepEqual(
      lines,
      levels.flatMap(({ items }) => items.map((item) => `${item.order_set};${item.complement}`)),
    );
  });
}

test("triangular conditions are a Gröbner basis, which reduces a variable to its solved value", () => {
  const target = "/curves/t^5,t^7+1/2t^8/conditions?order_set=15&names=letters";
  const differences = JSON.parse(get(target)).items[0].conditions.map(({ text }) =>
    text.replace(/ = (.*)/, " - ($1)"),
  );
  assert.ok(differences.length > 20);
  const file = (format) => save(`basis.${format}`, get(`${target}&equations=triangular&format=${format}`));
  const inSingular = `< "${file("singular")}"; setring A_1; size(reduce(ideal(${differences}), H)); dim(H);`;
  assert.deepEqual(singular(inSingular), ["0", String(itemsOf(target)[0].dimension)]);
  const inMacaulay2 = `load "${file("macaulay2")}"; use A1; print(matrix {{${differences}}} % H1 == 0);`;
  assert.deepEqual(macaulay2(inMacaulay2), ["true"]);
});

test("a stratum with more variables than Singular takes is left out, and says so", () => {
  const target = "/semigroups/4,180738,234949,253363/conditions?tau=3&format=singular";
  const lines = singular(`< "${save("wide.sing", get(target))}"; setring A_1; dim(std(H));`);
  assert.match(lines[0], /Stratum \d+ is left out: .* basis=minimal/);
  assert.equal(lines.at(-1), "0");
});
