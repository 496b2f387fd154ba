// Runs the program under test, and its peers in a scratch folder.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";

export const folder = mkdtempSync(`${tmpdir()}/punctual-peers-`);
process.once("exit", () => rmSync(folder, { recursive: true }));

export function run(program, args, cwd = folder) {
  const options = { cwd, encoding: "utf8", input: "", timeout: 300_000, maxBuffer: 1 << 28 };
  const { error, status, stdout, stderr } = spawnSync(program, args, options);
  assert.ifError(error);
  assert.equal(status, 0, `${program} ${args.join(" ")}:\n${stdout.slice(-2000)}${stderr}`);
  return { stdout, stderr };
}

export function get(target) {
  assert.ok(process.env.PUNCTUAL_PROGRAM, "Set PUNCTUAL_PROGRAM to the path of the built program.");
  return run(process.env.PUNCTUAL_PROGRAM, ["get", target], process.cwd()).stdout;
}

export function save(name, text) {
  writeFileSync(`${folder}/${name}`, text);
  return name;
}

/** The lines that the script prints. Singular exits with 0 even after an error. */
export function singular(script) {
  const file = save("run.sing", `${script}\nquit;`);
  const { stdout, stderr } = run("Singular", ["-q", "--no-rc", file]);
  const lines = (stdout + stderr).trimEnd().split("\n");
  assert.deepEqual(lines.filter((line) => /^ +\? /.test(line)).slice(0, 5), []);
  return lines.filter((line) => !line.startsWith("// ** redefining"));
}

/** The lines that the script prints, which must load without a warning. */
export function macaulay2(script) {
  const { stdout, stderr } = run("M2", ["--script", save("run.m2", script)]);
  assert.equal(stderr, "");
  return stdout.trimEnd().split("\n");
}
