// Whole families of plane branches within the default limits. One request checks and times a branch.
// BENCH_EVERY=n takes every n-th branch of a family.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { assertRightZeta, curvePath, listBranches } from "../branches.js";
import { cost, ratio, time } from "../cells.js";
import { coldRun } from "../cold.js";
import { assertRight } from "../superpolynomial.js";
import { RELEASE_PROGRAM, TODAY } from "../timing.js";

const EVERY = Number(process.env.BENCH_EVERY || 1);
assert.ok(Number.isInteger(EVERY) && EVERY > 0, "BENCH_EVERY must be a positive whole number");

const SAMPLE = { seed: "1", size: 40 };

const HARD_CURVES = [
  "t^8, t^20+t^22+t^55",
  "t^8, t^20+t^30+t^45",
  "t^9, t^15+t^50",
  "t^8, t^20+t^22+t^73",
  "t^10, t^16+t^79",
  "t^8, t^28+t^30+t^35",
];

const KNOT = { route: "knot", isKnown: (knot) => knot.superpolynomial !== null, check: assertRight };
const ZETA = { route: "zeta", isKnown: (zeta) => zeta.numerator !== null, check: assertRightZeta };

/** The run, or null if the request is refused at a limit. Today's wrong answer ends the benchmark. */
async function ask({ route, isKnown, check }, branch, subject) {
  let answer, run;
  try {
    run = await coldRun(curvePath(branch.curve, route), { check: (body) => (answer = body) })(subject);
    const known = isKnown(answer);
    if (known) check(answer, branch);
    return { ...run, known, branch };
  } catch (error) {
    if (/^HTTP\/1.1 (422|503)/.test(error.message)) return null;
    if (subject === TODAY || !run) throw error;
    console.error(`The release's ${route} of (${branch.curve}) is wrong`);
    return { ...run, known: false, branch };
  }
}

const total = (runs) => ({ seconds: runs.reduce((sum, { seconds }) => sum + seconds, 0) });
const counts = (runs) => `${runs.filter(Boolean).length}, ${runs.filter((run) => run?.known).length}`;

async function row(work, question, branches) {
  const ours = [];
  const theirs = [];
  for (const branch of branches) {
    const run = await ask(question, branch, TODAY);
    if (!run?.known) console.error(`${question.route} of (${branch.curve}) is ${run ? "unknown" : "past a limit"}`);
    ours.push(run);
    if (RELEASE_PROGRAM) theirs.push(await ask(question, branch, { program: RELEASE_PROGRAM }));
  }
  const answered = ours.filter(Boolean).sort((a, b) => b.seconds - a.seconds);
  const [slowest] = answered;
  const most = slowest && { ...slowest, peakBytes: Math.max(...answered.map(({ peakBytes }) => peakBytes)) };
  const [today, release] = [ours, theirs].map((runs) => total(runs.filter((_, i) => ours[i] && theirs[i])));
  return [
    work,
    `${branches.length}`,
    counts(ours),
    most ? `${cost(most)}${branches.length > 1 ? `; the slowest is (${most.branch.curve})` : ""}` : "",
    RELEASE_PROGRAM ? counts(theirs) : "",
    today.seconds ? `${ratio(release, today)}: ${time(today)} against ${time(release)}` : "",
    { ours: [today.seconds], theirs: today.seconds ? [release.seconds] : null },
  ];
}

const thinned = (branches) => branches.filter((_, i) => i % EVERY === 0);
const familyRow = (work, question, branches) =>
  row(EVERY > 1 ? `${work}, one in ${EVERY} of ${branches.length}` : work, question, thinned(branches));
const withSeveralExponents = (most, least) => listBranches(most, least).filter(({ curve }) => curve.includes("+"));

async function* eachOf(question, curves, branches) {
  for (const wanted of curves) {
    const branch = branches.find(({ curve }) => curve === wanted);
    yield row(`\`${question.route}\` of (${wanted}), δ = ${branch.delta}`, question, [branch]);
  }
}

async function* allKnots() {
  yield familyRow("`knot`, δ ≤ 45", KNOT, listBranches(45));
}

async function* allZetas() {
  yield familyRow("`zeta`, several exponents, 45 < δ ≤ 65", ZETA, withSeveralExponents(65, 46));
}

async function* sampledZetas() {
  const lot = ({ curve }) => createHash("sha256").update(SAMPLE.seed + curve).digest().readUIntBE(0, 6);
  const sample = withSeveralExponents(100, 66).sort((a, b) => lot(a) - lot(b)).slice(0, SAMPLE.size);
  yield familyRow("`zeta`, a sample with several exponents, 65 < δ ≤ 100", ZETA, sample);
}

export const HEADINGS = [
  "Work",
  "Rings",
  "Within the limits, known",
  "Most time, most memory",
  "The release: within the limits, known",
  "Speed against the release, where both answer",
];

export const GROUPS = {
  allKnots,
  largestKnot: () => eachOf(KNOT, ["t^8, t^12+t^14+t^15"], listBranches(42, 42)),
  allZetas,
  sampledZetas,
  hardZetas: () => eachOf(ZETA, thinned(HARD_CURVES), listBranches(100, 66)),
};
