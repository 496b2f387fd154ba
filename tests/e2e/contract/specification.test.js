// The specification itself: its examples, its strictness, and what other tools make of it.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import test from "node:test";
import { promisify } from "node:util";
import { parse } from "yaml";
import { startServer } from "../../support/server.js";
import { useServer } from "./client.js";
import {
  ROOT,
  assertConforms,
  operations,
  resolve,
  specification,
  specificationText,
} from "./specification.js";

const server = useServer();

async function run(tool, args, cwd) {
  const env = { ...process.env, REDOCLY_TELEMETRY: "off", REDOCLY_SUPPRESS_UPDATE_NOTICE: "true" };
  const path = `${ROOT}tests/node_modules/.bin/${tool}`;
  const { stdout } = await promisify(execFile)(path, args, { cwd, env }).catch((error) =>
    assert.fail(`${tool} failed:\n${error.stdout}${error.stderr}`),
  );
  return stdout;
}

test("each example of a response is what the server answers", async () => {
  const responses = new Set(operations.flatMap((o) => Object.values(o.responses).map(resolve)));
  const examples = [...responses]
    .flatMap(({ content = {} }) => Object.values(content))
    .flatMap(({ examples = {} }) => Object.values(examples));
  assert.ok(examples.length >= 15);
  for (const { summary, value } of examples) {
    const { json, text } = await server.get(summary.replace("GET ", ""));
    assert.deepEqual(json ?? text, value, summary);
  }
});

test("each example of a request is answered", async () => {
  for (const { path, requestBody } of operations.filter(({ method }) => method === "POST")) {
    const { example } = requestBody.content["application/json"];
    assert.equal((await server.post(path, example)).status, 200, path);
  }
});

test("the specification and the citation have the program's version", async () => {
  const { version } = (await server.get("/healthz")).json;
  assert.equal(specification.info.version, version);
  assert.equal(parse(readFileSync(`${ROOT}CITATION.cff`, "utf8")).version, version);
});

test("a spoilt response does not validate", async () => {
  const target = "/semigroups/3,4/conditions?tau=6&index=5";
  const response = await server.get(target);
  const refuses = (change, what) => {
    const check = () => assertConforms("GET", target, { ...response, ...change });
    assert.throws(check, /The \d+ for/, what);
  };
  for (const [from, to] of [
    ['"tau":6', '"tau":"6"'],
    ['"count":5,', ""],
    ['"delta":3', '"delta":3,"genus":3'],
    ['"index":5', '"index":5,"generators":[]'],
    ['"affine"', '"empty"'],
    ['"dimension":3', '"dimension":null'],
    ['"variable":"a_9_11",', ""],
    ['["Power","a_6_7",2]', '["Power","a_6_7"]'],
    ['["Power","a_6_7",2]', '["Sqrt","a_6_7"]'],
    ['["Add","a_6_8"', '["Add",9007199254740992'],
    ['["Add","a_6_8"', '["Add","Add"'],
  ]) {
    refuses({ text: response.text.replace(from, to) }, to);
  }
  refuses({ headers: { ...response.headers, etag: undefined } });
  refuses({ headers: { ...response.headers, server: "punctual" } });
  refuses({ status: 201 });
});

test("Redocly's strict rules find nothing", async () => {
  await run("redocly", ["lint", "--config", "tests/e2e/contract/redocly.yaml", "openapi.yaml"], ROOT);
});

test("a generated TypeScript client compiles and makes calls", async (context) => {
  const folder = mkdtempSync(`${tmpdir()}/punctual-client-`);
  context.after(() => rmSync(folder, { recursive: true }));
  symlinkSync(`${ROOT}tests/node_modules`, `${folder}/node_modules`);
  copyFileSync(`${ROOT}tests/e2e/contract/typed-client.mts`, `${folder}/client.mts`);
  await run("openapi-typescript", [`${ROOT}openapi.yaml`, "--output", "punctual.mts"], folder);
  const options = "--strict --module nodenext --target es2022 --skipDefaultLibCheck";
  await run("tsc", [...options.split(" "), "client.mts"], folder);
  const { ask } = await import(`${folder}/client.mjs`);
  assert.deepEqual(await ask(server.url), {
    solved: ["a_9_11", "a_10_11"],
    betti: [1, 1, 2, 1],
    tau: 2,
    code: "common_factor",
    script: "//",
  });
});

test("the JSON is the YAML, under a base path too, and `get` prints it and /docs", async (context) => {
  const mounted = await startServer(["--base-path", "/maths"]);
  context.after(mounted.stop);
  const expected = parse(specificationText);
  assert.deepEqual((await server.get("/openapi.json")).json, expected);
  expected.servers[0].url = "/maths";
  assert.deepEqual(await (await fetch(`${mounted.url}/maths/openapi.json`)).json(), expected);
  for (const target of ["/openapi.json", "/docs"]) {
    const { stdout } = await promisify(execFile)(process.env.PUNCTUAL_PROGRAM, ["get", target]);
    assert.equal(stdout, (await server.get(target)).text);
  }
});
