// The program and openapi.yaml have the same routes, parameters, words, fields and error codes.
// Each catalogue is a set of lines, such as "GET /curves/{curve}/ideals format=csv".
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import test from "node:test";
import { useServer } from "./client.js";
import { ROOT, specification } from "./specification.js";

const server = useServer();

const RINGS = {
  "/semigroups/{semigroup}": "/semigroups/3,4",
  "/curves/{curve}": "/curves/t^3,t^4",
  "/singularities/{singularity}": "/singularities/x*y",
};
const FAMILIES = ["/branches", "/semigroups"];
const REQUIRED = { tau: 1, ideal: "x", delta: 1 };
const RING_KEYS = ["semigroup", "curve", "singularity"];

/** The program's commands that are routes, as the ends of their paths. */
function routesInHelp() {
  const help = execFileSync(process.env.PUNCTUAL_PROGRAM, ["--help"], { encoding: "utf8" });
  const [, commands] = /COMMAND \[RING.*\n\n([^]*?)\n\n/.exec(help);
  return commands.match(/(?<=^ {2})\w+/gm).map((name) => (name === "ring" ? "" : `/${name}`));
}

/** A refusal lists what would have been accepted. */
async function linesOfRoute(name, ask) {
  const listed = async (given, pattern) => pattern.exec((await ask(given)).json.detail)?.[1].split(/, | and /);
  const parameters = await listed({ colour: "red" }, /(?:are:|, only) (.*?)\./);
  const required = Object.fromEntries(Object.entries(REQUIRED).filter(([key]) => parameters.includes(key)));
  const lines = [name];
  for (const parameter of parameters.filter((each) => !RING_KEYS.includes(each))) {
    const words = (await listed({ ...required, [parameter]: "red" }, /takes one(?: or more)? of: (.*?)\./)) ?? [];
    lines.push(`${name} ${parameter}`, ...words.map((word) => `${name} ${parameter}=${word}`));
    if (parameter === "fields") lines.push(...words.map((word) => `${name} gives ${word}`));
  }
  return lines;
}

// No answer lists the error codes, so they are read from their table.
function codesIn(file, pattern) {
  const rows = [...readFileSync(ROOT + file, "utf8").matchAll(pattern)];
  return rows.map(([, status, code]) => `error ${status} ${code}`);
}

async function readProgram() {
  const lines = codesIn("api/base/problem.c", /\{(\d{3}), "(\w+)"/g);
  for (const route of routesInHelp()) {
    if (FAMILIES.includes(route)) {
      const get = (given) => server.get(`${route}?${new URLSearchParams(given)}`);
      lines.push(...(await linesOfRoute(`GET ${route}`, get)));
      continue;
    }
    for (const [path, ring] of Object.entries(RINGS)) {
      const get = (given) => server.get(`${ring}${route}?${new URLSearchParams(given)}`);
      lines.push(...(await linesOfRoute(`GET ${path}${route}`, get)));
    }
    const post = (given) => server.post(route, { semigroup: [3, 4], ...given });
    if (route) lines.push(...(await linesOfRoute(`POST ${route}`, post)));
  }
  return new Set(lines);
}

function readSpecification({ paths, components }) {
  const follow = (node) => {
    if (!node.$ref) return node;
    const [kind, name] = node.$ref.replace("schema:", "schemas/").split("/").slice(-2);
    return follow(components[kind][name]);
  };
  const propertiesOf = (node) => {
    const { allOf = [], oneOf = [], anyOf = [], properties } = follow(node);
    return Object.assign({}, ...[...allOf, ...oneOf, ...anyOf].map(propertiesOf), properties);
  };
  const propertiesOfJson = (node) => propertiesOf(follow(node).content["application/json"].schema);
  const wordsOf = (node) =>
    follow(node).type === "boolean" ? ["false", "true", "no", "yes"] : (follow(follow(node).items ?? node).enum ?? []);

  const linesOfOperation = (name, { parameters = [], requestBody, responses }) => {
    const query = parameters.map(follow).filter((each) => each.in === "query");
    const taken = requestBody
      ? Object.entries(propertiesOfJson(requestBody)).filter(([key]) => !RING_KEYS.includes(key))
      : query.map((each) => [each.name, each.schema]);
    const answer = propertiesOfJson(responses[200]);
    const given = answer.items ? propertiesOf(answer.items.items) : answer;
    return [
      name,
      ...taken.map(([key]) => `${name} ${key}`),
      ...taken.flatMap(([key, schema]) => wordsOf(schema).map((word) => `${name} ${key}=${word}`)),
      ...Object.keys(given).map((key) => `${name} gives ${key}`),
    ];
  };

  const lines = Object.entries(paths).flatMap(([path, { get, post }]) => [
    ...(get && (path.includes("{") || FAMILIES.includes(path)) ? linesOfOperation(`GET ${path}`, get) : []),
    ...(post ? linesOfOperation(`POST ${path}`, post) : []),
  ]);
  for (const name of Object.keys(components.schemas).filter((each) => /.Problem$/.test(each))) {
    const { status, code } = propertiesOf(components.schemas[name]);
    lines.push(...code.enum.map((each) => `error ${status.const} ${each}`));
  }
  return new Set(lines);
}

let catalogue;

async function differencesFrom(document) {
  const [program, specified] = [await (catalogue ??= readProgram()), readSpecification(document)];
  return [
    ...[...program].filter((line) => !specified.has(line)).map((line) => `not specified: ${line}`),
    ...[...specified].filter((line) => !program.has(line)).map((line) => `not built: ${line}`),
  ];
}

test("the program and the specification have the same catalogue", async () => {
  assert.deepEqual(await differencesFrom(specification), []);
});

test("the guide has the specification's error codes", () => {
  const specified = [...readSpecification(specification)].filter((line) => line.startsWith("error"));
  assert.deepEqual(codesIn("docs/api.md", /^\| (\d{3}) \| `(\w+)`/gm).sort(), specified.sort());
});

const remove = (list, item) => list.splice(list.indexOf(item), 1);
const codesOf = (schema) => schema.allOf[1].properties.code.enum;
const ZETA = "/curves/{curve}/zeta";

// The difference that must be found, and the damage to the paths or the schemas that causes it.
const SPOILT = {
  "not specified: POST /knot": (paths) => delete paths["/knot"],
  "not built: POST /link": (paths) => (paths["/link"] = paths["/knot"]),
  [`not specified: GET ${ZETA} notation`]: (paths) => (paths[ZETA].get.parameters = []),
  [`not built: GET ${ZETA} limit`]: (paths) =>
    paths[ZETA].get.parameters.push({ $ref: "#/components/parameters/Limit" }),
  "not built: POST /zeta colour": (_, { ZetaRequest }) => (ZetaRequest.properties = { colour: {} }),
  "not specified: POST /ideals format=csv": (_, { Format }) => remove(Format.enum, "csv"),
  "not built: POST /ideals format=pdf": (_, { Format }) => Format.enum.push("pdf"),
  "not specified: POST /knot fields=homfly": (_, { KnotFields }) => remove(KnotFields.items.enum, "homfly"),
  "not built: POST /knot fields=genus": (_, { KnotFields }) => KnotFields.items.enum.push("genus"),
  "not specified: POST /knot gives homfly": (_, { Knot }) => delete Knot.properties.homfly,
  "not built: POST /knot gives genus": (_, { Knot }) => (Knot.properties.genus = {}),
  "not specified: error 503 busy": (_, { UnavailableProblem }) => remove(codesOf(UnavailableProblem), "busy"),
  "not built: error 404 busy": (_, { NotFoundProblem }) => codesOf(NotFoundProblem).push("busy"),
};

for (const [difference, spoil] of Object.entries(SPOILT)) {
  test(`a spoilt specification is caught, as "${difference}"`, async () => {
    const copy = structuredClone(specification);
    spoil(copy.paths, copy.components.schemas);
    assert.ok((await differencesFrom(copy)).includes(difference));
  });
}
