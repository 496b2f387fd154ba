// Checks responses against openapi.yaml.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import Ajv from "ajv/dist/2020.js";
import { parse } from "yaml";

export const ROOT = fileURLToPath(new URL("../../../", import.meta.url));
export const specificationText = readFileSync(`${ROOT}openapi.yaml`, "utf8");

// Each reference is made absolute, so that any schema in the file compiles on its own.
export const specification = parse(specificationText, (key, value) =>
  key === "$ref" ? value.replace(/^#\/components\/schemas\//, "schema:") : value,
);

const ajv = new Ajv({ strictTypes: false, strictTuples: false, code: { optimize: false } });
for (const [name, schema] of Object.entries(specification.components.schemas)) {
  ajv.addSchema(schema, `schema:${name}`);
}

const FRAMING_HEADERS = ["connection", "content-length", "content-type", "date", "keep-alive"];

export function resolve(node) {
  const [, kind, name] = /^#\/components\/(\w+)\/(\w+)$/.exec(node.$ref ?? "") ?? [];
  return kind ? specification.components[kind][name] : node;
}

export function assertValid(schema, value, what) {
  const validate = ajv.compile(schema);
  assert.ok(validate(value), `${what}: ${ajv.errorsText(validate.errors)}`);
}

export const operations = Object.entries(specification.paths).flatMap(([path, item]) =>
  ["get", "post", "options"]
    .filter((method) => item[method])
    .map((method) => ({ path, method: method.toUpperCase(), ...item[method] })),
);

// A wrong method gets the path's own operation, and an unknown path one that can answer 404.
export function operationFor(method, target) {
  const path = target
    .split("?")[0]
    .replace(/^\/(semigroup|curve)s\/[^/]+/, "/$1s/{$1}")
    .replace(/^\/singularities\/[^/]+/, "/singularities/{singularity}");
  if (method === "OPTIONS") return operations.find((operation) => operation.method === method);
  return (
    operations.find((operation) => operation.path === path) ??
    operations.find((operation) => operation.responses[404])
  );
}

function assertHeaders(declared, headers, what) {
  const known = [...FRAMING_HEADERS];
  for (const [name, node] of Object.entries(declared)) {
    const { required, schema } = resolve(node);
    const value = headers[name.toLowerCase()];
    known.push(name.toLowerCase());
    if (value === undefined) assert.ok(!required, `${what} lacks ${name}`);
    else assertValid(schema, schema.type === "integer" ? Number(value) : value, `${what}, ${name}`);
  }
  const undeclared = Object.keys(headers).filter((name) => !known.includes(name));
  assert.deepEqual(undeclared, [], `${what} has undeclared headers`);
}

export function assertConforms(method, target, { status, headers, text }) {
  const what = `The ${status} for ${method} ${target.slice(0, 200)}`;
  const node = operationFor(method, target).responses[status];
  assert.ok(node, `${what} is not declared`);
  const declared = resolve(node);
  assertHeaders(declared.headers, headers, what);
  if (!declared.content) return assert.equal(text, "", `${what} has a body`);
  const type = headers["content-type"].split(";")[0];
  assert.ok(declared.content[type], `${what} has the undeclared type ${type}`);
  if (method === "HEAD") return;
  assertValid(declared.content[type].schema, type.endsWith("json") ? JSON.parse(text) : text, what);
}
