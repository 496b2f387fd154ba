// A plane branch for each Puiseux characteristic, from the survey's program.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";

const SLOWEST_SHOWN = 3;

/**
 * Each comes with the class of its level c by the sum over Dyck paths.
 * @param {number} mostGaps
 * @param {number} [leastGaps]
 * @returns {{curve: string, delta: number, jacobiClass: number[]}[]}
 */
export function listBranches(mostGaps, leastGaps = 1) {
  const lines = execFileSync(process.env.PUNCTUAL_PLANE_SURVEY, ["--list", `${mostGaps}`, `${leastGaps}`], {
    encoding: "utf8",
    maxBuffer: 64 << 20,
  });
  return lines.trimEnd().split("\n").map((line) => {
    const { characteristic, class: jacobiClass } = JSON.parse(line);
    const [x, ...y] = characteristic.map((exponent) => `t^${exponent}`);
    return { curve: `${x}, ${y.join("+")}`, delta: jacobiClass.length - 1, jacobiClass };
  });
}

/**
 * @param {any} zeta
 * @param {{curve: string, jacobiClass: number[]}} branch
 */
export function assertRightZeta({ levels }, { curve, jacobiClass }) {
  assert.ok(levels.every(({ strata }) => strata.unknown === 0), `(${curve}) has an unknown class`);
  assert.deepEqual(levels.at(-1).class.coefficients, jacobiClass, `(${curve}) differs from the sum over Dyck paths`);
}

/** @type {(curve: string, route: string) => string} */
export const curvePath = (curve, route) => `/curves/${encodeURIComponent(curve.replaceAll(" ", ""))}/${route}`;

/**
 * Runs each branch once, and gives the slowest few.
 * @template T
 * @param {T[]} branches
 * @param {(branch: T) => () => Promise<{seconds: number}>} runOf
 * @returns {Promise<T[]>}
 */
export async function slowestOf(branches, runOf) {
  const seconds = new Map();
  for (const branch of branches) seconds.set(branch, (await runOf(branch)()).seconds);
  return [...branches].sort((a, b) => seconds.get(b) - seconds.get(a)).slice(0, SLOWEST_SHOWN);
}

/** @type {(a: number, b: number) => number} */
export const gcd = (a, b) => (b ? gcd(b, a % b) : a);
