// How time and memory grow with the size of the answer.
import assert from "node:assert/strict";
import { cost, figure } from "../cells.js";
import { download } from "../client.js";
import { fetchItems, timeCold, withServer } from "../cold.js";
import { allOfH, assertWholeLevel, orderSets, rationalCatalan } from "../levels.js";

/** How often each byte occurs in the answer. */
async function countBytes(path, flags) {
  const counts = new Float64Array(256);
  const consume = (bytes) => {
    for (let i = 0; i < bytes.length; i++) counts[bytes[i]]++;
  };
  const { pages } = await withServer(flags, ({ url }) => download(url, [path], consume));
  return { pages, countOf: (character) => counts[character.charCodeAt(0)] };
}

async function growthRow(work, path, units, unit, flags = []) {
  const ours = await timeCold(path, { runs: 3, flags });
  const each = [`${figure((ours.seconds * 1e9) / units)} ns`, `${figure(ours.peakBytes / units)} B`];
  return [work, `${figure(units)} ${unit}s`, cost(ours), ...each];
}

async function* growth() {
  // One stratum of ⟨9,10⟩ needs more than the default.
  const flags = ["--memory-mb", "1024"];
  for (const p of [7, 8, 9]) {
    const { pages, countOf } = await countBytes(allOfH(p, p + 1), flags);
    // A page has a line for each stratum, and two more.
    assert.equal(countOf("\n") - 2 * pages, rationalCatalan(p, p + 1));
    // A term follows " = ", " + " or " - ", and there is no other space.
    yield growthRow(`H of ⟨${p},${p + 1}⟩`, allOfH(p, p + 1), countOf(" ") / 2, "term", flags);
  }
  for (const p of [10, 11, 12, 13]) {
    const path = orderSets(p, p + 1);
    assertWholeLevel(await fetchItems(path), p, p + 1);
    yield growthRow(`Level c of ⟨${p},${p + 1}⟩`, path, rationalCatalan(p, p + 1), "order set");
  }
}

export const HEADINGS = ["Work", "Size", "Time, memory", "Time for each", "Memory for each"];

export const GROUPS = { growth };
