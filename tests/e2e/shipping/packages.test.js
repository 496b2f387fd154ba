// What make does about missing libraries, on a PATH of stand-ins that record their calls. The real
// apt is used when the image is built, by the same script.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { PROJECT, run, scratchFolder } from "./tools.js";

const STAND_INS = {
  // GMP and cmocka are missing, and stay so, which stops make before it builds anything.
  cc: 'read -r line; case $line in *gmp.h* | *cmocka.h*) exit 1 ;; esac',
  "fy-tool": "",
  "apt-get": 'echo "apt-get $*" >>"$CALLS"',
  sudo: 'printf "sudo " >>"$CALLS"; exec "$@"',
  id: 'echo "$USER_ID"',
};

function make(args, { without = [], user = 0 } = {}) {
  const folder = scratchFolder();
  for (const tool of ["make", "env"])
    symlinkSync(run("sh", ["-c", `command -v ${tool}`]).trim(), join(folder, tool));
  for (const [name, script] of Object.entries(STAND_INS))
    if (!without.includes(name))
      writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  const CALLS = join(folder, "calls");
  writeFileSync(CALLS, "");
  const env = { PATH: folder, CALLS, USER_ID: user };
  const options = { cwd: PROJECT, env, encoding: "utf8" };
  const result = spawnSync("make", [`BUILD=${folder}/build`, ...args], options);
  return { ...result, calls: readFileSync(CALLS, "utf8") };
}

test("plain make and make install name what is missing, and install nothing", () => {
  for (const args of [[], ["install"]]) {
    const { status, stderr, calls } = make(args);
    assert.notEqual(status, 0);
    assert.match(stderr, /^Missing packages: libgmp-dev$/m);
    assert.equal(calls, "");
  }
});

test("make run installs only what the program lacks", () => {
  assert.match(make(["run"]).calls, /^apt-get update.*\napt-get install .*=\d+ libgmp-dev\n$/);
});

test("make test also installs cmocka, through sudo when it is not root", () => {
  const { calls } = make(["test"], { user: 1000 });
  const expected = /^sudo apt-get update.*\nsudo apt-get install .* libgmp-dev libcmocka-dev\n$/;
  assert.match(calls, expected);
});

test("without apt, or without sudo, make run says what to do", () => {
  assert.match(make(["run"], { without: ["apt-get"] }).stderr, /libgmp-dev\n.*equivalents/);
  const { stderr, calls } = make(["run"], { without: ["sudo"], user: 1000 });
  assert.match(stderr, /As root, run: apt-get install libgmp-dev$/m);
  assert.equal(calls, "");
});

test("reading the makefiles needs no program but make", () => {
  const { status, stderr } = make(["--dry-run", "clean"], { without: Object.keys(STAND_INS) });
  assert.equal(stderr, "");
  assert.equal(status, 0);
});
