// Runs the examples in README.md and docs/. A fenced `console` block holds "$ command" lines, each
// followed by its output, in which … matches anything. A command continues after a final \ or |.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { resolve } from "node:path";
import test from "node:test";
import { promisify } from "node:util";
import { startServer } from "../../support/server.js";
import { ROOT } from "./specification.js";

function examplesIn(markdown) {
  const blocks = [...markdown.matchAll(/^( *)```console\n([^]*?)^\1```/gm)];
  return blocks.flatMap(([, indent, indented]) => {
    const block = indented.replace(new RegExp(`^${indent}`, "gm"), "");
    assert.ok(block.startsWith("$ "), `A console block starts with a command:\n${block}`);
    return block
      .split(/^\$ /m)
      .slice(1)
      .map((text) => /^((?:.*[\\|]\n)*.*)\n([^]*)/.exec(text).slice(1));
  });
}

// HTTP's carriage returns, and spaces at the end of a line, cannot be seen in a manual.
const visible = (text) => text.replace(/[ \r]+$/gm, "").trimEnd();

function matches(output, expected) {
  const pieces = visible(expected)
    .split("…")
    .map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`^${pieces.join("[^]*")}$`).test(visible(output));
}

// A folder to run in, where `build/punctual` and `punctual` are the program under test.
function makeFolder(context) {
  const folder = mkdtempSync(`${tmpdir()}/punctual-manual-`);
  context.after(() => rmSync(folder, { recursive: true }));
  mkdirSync(`${folder}/build`);
  symlinkSync(resolve(process.env.PUNCTUAL_PROGRAM), `${folder}/build/punctual`);
  // A terminal shows no progress meter where curl writes to it.
  writeFileSync(`${folder}/.curlrc`, "silent\nshow-error\nnoproxy = *\n");
  return folder;
}

async function outputOf(command, folder) {
  const env = { ...process.env, PATH: `${folder}/build:${process.env.PATH}`, CURL_HOME: folder };
  const options = { cwd: folder, env, timeout: 60_000 };
  const running = promisify(execFile)("bash", ["-c", `exec 2>&1\n${command}`], options);
  running.child.stdin.end();
  // An example may show a failure, so only its output counts.
  return (await running.catch((failure) => failure)).stdout;
}

test("examples are found, and compared exactly but for …", () => {
  assert.deepEqual(examplesIn("```sh\nmake\n```\n```console\n$ a \\\n  b\n1\n$ c\n```\n"), [
    ["a \\\n  b", "1\n"],
    ["c", ""],
  ]);
  assert.ok(matches("[1,\n2,3]\n", "[1…3]\n"));
  assert.ok(!matches("[1,2,3] ok", "[1…3]") && !matches("1x2", "1.2") && !matches("oops", ""));
});

const pages = [
  ...readdirSync(ROOT).filter((name) => name === "README.md"),
  ...readdirSync(`${ROOT}docs`).map((name) => `docs/${name}`),
].filter((name) => name.endsWith(".md"));

for (const page of pages) {
  const examples = examplesIn(readFileSync(ROOT + page, "utf8"));
  if (examples.length === 0) continue;
  // Each page has a server of its own, so its examples start from an empty cache.
  test(`the examples in ${page} run as written`, async (context) => {
    const server = await startServer();
    context.after(server.stop);
    const folder = makeFolder(context);
    for (const [command, expected] of examples) {
      await context.test(command, async () => {
        const here = command.replace(/(localhost|127\.0\.0\.1):8080/g, new URL(server.url).host);
        const output = await outputOf(here, folder);
        assert.ok(matches(output, expected), `Expected:\n${expected}\nGot:\n${output}`);
      });
    }
  });
}
