// soak.js SECONDS: wrk sends the requests of kinds.js to one server on loopback, all kinds at once.
// It fails on a wrong body, a broken connection, a crash, or memory that grows or passes its bound.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { metric, PROJECT, scratchFolder, send, until } from "../../e2e/shipping/tools.js";
import { startServer } from "../../support/server.js";
import { KINDS } from "./kinds.js";

const ROUNDS = 5;
const SETTINGS = { workers: 2, queue: 4, timeout: 2, "memory-mb": 128, "cache-mb": 8 };
const BOUND_MB = SETTINGS.workers * SETTINGS["memory-mb"] + SETTINGS["cache-mb"] + 64;
const GROWTH_MB = 12; // what the allocator may keep, from one rest to another
const COUNTS = ["right", "hits", "refused", "wrong", "broken"];

function wireForm(target, body) {
  const line = `${body ? "POST" : "GET"} ${target} HTTP/1.1\r\nHost: localhost\r\n`;
  return body ? `${line}Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}` : `${line}\r\n`;
}

// The right answers come from a server with one worker, no cache and nothing else to do.
async function writeCases(folder) {
  const quiet = await startServer(["--workers=1", "--cache-mb=0", "--timeout=60"]);
  for (const kind of KINDS) {
    const fields = [];
    for (const [target, body] of kind.requests.map((request) => [request].flat())) {
      const reply = kind.status && (await send(quiet.url, target, { body }));
      if (reply) assert.match(`${reply.status}`, kind.status, `${target}: ${reply.text}`);
      const refusals = `[${kind.refusals.map((refusal) => `<${refusal}>`)}]`;
      fields.push(wireForm(target, body), reply ? `${reply.status} ${reply.text}` : "-", refusals);
    }
    const framed = fields.map((field) => `${Buffer.byteLength(field)}\n${field}`);
    writeFileSync(join(folder, kind.name), framed.join(""));
  }
  await quiet.stop();
}

async function load(url, folder, { name, connections, pause }, seconds) {
  const { stdout, stderr } = await promisify(execFile)("wrk", [
    ...[`-t${connections}`, `-c${connections}`, `-d${seconds}s`, "--timeout=10s"],
    ...["-s", join(PROJECT, "tests/measure/soak/mix.lua"), url],
    ...["--", join(folder, name), connections, pause],
  ]);
  process.stderr.write(stderr);
  const figures = [...stdout.matchAll(/^figure (\w+) (\S+)$/gm)];
  return Object.fromEntries(figures.map(([, key, value]) => [key, Number(value)]));
}

function megabytes(pid, field) {
  const match = readFileSync(`/proc/${pid}/status`, "utf8").match(`${field}:\\s*(\\d+) kB`);
  return Math.round(Number(match[1]) / 1024);
}

// Under load, resident memory is mostly the hopeless computations', which would hide a leak. So
// would the blocks that they leave in the spare pool, which an idle server soon gives back.
async function memoryAtRest({ url, pid }) {
  await until("the workers are idle", async () => (await metric(url, "workers_busy")) === 0);
  await until("the spare pool is empty", async () => (await metric(url, "spare_bytes")) === 0);
  return megabytes(pid, "VmRSS");
}

function summarise(name, rounds) {
  const total = (key) => rounds.reduce((sum, round) => sum + round[key], 0);
  const p99 = Math.max(...rounds.map((round) => round.p99));
  return { name, p99, ...Object.fromEntries(COUNTS.map((key) => [key, total(key)])) };
}

function printTable(rows) {
  const print = (cells) => console.log(`| ${cells.join(" | ")} |`);
  const titles = ["Right", "Of those, cached", "Refused", "Wrong", "Broken", "p99, worst round"];
  print(["Requests", ...titles]);
  print(["---", ...titles.map(() => "---:")]);
  for (const row of rows) {
    const counts = COUNTS.map((key) => row[key].toLocaleString("en"));
    print([row.name, ...counts, `${row.p99.toFixed(1)} ms`]);
  }
}

const seconds = Number(process.argv[2]) / ROUNDS;
assert.ok(Number.isInteger(seconds) && seconds > 0, `SOAK_SECONDS must divide by ${ROUNDS}.`);
const folder = scratchFolder();
await writeCases(folder);
const flags = Object.entries(SETTINGS).map(([name, value]) => `--${name}=${value}`);
const server = await startServer(flags);
console.log(`${ROUNDS} rounds of ${seconds} s with ${flags.join(" ")}`);
console.log(`on ${cpus().length} cores of ${cpus()[0].model}, shared with wrk\n`);

const rounds = [];
const resting = [];
while (rounds.length < ROUNDS) {
  rounds.push(await Promise.all(KINDS.map((kind) => load(server.url, folder, kind, seconds))));
  resting.push(await memoryAtRest(server));
}
const peak = megabytes(server.pid, "VmHWM");
const exitCode = await server.stop();

const rows = KINDS.map(({ name }, i) => summarise(name, rounds.map((round) => round[i])));
printTable(rows);
console.log(`\nResident memory after each round: ${resting.join(", ")} MiB.`);
console.log(`Its peak: ${peak} MiB, against a bound of ${BOUND_MB} MiB.`);

for (const { name, right, hits, refused, wrong, broken } of rows) {
  assert.equal(wrong + broken, 0, `Some ${name} requests got a wrong answer or none.`);
  assert.ok((name === "hopeless" ? refused : right) > 0, `No ${name} request was answered.`);
  if (name === "uncached") assert.ok(hits < right / 2, "The uncached requests fit in the cache.");
}
assert.ok(peak <= BOUND_MB, "Resident memory passed its bound.");
assert.ok(resting.at(-1) <= resting[0] + GROWTH_MB, "Resident memory grew.");
assert.equal(exitCode, 0, "The server did not stop cleanly.");
