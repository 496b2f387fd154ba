// Singular judges classify in rings given by equations, by Mora's algorithm in the order ds.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import test from "node:test";
import { singular } from "./programs.js";
import { seeded, several } from "./random.js";

const CASES_PER_SPACE = 40;

const between = seeded(20240608);

function randomPolynomial(variables, mostOrder) {
  const order = between(1, mostOrder);
  const letter = () => variables[between(0, variables.length - 1)];
  const term = () =>
    [`(${between(1, 5) * (-1) ** between(0, 1)})`, ...several(order + between(0, 1), letter)].join("*");
  return several(between(1, 3), term).join("+");
}

// Every third case lies in an ideal of too few polynomials, so its codimension is infinite.
function randomCase(variables, index) {
  const make = (mostOrder) => randomPolynomial(variables, mostOrder);
  const curve = several(variables.length - 1, () => make(1));
  const polynomial = () =>
    index % 3 ? make(6 - variables.length) : curve.map((f) => `(${f})*(${make(1)})`).join("+");
  const equations = several(between(0, variables.length - 1), polynomial);
  const count = variables.length - equations.length + between(0, 2);
  // A few terms in three variables mostly vanish on an axis, so another third gains powers of each.
  const power = (i) => (index % 3 === 1 ? `+${variables.at(-1 - (i % variables.length))}^4` : "");
  const polynomials = [...equations, ...several(count, polynomial)].map((f, i) => f + power(i));
  return { equations: polynomials.slice(0, equations.length), ideal: polynomials.slice(equations.length) };
}

function ours(variables, { equations, ideal }) {
  const ring = `k[[${variables}]]${equations.length ? `/(${equations})` : ""}`;
  const target = `/singularities/${encodeURIComponent(ring)}/classify?ideal=${encodeURIComponent(ideal)}`;
  const { stdout, stderr } = spawnSync(process.env.PUNCTUAL_PROGRAM, ["get", target], {
    encoding: "utf8",
  });
  if (/infinite.codimension/.test(stdout + stderr)) return "infinite";
  const answer = JSON.parse(stdout);
  assert.ok(answer.complement, `${target}: ${stdout}`);
  return [answer.tau, answer.minimal_generator_count, ...answer.complement].join(" ");
}

const judge = ({ equations, ideal }) => `
  J = ${["0", ...equations]};
  I = ${ideal};
  S = std(I + J);
  if (dim(S) > 0) { print("infinite"); } else {
    B = sort(kbase(S))[1];
    line = string(vdim(S), " ", vdim(std(maxideal(1) * S + J)) - vdim(S));
    for (i = ncols(B); i > 0; i--) { line = line + " " + string(leadexp(B[i])); }
    print(line);
  }`;

for (const variables of [
  ["x", "y"],
  ["x", "y", "z"],
]) {
  const cases = several(CASES_PER_SPACE, (_, index) => randomCase(variables, index));
  test(`Singular finds the same staircases, or none, in ${variables}`, () => {
    const verdicts = singular(`
      LIB "general.lib";
      ring space = 0, (${variables}), ds;
      ideal I, J, S, B;
      int i;
      string line;
      ${cases.map(judge).join("")}`);
    const label = (i) => `${cases[i].ideal} modulo ${cases[i].equations}`;
    assert.deepEqual(
      cases.map((one, i) => `${label(i)}: ${ours(variables, one)}`),
      verdicts.map((verdict, i) => `${label(i)}: ${verdict}`),
    );
    assert.ok(verdicts.filter((verdict) => verdict !== "infinite").length > CASES_PER_SPACE / 4);
  });
}
