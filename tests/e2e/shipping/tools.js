// What the shipping tests and the soak share.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import http from "node:http";
import net from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const PROJECT = fileURLToPath(new URL("../../..", import.meta.url));
export const E6 = "/semigroups/3,4/conditions?tau=6";
export const E6_CONDITION = /"a_9_11 = a_6_8 - a_6_7\^2"/;

/** A new folder, removed when the process exits. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "punctual-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The standard output of a command that must succeed. */
export function run(command, args, options = {}) {
  const result = spawnSync(command, args, { encoding: "utf8", maxBuffer: 1 << 26, ...options });
  assert.ifError(result.error);
  assert.equal(result.status, 0, `${command} ${args.join(" ")}\n${result.stdout}${result.stderr}`);
  return result.stdout;
}

export async function freePort() {
  const server = net.createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Unlike fetch, this sends the target byte for byte and leaves the body compressed. */
export function send(url, path, { body, method = body ? "POST" : "GET", ...options } = {}) {
  return new Promise((resolve, reject) => {
    const settings = { path, method, agent: false, maxHeaderSize: 1 << 16, ...options };
    const request = http.request(url, settings, (response) => {
      const chunks = [];
      response.on("data", (chunk) => chunks.push(chunk)).on("error", reject);
      response.on("end", () => {
        const bytes = Buffer.concat(chunks);
        const { statusCode: status, headers } = response;
        resolve({ status, headers, bytes, text: `${bytes}` });
      });
    });
    request.on("error", reject).end(body);
  });
}

/** Waits until `condition` holds without throwing. */
export async function until(description, condition) {
  for (let attempt = 0; attempt < 1200; attempt++) {
    if (await condition().catch(() => false)) return;
    await sleep(50);
  }
  assert.fail(`Gave up waiting until ${description}.`);
}

export function untilHealthy(url, prefix = "") {
  return until(`${url} is up`, async () => (await send(url, `${prefix}/healthz`)).status === 200);
}

/** The sum of the series of /metrics that begin with `punctual_${name}` as a whole word. */
export async function metric(url, name) {
  const { text } = await send(url, "/metrics");
  const series = [...text.matchAll(new RegExp(`^punctual_${name}\\b.* (\\S+)$`, "gm"))];
  assert.notEqual(series.length, 0, `There is no metric ${name}.`);
  return series.reduce((sum, match) => sum + Number(match[1]), 0);
}
