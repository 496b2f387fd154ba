// The polynomials of a plane branch's knot, which need every level by number of generators.
import { curvePath, listBranches, slowestOf } from "../branches.js";
import { againstLimit, LIMIT_HEADINGS } from "../cells.js";
import { coldRun } from "../cold.js";
import { assertRight } from "../superpolynomial.js";
import { compared } from "../timing.js";

const runOf = (branch) => coldRun(curvePath(branch.curve, "knot"), { check: (answer) => assertRight(answer, branch) });

async function row(prefix, branch) {
  const run = await compared(runOf(branch));
  return [`${prefix}(${branch.curve}), δ = ${branch.delta}`, ...againstLimit(run), run];
}

async function* knot() {
  const branches = listBranches(45);
  const find = (wanted) => branches.find(({ curve }) => curve === wanted);
  for (const curve of ["t^6, t^9+t^10", "t^10, t^11"]) yield row("", find(curve));
  const small = branches.filter(({ delta }) => delta <= 30);
  for (const branch of await slowestOf(small, runOf)) yield row(`Among the slowest of all ${small.length} with δ ≤ 30: `, branch);
}

export const HEADINGS = ["`knot` of", ...LIMIT_HEADINGS];

export const GROUPS = { knot };
