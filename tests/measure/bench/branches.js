// A plane branch for each Puiseux characteristic, from the survey's program.
import { execFileSync } from "node:child_process";

/**
 * Each comes with the class of its level c by the sum over Dyck paths.
 * @param {number} mostGaps
 * @returns {{curve: string, delta: number, jacobiClass: number[]}[]}
 */
export function listBranches(mostGaps) {
  const lines = execFileSync(process.env.PUNCTUAL_PLANE_SURVEY, ["--list", `${mostGaps}`], { encoding: "utf8" });
  return lines.trimEnd().split("\n").map((line) => {
    const { characteristic, class: jacobiClass } = JSON.parse(line);
    const [x, ...y] = characteristic.map((exponent) => `t^${exponent}`);
    return { curve: `${x}, ${y.join("+")}`, delta: jacobiClass.length - 1, jacobiClass };
  });
}

/** @type {(curve: string, route: string) => string} */
export const curvePath = (curve, route) => `/curves/${encodeURIComponent(curve.replaceAll(" ", ""))}/${route}`;
