// Local algebra that Singular does too. Its time is given whole, and without its start.
import assert from "node:assert/strict";
import { cost, ratio, time } from "../cells.js";
import { singularityPath, timeCold } from "../cold.js";
import { singularJob } from "../singular.js";
import { median } from "../timing.js";

/** `numbers` takes from our answer what the script prints. Singular's `start` is timed apart. */
async function row(work, path, numbers, { start, script }, folder) {
  const job = singularJob(`${start}\n${script}\nquit;\n`, folder);
  job.time(true);
  const expected = job.output().trim().split(/\s+/).map(Number);
  const theirs = await median(job.time.bind(null, false));
  const idle = await median(singularJob(`${start}\nquit;\n`, folder).time.bind(null, false));
  const run = await timeCold(path, { check: (answer) => assert.deepEqual(numbers(answer), expected) });
  return [work(expected), cost(run), time(theirs), time(idle), ratio(theirs, run), run];
}

const RING = "ring r = 0, (x,y), ds;";

const CURVES = ["x^11+y^11+x^6*y^6", "y^9+x^14+x^8*y^4+3*x^5*y^7", "(x+2*y+y^2)^10+(y-x^2)^12+x^7*y^5"];

async function* tjurina(folder) {
  for (const curve of CURVES) {
    const path = singularityPath(curve, "/classify?ideal=jacobian");
    const script = `poly f = ${curve}; vdim(std(jacob(f) + f));`;
    const work = ([tau]) => `\`classify\` of the Tjurina ideal of \`${curve}\`, τ = ${tau}`;
    yield row(work, path, ({ tau }) => [tau], { start: RING, script }, folder);
  }
}

// Each has degree 20 and 10 branches.
const PLANE_CURVES = {
  "irrational tangents": "(x^2+y^2)^2*(x^6-2*y^6)+x^12+3*y^12+x^20",
  "shared tangents": "y*(y-x^2)*(y+x^2)*x*(x-y^2)*(x+y^2)*(x+y)*(y^2-x^3)*(x^2-y^3)*((x-y)^2-x^3)",
  "five pairs of tangent branches": "(x^5+y^5)^2-x^12+y^20",
};

async function* facts(folder) {
  for (const [name, curve] of Object.entries(PLANE_CURVES)) {
    const script = `poly f = ${curve}; printlevel = -1; list all = invariants(f);
      deg(f); size(all) - 1; all[size(all)][3]; milnor(f); tjurina(f);`;
    const numbers = ({ branches, delta, milnor, tjurina }) => [20, branches.length, delta, milnor, tjurina];
    const work = ([, count, delta]) => `The facts of a curve of degree 20 with ${count} branches and δ = ${delta}: ${name}`;
    const start = `LIB "hnoether.lib"; ${RING}`;
    yield row(work, singularityPath(curve), numbers, { start, script }, folder);
  }
}

export const HEADINGS = ["Work", "Punctual", "Singular", "Of which its start", "Speed against Singular"];

export const GROUPS = { tjurina, facts };
