// The same request put to the first release, if PUNCTUAL_RELEASE names its program.
import { cost, ratio } from "./cells.js";
import { timeCold } from "./cold.js";

/**
 * Two cells: its cost in one run or its refusal, and our speed against it.
 * @param {string} path
 * @param {{seconds: number}} ours
 * @param {number} [timeout] in seconds
 * @returns {Promise<string[]>}
 */
export async function releaseCells(path, ours, timeout = 10) {
  const program = process.env.PUNCTUAL_RELEASE;
  if (!program) return ["", ""];
  try {
    const theirs = await timeCold(path, { runs: 1, flags: [`--timeout=${timeout}`], program, follow: false });
    return [cost(theirs), ratio(theirs, ours)];
  } catch (error) {
    if (!error.message.startsWith("HTTP/1.1 4")) throw error;
    if (!error.message.includes("time_limit")) return [`Refused: ${error.message.split(" ")[1]}`, ""];
    return [`Past a time limit of ${timeout} s`, `Over ${ratio({ seconds: timeout }, ours)}`];
  }
}
