// Builds the Dockerfile with buildah, on the tree from base-tree.sh, and runs what comes out.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { before, test } from "node:test";
import { E6, E6_CONDITION, freePort, metric, PROJECT, run, scratchFolder } from "./tools.js";
import { send, untilHealthy } from "./tools.js";

const storage = scratchFolder();
const STORE = ["--storage-driver=vfs", `--root=${storage}/root`, `--runroot=${storage}/run`];
const RUN = [...STORE, "run", "--isolation=chroot"];
const buildah = (...args) => run("buildah", [...STORE, ...args]).trim();

let container, tree, config, command;

before(() => {
  const base = buildah("from", "scratch");
  buildah("add", base, resolve(process.env.PUNCTUAL_BASE_TREE), "/");
  buildah("config", "--env=PATH=/usr/sbin:/usr/bin:/sbin:/bin", base);
  buildah("commit", "--rm", "--disable-compression", base, "localhost/base");
  // The OCI format has no place for a health check.
  const options = ["--isolation=chroot", "--format=docker", "--pull-never"];
  buildah("build", ...options, "--build-arg=BASE_IMAGE=localhost/base", "--tag=punctual", PROJECT);
  container = buildah("from", "--pull-never", "localhost/punctual");
  tree = buildah("mount", container);
  config = JSON.parse(buildah("inspect", "--type=image", "localhost/punctual")).Docker.config;
  command = [...config.Entrypoint, ...config.Cmd];
});

// buildah runs the program under a chain of helpers.
function lastDescendant(pid) {
  const child = spawnSync("pgrep", ["--parent", pid], { encoding: "utf8" }).stdout.split("\n")[0];
  return child ? lastDescendant(Number(child)) : pid;
}

/** `launch` gives the command line for a port. `stop` signals the server itself, as engines do. */
async function start(context, launch) {
  const port = await freePort();
  const [program, ...args] = launch(port);
  const child = spawn(program, args, { stdio: ["ignore", "pipe", "inherit"] });
  const server = { port, url: `http://127.0.0.1:${port}`, log: "" };
  child.stdout.on("data", (chunk) => (server.log += chunk));
  const exited = once(child, "close");
  server.stop = async () => {
    if (child.exitCode === null && !child.signalCode) process.kill(lastDescendant(child.pid));
    return (await exited)[0];
  };
  context.after(server.stop);
  await untilHealthy(server.url);
  server.pid = lastDescendant(child.pid);
  return server;
}

function startContainer(context) {
  const launch = (port) => ["buildah", ...RUN, `--env=PORT=${port}`, container, "--", ...command];
  return start(context, launch);
}

// `buildah run` with chroot isolation has no read-only option and always shows the machine's own
// /sys, so for those two the image's files are run directly, in a mount namespace of their own.
function startReadOnly(context, root) {
  const script = 'mount --bind -o ro "$0" "$0" && exec chroot --userspec="$@"';
  return start(context, (port) => [
    ...["env", `PORT=${port}`, "PUNCTUAL_HOST=127.0.0.1", "unshare", "--mount"],
    ...["sh", "-c", script, root, config.User, root, ...command],
  ]);
}

test("the image is small and has no shell", (context) => {
  const megabytes = parseInt(run("du", ["--summarize", "--bytes", tree])) / 1e6;
  context.diagnostic(`the image holds ${megabytes.toFixed(1)} MB`);
  assert.ok(megabytes < 25);
  const programs = run("find", [tree, "-type", "f", "-path", "*bin/*", "-printf", "%P\n"]);
  assert.equal(programs, "usr/local/bin/punctual\n");
});

test("it answers on PORT at every address, not as root, and SIGTERM exits 0", async (context) => {
  const server = await startContainer(context);
  assert.match((await send(server.url, E6)).text, E6_CONDITION);
  const katex = await send(`http://127.0.0.2:${server.port}`, "/assets/katex/katex.min.js");
  assert.equal(katex.status, 200);

  const status = readFileSync(`/proc/${server.pid}/status`, "utf8");
  assert.match(status, /^Name:\tpunctual$/m);
  assert.match(status, /^Uid:(\t65532){4}$/m);
  assert.equal(await server.stop(), 0);
  assert.ok(server.log.includes(`"target":"${E6}"`));
});

test("its health check passes while the server is up, and only then", async (context) => {
  const server = await startContainer(context);
  const [form, ...check] = config.Healthcheck.Test;
  assert.equal(form, "CMD");
  const args = [...RUN, `--env=PORT=${server.port}`, container, "--", ...check];
  run("buildah", args);
  await server.stop();
  assert.equal(spawnSync("buildah", args).status, 1);
  // buildah relays a program's output, and can lose it when the program ends at once.
  const direct = [`PORT=${server.port}`, "chroot", `--userspec=${config.User}`, tree, ...check];
  const failure = spawnSync("env", direct, { encoding: "utf8" });
  assert.equal(failure.status, 1);
  assert.match(failure.stderr, /did not answer 200/);
});

test("its defaults fit the limits in a stand-in for a container's cgroup", async (context) => {
  const root = join(scratchFolder(), "root");
  run("cp", ["--archive", tree, root]);
  for (const [file, text] of [
    ["proc/self/cgroup", "0::/\n"],
    ["sys/fs/cgroup/cpu.max", "50000 100000\n"],
    ["sys/fs/cgroup/memory.max", `${256 << 20}\n`],
  ]) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  const { url } = await startReadOnly(context, root);
  assert.equal(await metric(url, "workers"), 1);
  assert.ok((await metric(url, "memory_limit_bytes")) < 256 << 20);
  assert.match((await send(url, E6)).text, E6_CONDITION);
});

test("it works on a read-only file system", async (context) => {
  const server = await startReadOnly(context, tree);
  assert.match(readFileSync(`/proc/${server.pid}/mounts`, "utf8"), /^\S+ \/ \S+ ro,[^\n]*\n$/);
  assert.match((await send(server.url, E6)).text, E6_CONDITION);
  assert.equal((await send(server.url, "/")).status, 200);
  assert.equal(await server.stop(), 0);
});
