// `make install` from a git clone and from the package, with the sources then removed.
import assert from "node:assert/strict";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join } from "node:path";
import { test } from "node:test";
import { startServer } from "../../support/server.js";
import { E6, E6_CONDITION, PROJECT, run, scratchFolder, send } from "./tools.js";

// A bare environment keeps out the settings of the make that runs this. -O0 only saves time.
function make(cwd, args, PATH = process.env.PATH) {
  const options = ["--silent", `--jobs=${availableParallelism()}`, "CFLAGS=-O0"];
  return run("make", [...options, ...args], { cwd, env: { PATH } });
}

const filesOf = (folder) => run("find", [folder, "-type", "f", "-printf", "%P\n"]).split("\n");

function assertCommandsWork(prefix) {
  const env = { PATH: `${prefix}/bin:${process.env.PATH}`, LC_ALL: "C.UTF-8" };
  const bash = (script, ...args) => run("bash", ["-ec", script, "bash", ...args], { cwd: "/", env });
  assert.match(bash("punctual conditions E6 --tau 6"), /a_9_11 = a_6_8 - a_6_7\^2/);

  // Every example in the installed manual page runs.
  const page = readFileSync(join(prefix, "share/man/man1/punctual.1"), "utf8");
  const plain = page.replaceAll("\\-", "-").replaceAll("\\(aq", "'").replaceAll("\\(ha", "^");
  const examples = [...plain.matchAll(/^\.EX\n(.*)/gm)].map(([, command]) => command);
  assert.ok(examples.length >= 8);
  for (const example of examples) assert.notEqual(bash(example), "", example);

  const script = 'source "$1"; shift; COMP_WORDS=(punctual "$@"); COMP_CWORD=$#; _punctual; echo "${COMPREPLY[*]}"';
  const complete = (...words) => bash(script, join(prefix, "share/bash-completion/completions/punctual"), ...words).trim();
  assert.equal(complete("id"), "ideals");
  assert.equal(complete("ideals", "E6", "--or"), "--order-set");
  assert.equal(complete("ideals", "E6", "--format", "=", "si"), "singular");
  assert.equal(complete("ideals", "E6", "--fields", "index,dim"), "index,dimension");
  assert.equal(complete("serve", "--po"), "--port");
}

async function assertWorks(prefix) {
  const files = filesOf(prefix);
  for (const file of ["share/punctual/nginx.conf", "share/doc/punctual/docs/deployment.md"])
    assert.ok(files.includes(file), file);
  assert.equal(files.filter((file) => /\.[ach]$/.test(file)).join(), "");

  process.env.PUNCTUAL_PROGRAM = join(prefix, "bin/punctual");
  assert.match(run(process.env.PUNCTUAL_PROGRAM, ["get", E6], { cwd: "/" }), E6_CONDITION);
  assertCommandsWork(prefix);
  const server = await startServer();
  try {
    assert.match((await send(server.url, E6)).text, E6_CONDITION);
    assert.match((await send(server.url, "/")).text, /<title>/);
    const specification = readFileSync(join(prefix, "share/punctual/openapi.yaml"), "utf8");
    assert.equal((await send(server.url, "/openapi.yaml")).text, specification);
  } finally {
    await server.stop();
  }
}

const skip = !existsSync(join(PROJECT, ".git")) && "this is not a git checkout";

test("installed from a git clone, it runs with the sources gone", { skip }, async () => {
  const [sources, prefix] = [scratchFolder(), scratchFolder()];
  run("git", ["clone", "--quiet", PROJECT, sources]);
  make(sources, ["install", `PREFIX=${prefix}`]);
  assert.equal(run("git", ["status", "--porcelain"], { cwd: sources }), "");
  rmSync(sources, { recursive: true });
  await assertWorks(prefix);

  make(PROJECT, ["uninstall", `PREFIX=${prefix}`]);
  assert.deepEqual(filesOf(prefix), [""]);
});

test("installed from the package, without git, it runs with the sources gone", async () => {
  const folder = scratchFolder();
  const archive = make(PROJECT, ["dist", `BUILD=${folder}`]).trim();
  const name = basename(archive, ".tar.gz");
  run("tar", ["--extract", "--file", archive, "--directory", folder]);
  const sources = join(folder, name);
  const strays = filesOf(sources).filter((file) => /^(build|\.git)\/|node_modules/.test(file));
  assert.deepEqual(strays, []);

  writeFileSync(join(folder, "git"), '#!/bin/sh\ntouch "$0.called"\nexit 127\n', { mode: 0o755 });
  const stage = join(folder, "staged files");
  const args = ["install", "dist", `DESTDIR=${stage}`, "PREFIX=/opt/punctual"];
  make(sources, args, `${folder}:${process.env.PATH}`);
  assert.ok(existsSync(join(sources, `build/${name}.tar.gz`)));
  assert.ok(!existsSync(join(folder, "git.called")));
  rmSync(sources, { recursive: true });

  const prefix = join(stage, "opt/punctual");
  await assertWorks(prefix);
  assert.equal(run(join(prefix, "bin/punctual"), ["--version"]), `${name.replace("-", " ")}\n`);
});
