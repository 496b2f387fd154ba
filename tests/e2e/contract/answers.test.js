// The client validates every response, so these tests assert only what a schema cannot.
import assert from "node:assert/strict";
import test from "node:test";
import { send, useServer } from "./client.js";
import {
  assertValid,
  operations,
  resolve,
  specification,
  specificationText,
} from "./specification.js";

const server = useServer();

const RINGS = { semigroup: [6, 9, 10], curve: ["t^4", "t^6+t^7"], singularity: ["y^2=x^2+x^3"] };
const PLANE_RINGS = { ...RINGS, semigroup: [4, 7] };
const REQUIRED = { delta: 3, tau: 3, ideal: ["x^2+y/3", "y^2"] };
const SINGULARITY_VALUES = { order_set: [["x", "y^2"]], generators: ["xy"] };

// Only branches have zeta and knot. singularities.test.js has the refusals.
const answered = operations.filter(({ path }) => !/^\/singularities\/.*\/(zeta|knot)$/.test(path));

async function ok(target) {
  const response = await server.get(target);
  assert.equal(response.status, 200, `${target}: ${response.text}`);
  return response;
}

const queryParameters = ({ parameters = [] }) =>
  parameters.map(resolve).filter((parameter) => parameter.in === "query");

const ringsFor = (path) => (path.endsWith("/knot") ? PLANE_RINGS : RINGS);
const withRing = (path) => path.replace(/\{(\w+)\}/, (_, kind) => ringsFor(path)[kind]);

function requiredBy(operation) {
  const names = queryParameters(operation).map(({ name }) => name);
  return Object.fromEntries(Object.entries(REQUIRED).filter(([name]) => names.includes(name)));
}

const firstItem = async (target) => (await ok(target)).json.items[0];

// Each word that the parameter's schema allows, or else one value that suits every ring.
function valuesOf({ name, schema }, kind) {
  if (kind === "singularity" && name in SINGULARITY_VALUES) return SINGULARITY_VALUES[name];
  const { enum: words, items } = specification.components.schemas[schema.$ref.replace("schema:", "")];
  if (words) return words;
  if (items?.enum) return [...items.enum.map((word) => [word]), items.enum];
  return [{ ...REQUIRED, offset: 1, limit: 2, index: 2, dimension: 1, order_set: [10, 12] }[name]];
}

for (const operation of answered.filter(({ path }) => path.includes("}/"))) {
  test(`${operation.path} takes each value of each parameter, and POST agrees`, async () => {
    const [, kind, route] = /\{(\w+)\}(.*)/.exec(operation.path);
    const { schema } = specification.paths[route].post.requestBody.content["application/json"];
    for (const parameter of queryParameters(operation)) {
      for (const value of valuesOf(parameter, kind)) {
        const given = { ...requiredBy(operation), [parameter.name]: value };
        if (given.order_set) delete given.tau;
        const got = await ok(`${withRing(operation.path)}?${new URLSearchParams(given)}`);
        const body = { [kind]: ringsFor(route)[kind], ...given };
        assertValid(schema, body, JSON.stringify(body));
        assert.equal((await server.post(route, body)).text, got.text);
      }
    }
  });
}

test("items have their documented keys by default", async () => {
  const common = "index order_set complement conductor";
  const solved = `${common} status dimension class parameters`;
  for (const [route, keys] of Object.entries({
    "orders?": common,
    "ideals?": `${solved} generators constraints`,
    "conditions?": `${solved} variables normal_forms conditions`,
    "conditions?equations=triangular&": `${common} parameters variables normal_forms conditions`,
    "conditions?equations=closure&": `${common} variables normal_forms conditions`,
  })) {
    assert.equal(Object.keys(await firstItem(`/semigroups/3,4/${route}tau=6`)).join(" "), keys);
  }
});

test("a level too large to list has pages, and a count where it is known", async () => {
  for (const [level, count] of [
    ["20,21/ideals?tau=380", 6564120420],
    ["20,21,22/orders?tau=200", null],
  ]) {
    const { json } = await ok(`/semigroups/${level}&limit=2`);
    assert.deepEqual([json.count, json.items[1].index], [count, 2]);
    assert.equal((await ok(json.next)).json.items[0].index, 3);
  }
});

test("classify, hilbert, zeta and knot give all their keys, or those of fields", async () => {
  for (const [route, body, keys] of [
    [
      "classify",
      { ideal: "x" },
      "ring tau order_set complement conductor generators coordinates minimal_generator_count",
    ],
    ["hilbert", { tau: 6 }, "ring tau class euler_characteristic dimension betti strata"],
    ["zeta", {}, "ring levels numerator denominator"],
    ["knot", {}, "ring names cable_pairs components linking_numbers alexander conway jones homfly superpolynomial"],
  ]) {
    const ask = async (more) =>
      (await server.post(`/${route}`, { semigroup: [3, 4], ...body, ...more })).json;
    const whole = await ask({});
    assert.equal(Object.keys(whole).join(" "), keys);
    for (const key of keys.split(" ")) {
      assert.deepEqual(await ask({ fields: [key] }), { [key]: whole[key] });
    }
  }
});

test("a sum that is hopeless by its count is refused with that count", async () => {
  const { json } = await server.get("/semigroups/30,31/zeta");
  assert.equal(json.code, "time_limit");
  assert.match(json.detail, /3814986502092304 order sets/);
});

test("every spelling of a ring gives the same bytes", async () => {
  for (const [kind, spellings] of Object.entries({
    semigroups: ["3,4", "4, 03, 7,", "3 4", "3;4", "3，4", "<3,4>", "⟨3,4⟩", "{3,4}", "e6", "E_6"],
    curves: [
      "t^4,t^6+1/2*t^7",
      "t**4, t^{6} + t^7/2",
      "(s⁴, s⁶ + 0.5s⁷)",
      "x=1+t^4, y=t^6 (1 + t/2)",
      "k[[t^4, t^6 − \\frac{-1}{2} t^7]]",
    ],
  })) {
    const bodies = new Set();
    for (const each of spellings.map(encodeURIComponent)) {
      bodies.add((await ok(`/${kind}/${each}`)).text);
    }
    assert.equal(bodies.size, 1);
  }
});

test("a body may spell lists and numbers as strings, after a byte-order mark", async () => {
  const { text } = await ok("/semigroups/3,4/hilbert?tau=6");
  for (const tau of ['"6"', "6.0"]) {
    const body = `\uFEFF{"semigroup": "3,4", "tau": ${tau}, "curve": null}`;
    assert.equal((await server.post("/hilbert", body)).text, text);
  }
});

test("following next lists a level once, and Link says the same", async () => {
  const level = "/curves/t^4,t^6+t^7/ideals?tau=16&fields=index,status";
  const items = [];
  for (let target = `${level}&limit=7`; target; ) {
    const { json, headers } = await ok(target);
    items.push(...json.items);
    target = json.next;
    assert.equal(headers.link, target ? `<${target}>; rel="next"` : undefined);
  }
  assert.equal(items.length, 25);
  assert.deepEqual(items, (await ok(level)).json.items);
  assert.deepEqual((await ok(`${level}&offset=25`)).json.items, []);
});

test("an export has a file name, and says when it is one page of several", async () => {
  const endings = { latex: "tex", singular: "sing", macaulay2: "m2" };
  for (const [format, ending] of Object.entries(endings)) {
    const target = `/semigroups/3,4/ideals?tau=6&limit=2&format=${format}`;
    const { headers, text } = await ok(target);
    assert.equal(headers["content-disposition"], `inline; filename="ideals-tau6.${ending}"`);
    assert.ok(text.split("\n")[0].endsWith(`GET ${target}`));
    assert.match(text, /one page of several: order sets 1 to 2 of 5/);
    assert.ok(text.includes(`The next page: ${/<(.*)>/.exec(headers.link)[1]}\n`));
    assert.doesNotMatch((await ok(target.replace("limit=2", "limit=5"))).text, /several/);
    const parts = { "offset=2": "from3", "index=2": "index2", "order_set=10,8": "set8-10" };
    for (const [part, suffix] of Object.entries(parts)) {
      const disposition = (await ok(`${target}&${part}`)).headers["content-disposition"];
      assert.equal(disposition, `inline; filename="ideals-tau6-${suffix}.${ending}"`);
    }
  }
});

test("a range of levels is the same table by GET and POST", async () => {
  const { schema } = specification.paths["/ideals"].post.requestBody.content["application/json"];
  for (const format of ["text", "csv", "latex"]) {
    const body = { semigroup: [3, 4], tau: "1..6", format };
    assertValid(schema, body, format);
    const { text } = await ok(`/semigroups/3,4/ideals?tau=1..6&format=${format}`);
    assert.equal((await server.post("/ideals", body)).text, text);
  }
  for (const rest of ["format=json", "format=singular", "format=csv&limit=2", "format=csv&index=1"]) {
    assert.equal((await server.get(`/semigroups/3,4/ideals?tau=1..6&${rest}`)).status, 400, rest);
  }
});

test("the ring's facts come key by key, and in each format", async () => {
  const keys = specification.components.schemas.RingFields.items.enum;
  const whole = { ...(await ok("/semigroups/3,4")).json };
  assert.ok(!("milnor" in whole || "tjurina" in whole));
  Object.assign(whole, { milnor: 6, tjurina: 6 });
  assert.deepEqual(Object.keys(whole).sort(), [...keys].sort());
  for (const key of keys) {
    assert.deepEqual((await ok(`/semigroups/3,4?fields=${key}`)).json, { [key]: whole[key] });
  }
  for (const format of specification.components.schemas.RecordFormat.enum) {
    assert.match((await ok(`/curves/t^4,t^6+t^7?format=${format}`)).text, /13/);
  }
});

test("only an empty stratum has a contradiction", async () => {
  const { items } = (await ok("/curves/t^4,t^6+t^7/ideals?tau=2&fields=contradiction")).json;
  assert.deepEqual(
    items.map(({ contradiction }) => contradiction !== null),
    [false, false, true],
  );
});

test("lists of over 10,000 numbers are null", async () => {
  const { gaps, apery, conductor } = (await ok("/semigroups/20000,20021")).json;
  assert.deepEqual([gaps, apery, conductor], [null, null, 19999 * 20020]);
});

test("the smooth branch and level 0 have the unit ideal", async () => {
  assert.equal((await ok("/semigroups/1")).json.frobenius, -1);
  assert.equal((await ok("/semigroups/1/zeta")).json.numerator.text, "1");
  assert.equal((await firstItem("/semigroups/3,4/ideals?tau=0")).generators[0].tree, 1);
  assert.equal((await ok("/semigroups/3,4/classify?ideal=1-x")).json.tau, 0);
});

test("an empty stratum has the one condition 1 = 0", async () => {
  const item = await firstItem("/curves/t^4,t^6+t^7/conditions?order_set=4,6");
  assert.equal(item.status, "empty");
  assert.deepEqual(item.class.coefficients, []);
  assert.deepEqual(item.conditions, [{ kind: "constraint", text: "1 = 0", tree: ["Equal", 1, 0] }]);
});

test("an unknown class is null, and so are the sums that hold it", async () => {
  const ring = "/semigroups/20,21,22,23,24,25,26,27";
  const { json } = await ok(`${ring}/ideals?tau=5&limit=1000&fields=status,class,dimension`);
  const unknown = json.items.filter((item) => item.class === null);
  assert.deepEqual(unknown[0], { status: "constrained", dimension: null, class: null });
  const level = (await ok(`${ring}/hilbert?tau=5`)).json;
  assert.equal(level.strata.unknown, unknown.length);
  for (const key of ["class", "euler_characteristic", "dimension", "betti"]) {
    assert.equal(level[key], null);
  }
});

test("integers in a tree become objects from 2^53 on", async () => {
  for (const [digits, tree] of [
    ["9007199254740991", 9007199254740991],
    ["9007199254740992", { num: "9007199254740992" }],
    [`-${"7".repeat(40)}/2`, ["Rational", { num: `-${"7".repeat(40)}` }, 2]],
  ]) {
    const { json } = await ok(`/semigroups/3,4/classify?ideal=x%2B(${digits})*y`);
    assert.deepEqual(json.generators[0].tree[2], ["Multiply", tree, ["Power", "t", 4]]);
    assert.equal(json.coordinates.a_3_4, digits);
  }
});

test("letters skip t, and stay distinct past z", async () => {
  const { variables } = await firstItem("/semigroups/5,7/conditions?order_set=24&names=letters");
  assert.ok(["s", "u", "z", "a1"].every((name) => variables.includes(name)));
  assert.ok(!variables.includes("t"));
});

test("Cache-Status tells a miss, a hit and a reused level apart", async () => {
  const statuses = [];
  for (const target of ["5,8/orders?tau=9", "8,5/orders?tau=09", "5,8/ideals?tau=9"]) {
    statuses.push((await ok(`/semigroups/${target}`)).headers["cache-status"]);
  }
  assert.deepEqual(statuses, [
    "punctual; fwd=miss; stored",
    "punctual; hit",
    "punctual; fwd=miss; stored; detail=level-reused",
  ]);
});

for (const operation of answered.filter(({ method }) => method === "GET")) {
  test(`${operation.path} answers HEAD, OPTIONS and If-None-Match`, async () => {
    const target = `${withRing(operation.path)}?${new URLSearchParams(requiredBy(operation))}`;
    const { headers } = await ok(target);
    const head = await send(server, "HEAD", target);
    assert.deepEqual([head.status, head.headers.etag], [200, headers.etag]);
    assert.equal((await send(server, "OPTIONS", target)).status, 204);
    if (!operation.responses[304]) return;
    assert.equal(head.headers["content-length"], headers["content-length"]);
    assert.equal((await server.get(target, { "If-None-Match": headers.etag })).status, 304);
    assert.equal((await server.get(target, { "If-None-Match": '"0"' })).status, 200);
  });
}

test("the server gives out this specification", async () => {
  assert.equal((await ok("/openapi.yaml")).text, specificationText);
});
