// How time and memory grow with the size of the answer.
import assert from "node:assert/strict";
import { cost, figure } from "../cells.js";
import { download } from "../client.js";
import { fetchItems, peakBytesOf, timeCold, withServer } from "../cold.js";
import { allOfH, assertWholeLevel, orderSets, rationalCatalan } from "../levels.js";
import { compared } from "../timing.js";

/** The answer is too large to keep or to fetch twice, so its lines are counted as they come. */
function timeAllOfH(p, q) {
  const measure = async ({ url, pid }) => {
    let lines = 0;
    const run = await download(url, [allOfH(p, q)], (bytes) => {
      for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) lines++;
    });
    // A page has a line for each stratum, and two more.
    assert.equal(lines - 2 * run.pages, rationalCatalan(p, q));
    return { ...run, peakBytes: peakBytesOf(pid) };
  };
  // One stratum of ⟨9,10⟩ needs more than the default.
  return compared((subject) => withServer(["--memory-mb", "1024"], measure, subject));
}

function growthRow(work, run, units, unit) {
  const each = [`${figure((run.seconds * 1e9) / units)} ns`, `${figure(run.peakBytes / units)} B`];
  return [work, `${figure(units)} ${unit}`, cost(run), ...each, run];
}

async function* growth() {
  for (const p of [7, 8, 9]) {
    const run = await timeAllOfH(p, p + 1);
    yield growthRow(`H of ⟨${p},${p + 1}⟩`, run, run.bytes, "bytes");
  }
  for (const p of [11, 12, 13]) {
    const path = orderSets(p, p + 1);
    assertWholeLevel(await fetchItems(path), p, p + 1);
    yield growthRow(`Level c of ⟨${p},${p + 1}⟩`, await timeCold(path), rationalCatalan(p, p + 1), "order sets");
  }
}

export const HEADINGS = ["Work", "Size", "Time, memory", "Time for each", "Memory for each"];

export const GROUPS = { growth };
