// Whole levels from the command line: into a file, and how soon they start.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { closeSync, createReadStream, openSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { cost, ratio, time } from "../cells.js";
import { rationalCatalan } from "../levels.js";
import { compared, median, TODAY } from "../timing.js";

/**
 * @param {string[]} words
 * @param {string} file
 * @param {import("../timing.js").Subject} subject
 */
function timeInto(words, file, { program }) {
  const output = openSync(file, "w");
  const started = performance.now();
  const run = spawnSync("/usr/bin/time", ["--format=%M", program, ...words], { stdio: ["ignore", output, "pipe"] });
  const seconds = (performance.now() - started) / 1000;
  closeSync(output);
  assert.equal(run.status, 0, String(run.error ?? run.stderr));
  return { seconds, peakBytes: 1024 * Number(run.stderr) };
}

/**
 * @param {string[]} words
 * @param {import("../timing.js").Subject} subject
 */
async function timeToFirstRow(words, { program, patienceMs = 20_000 }) {
  const started = performance.now();
  const child = spawn(program, words, { stdio: ["ignore", "pipe", "inherit"], timeout: patienceMs, killSignal: "SIGKILL" });
  const ended = once(child, "exit");
  let lines = 0;
  for await (const line of createInterface({ input: child.stdout })) {
    if (line && ++lines === 2) break;
  }
  const seconds = (performance.now() - started) / 1000;
  child.kill();
  child.stdout.destroy();
  await ended;
  assert.equal(lines, 2, `${words.join(" ")} printed no row`);
  return { seconds };
}

const ENDLESS = [
  "orders 10,11 --tau 1..10000 --format csv",
  "orders 9,11,13,14 --tau 1..10000 --format csv",
  "ideals 20,21 --tau 380 --generators xy",
];

/** @param {string} folder */
async function* cli(folder) {
  const file = join(folder, "level.csv");
  const words = ["orders", "13,14", "--tau", "156", "--format", "csv"];
  timeInto(words, file, TODAY);
  // The file is longer than a string may be.
  const orderSets = new Set();
  let lines = 0;
  for await (const line of createInterface({ input: createReadStream(file) })) {
    if (lines++) orderSets.add(createHash("sha1").update(line.slice(line.indexOf(","))).digest("base64"));
  }
  assert.deepEqual([lines - 1, orderSets.size], [rationalCatalan(13, 14), rationalCatalan(13, 14)]);
  const copy = await median(() => timeInto([file], join(folder, "copy.csv"), { program: "cat" }));
  const whole = await compared((subject) => timeInto(words, file, subject));
  yield ["The order sets of ⟨13,14⟩, τ = 156, as CSV", cost(whole), `\`cat\` of that file: ${time(copy)}`, ratio(copy, whole), whole];

  const start = await median(() => timeToFirstRow(["--help"], TODAY));
  for (const command of ENDLESS) {
    const run = await compared((subject) => timeToFirstRow(command.split(" "), subject));
    yield [`The first row of \`${command}\``, time(run), `\`--help\`: ${time(start)}`, ratio(start, run), run];
  }
}

export const HEADINGS = ["Command", "Punctual", "Limit", "Speed against the limit"];

export const GROUPS = { cli };
