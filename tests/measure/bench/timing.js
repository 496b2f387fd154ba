// Repeated runs, in turn with the last release if PUNCTUAL_RELEASE names its program.

/** @typedef {{seconds: number, peakBytes?: number}} Run */
/**
 * @typedef {object} Subject
 * @property {string} program
 * @property {number} [patienceMs] after which it is to be killed
 */
/** @typedef {{ours: number[], theirs: number[] | null}} Samples seconds; null if the release failed */

/** @type {Subject} */
export const TODAY = { program: process.env.PUNCTUAL_PROGRAM ?? "" };
export const RELEASE_PROGRAM = process.env.PUNCTUAL_RELEASE;

/** @param {Run} first */
const runsFor = ({ seconds }) => (seconds < 0.03 ? 9 : seconds < 0.2 ? 5 : seconds < 2 ? 3 : 1);

/** @type {<T extends Run>(runs: T[]) => T} */
const middle = (runs) => [...runs].sort((a, b) => a.seconds - b.seconds)[runs.length >> 1];

/**
 * The run with the median time. Slow work is repeated less.
 * @template {Run} T
 * @param {() => Promise<T> | T} measure
 * @param {(first: T) => number} [count]
 * @returns {Promise<T>}
 */
export async function median(measure, count = runsFor) {
  const runs = [await measure()];
  while (runs.length < count(runs[0])) runs.push(await measure());
  return middle(runs);
}

/**
 * Today's median run, with the times of both programs. The release is dropped at its first failure.
 * @template {Run} T
 * @param {(subject: Subject) => Promise<T> | T} measure
 * @param {(first: T) => number} [count]
 * @returns {Promise<T & Samples>}
 */
export async function compared(measure, count) {
  /** @type {Samples} */
  const samples = { ours: [], theirs: [] };
  const measureBoth = async () => {
    const run = await measure(TODAY);
    samples.ours.push(run.seconds);
    if (!RELEASE_PROGRAM || !samples.theirs) return run;
    try {
      const patienceMs = Math.ceil(2000 * run.seconds + 1000);
      samples.theirs.push((await measure({ program: RELEASE_PROGRAM, patienceMs })).seconds);
    } catch {
      samples.theirs = null;
    }
    return run;
  };
  return { ...(await median(measureBoth, count)), ...samples };
}

/**
 * Cells: today's time over the release's, the noise, and a verdict. The ratio is the median over
 * the pairs of runs, and the noise is the distance between their quartiles, or extremes if few.
 * @param {Samples} samples
 */
export function comparisonCells({ ours, theirs }) {
  if (!theirs) return ["", "", "The release fails, or takes over twice as long"];
  const ratios = ours.map((seconds, i) => seconds / theirs[i]).sort((a, b) => a - b);
  const ratio = ratios[ratios.length >> 1];
  if (ratios.length === 1) return [ratio.toFixed(2), "", "One run"];
  const noise = ratios.at(-1 - (ratios.length >> 2)) - ratios[ratios.length >> 2];
  const verdict = ratio - 1 > noise ? "SLOWER" : 1 - ratio > noise ? "Faster" : "";
  return [ratio.toFixed(2), noise.toFixed(2), verdict];
}
