// The lists of branches and semigroups, and a whole family through one pipeline.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { gcd, listBranches } from "../branches.js";
import { cost, ratio, time } from "../cells.js";
import { timeCold } from "../cold.js";
import { assertRight } from "../superpolynomial.js";
import { median, TODAY } from "../timing.js";

/**
 * The singular characteristics (n; β₁, …), by 2δ = 1 − n + Σ βᵢ (eᵢ₋₁ − eᵢ), where the e are the gcds so far.
 * @param {number} most δ
 */
function countBranches(most) {
  /** @type {(divisor: number, last: number, room: number) => number} */
  const endings = (divisor, last, room) => {
    if (room < 0 || divisor === 1) return Number(room >= 0);
    let count = 0;
    for (let next = last + 1; next <= room; next++)
      if (next % divisor) count += endings(gcd(divisor, next), next, room - next * (divisor - gcd(divisor, next)));
    return count;
  };
  return Array.from({ length: most }, (_, i) => endings(i + 2, i + 2, 2 * most + i + 1)).reduce((a, b) => a + b);
}

async function* lists() {
  const start = await timeCold("/healthz");
  // The counts of semigroups are OEIS A007323.
  for (const [path, count, items] of [
    ["/branches?delta=1..45", countBranches(45), 100],
    ["/branches?delta=1..200", countBranches(200), 100],
    ["/semigroups?delta=15", 2857, 100],
    ["/semigroups?delta=25", 467224, 100],
    ["/semigroups?delta=15&limit=10000", 2857, 2857],
  ]) {
    const check = (/** @type {any} */ page) => assert.deepEqual([page.count, page.items.length], [count, items]);
    const run = await timeCold(String(path), { follow: false, check });
    const work = `\`${path}\`: ${items.toLocaleString("en")} of ${count.toLocaleString("en")}`;
    yield [work, cost(run), `\`/healthz\`: ${time(start)}`, ratio(start, run), run];
  }
}

async function* pipeline() {
  const branches = listBranches(30);
  const byCurve = new Map(branches.map((branch) => [branch.curve.replaceAll(" ", ""), branch]));
  const runOf = (/** @type {string} */ knots) =>
    median(() => {
      const started = performance.now();
      const script = `"$0" branches --delta 1..30 --format paths | ${knots} --format json`;
      const output = execFileSync("sh", ["-c", script, TODAY.program], { encoding: "utf8", maxBuffer: 1 << 28 });
      const seconds = (performance.now() - started) / 1000;
      const answers = output.trimEnd().split("\n").map((line) => JSON.parse(line));
      assert.equal(answers.length, branches.length);
      for (const answer of answers) assertRight(answer, byCurve.get(answer.ring.curve.join().replaceAll(" ", "")));
      return { seconds };
    });
  const [together, apart] = [await runOf('"$0" knot -'), await runOf('xargs -n 1 "$0" knot')];
  const work = `\`branches --delta 1..30\` into \`knot -\`: ${branches.length} superpolynomials`;
  yield [work, time(together), `A process for each: ${time(apart)}`, ratio(apart, together), together];
}

export const HEADINGS = ["Work", "Punctual", "Beside it", "Speed against that"];

export const GROUPS = { lists, pipeline };
