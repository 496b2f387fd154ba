// Singular judges classify by another method. It eliminates t to get the branch's equation F, and
// takes standard bases in the local ring of the plane. With x = t^n only t = 0 maps to the origin,
// so that ring modulo F is the ring of the branch.
import assert from "node:assert/strict";
import test from "node:test";
import { get, singular } from "./programs.js";
import { seeded, several } from "./random.js";

const SEED = 20240607;
const IDEALS_PER_BRANCH = 15;

const between = seeded(SEED);

const coefficient = () => `(${between(1, 4) * (-1) ** between(0, 1)}/${between(1, 3)})`;

// The last exponent is prime to n, so the parametrisation is one-to-one.
function randomBranch() {
  const n = between(2, 6);
  const first = n + between(1, 5);
  const last = n * Math.ceil((first + 1) / n) + 1;
  return [`t^${n}`, `t^${first}+${coefficient()}*t^${last}`];
}

// Terms of nearly equal degree, so that leading terms often cancel, and one that cannot.
function randomIdeal() {
  const degree = between(1, 4);
  const term = () => {
    const i = between(0, degree);
    return `${coefficient()}*x^${i}*y^${degree - i + between(0, 1)}`;
  };
  const generator = () => [...several(between(1, 4), term), `y^${degree + 2}`].join("+");
  return several(between(1, 4), generator);
}

const BRANCHES = [
  ["t^4", "t^6+t^7"],
  ["t^6", "t^8+t^9"],
  ["t^6", "t^9+t^10"],
  ["t^3", "t^4"],
  ...several(8, randomBranch),
];

// A power of the maximal ideal makes local standard bases end quickly. If our τ is right, m^(τ+2)
// lies in m·I and changes nothing. If our τ is too small, Singular's is still larger than ours.
const judge = (ideal, tau) => `
  I = ${ideal.join(", ")};
  J = F, maxideal(${tau + 2});
  tau = vdim(std(I + J));
  print(string(tau, " ", vdim(std(maxideal(1) * I + J)) - tau));`;

for (const branch of BRANCHES) {
  const ideals = several(IDEALS_PER_BRANCH, randomIdeal);
  test(`Singular finds the same codimension and number of generators on (${branch})`, () => {
    const answers = ideals.map((ideal) =>
      JSON.parse(get(`/curves/${branch}/classify?ideal=${encodeURIComponent(ideal)}`)),
    );
    const verdicts = singular(`
      ring space = 0, (t, x, y), dp;
      ideal F = eliminate(ideal(x - (${branch[0]}), y - (${branch[1]})), t);
      ring plane = 0, (x, y), ds;
      ideal F = imap(space, F);
      ideal I, J;
      int tau;
      ${ideals.map((ideal, i) => judge(ideal, answers[i].tau)).join("")}`);
    assert.deepEqual(
      answers.map((answer, i) => `${ideals[i]}: ${answer.tau} ${answer.minimal_generator_count}`),
      verdicts.map((verdict, i) => `${ideals[i]}: ${verdict}`),
    );
  });
}
