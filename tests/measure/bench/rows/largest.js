// A knot that may be out of reach, which the row then says.
import { curvePath, listBranches } from "../branches.js";
import { againstLimit, LIMIT_HEADINGS } from "../cells.js";
import { peakBytesOf, withServer } from "../cold.js";
import { assertRight } from "../superpolynomial.js";
import { compared } from "../timing.js";

async function* largestKnot() {
  const branch = listBranches(42).find(({ curve }) => curve === "t^8, t^12+t^14+t^15");
  const measure = async ({ url, pid }) => {
    const start = performance.now();
    const knot = await (await fetch(url + curvePath(branch.curve, "knot"))).json();
    const run = { seconds: (performance.now() - start) / 1000, peakBytes: peakBytesOf(pid) };
    if (["time_limit", "memory_limit"].includes(knot.code)) return { ...run, outcome: `\`${knot.code}\`` };
    if (knot.superpolynomial === null) return { ...run, outcome: "The superpolynomial is unknown" };
    assertRight(knot, branch);
    return { ...run, outcome: "Complete" };
  };
  const run = await compared((subject) => withServer(["--timeout", "120"], measure, subject));
  yield [`(${branch.curve}), δ = ${branch.delta}`, ...againstLimit(run), run.outcome, run];
}

export const ON_REQUEST = true;

export const HEADINGS = ["`knot` of", ...LIMIT_HEADINGS, "Outcome"];

export const GROUPS = { largestKnot };
