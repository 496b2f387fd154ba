import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import test from "node:test";
import { startServer } from "../../support/server.js";
import { begin, send, useServer } from "./client.js";
import { ROOT, operations, specification } from "./specification.js";

const server = useServer();

const E6 = "/semigroups/3,4";
// Minutes of work, in too few order sets to be refused by their count.
const HOPELESS = "/semigroups/3,3001,3002/hilbert?tau=";

const get = (target, headers) => () => server.get(target, headers);
const post = (target, body) => () => server.post(target, body);

const onOwnServer = (args, ask) => async () => {
  const own = await startServer(args);
  return ask(own).finally(own.stop);
};

// One worker and no queue cannot take three endless computations.
function overload(own) {
  const responses = [800, 801, 802].map((tau) => send(own, "GET", HOPELESS + tau));
  return Promise.race(responses);
}

// The server has begun on the request when it is told to stop, and gets the body only once it no
// longer answers others.
async function finishWhileStopping(own) {
  const { outgoing, response } = begin(own, "POST", "/zeta", { Expect: "100-continue" });
  await once(outgoing, "continue");
  process.kill(own.pid, "SIGTERM");
  const isUp = async () => (await fetch(`${own.url}/healthz`).catch(() => null))?.ok;
  while (await isUp());
  outgoing.end('{"semigroup": [3,4]}');
  return response;
}

// For each code, how to provoke it and what its detail must mention.
const PROBLEMS = {
  bad_request: [get(`${E6}/ideals?tau=%zz`), /%zz/],
  bad_json: [post("/ideals", "{semigroup: [3,4]}"), /line 1, column/],
  bad_parameter: [get(`${E6}/ideals?tau=-1`), /tau.*'-1'/],
  missing_parameter: [post("/hilbert", { tau: 6 }), /ring is missing/],
  unknown_parameter: [get(`${E6}/ideals?tua=6`), /'tua'.*tau/],
  repeated_parameter: [get(`${E6}/ideals?tau=6&tau=6`), /tau is given twice/],
  conflicting_parameters: [get(`${E6}/ideals?tau=6&index=1&offset=1`), /offset and index/],
  bad_semigroup: [get("/semigroups/3,four"), /character 3/],
  bad_polynomial: [get("/curves/y^2=a*x^3"), /a looks like a parameter/],
  not_found: [get(`${E6}/ideal?tau=6`), /\/ideals/],
  no_such_index: [get(`${E6}/ideals?tau=6&index=6`), /1 to 5/],
  method_not_allowed: [get("/ideals"), /POST/],
  body_too_large: [post("/ideals", " ".repeat(64 * 1024 + 1)), /64 KiB/],
  url_too_long: [get(`/semigroups/${"3,".repeat(4096)}4`), /8 KiB/],
  common_factor: [get("/semigroups/4,6"), /factor 2/],
  not_a_branch: [get("/semigroups/D4"), /more than one branch/],
  not_one_to_one: [get("/curves/t^2+t^3,(t^2+t^3)^2"), /one-to-one/],
  not_in_semigroup: [get(`${E6}/ideals?order_set=5`), /5, which is a gap/],
  wrong_codimension: [get(`${E6}/ideals?order_set=6&tau=5`), /codimension 6, not 5/],
  not_in_ring: [get(`${E6}/classify?ideal=t^3-t^5`), /order 5/],
  not_enough_terms: [get("/curves/t^4,t^6+O(t^7)"), /More terms/],
  zero_ideal: [get(`${E6}/classify?ideal=x^4-y^3`), /zero ideal/],
  misses_origin: [get("/singularities/x*y=1"), /origin/],
  infinite_codimension: [get("/singularities/x*y/classify?ideal=x"), /codimension/],
  not_reduced: [get("/singularities/x^2*y/knot"), /repeated factor/],
  not_plane: [get("/semigroups/3,4,5/knot"), /embedding dimension/],
  limit_exceeded: [get(`${E6}/ideals?tau=10001`), /10000/],
  level_too_large: [get("/semigroups/20,21/orders?tau=380&offset=3000000"), /order_set=/],
  time_limit: [
    onOwnServer(["--timeout", "0.3"], (own) => send(own, "GET", HOPELESS + 800)),
    /0\.3 s/,
  ],
  memory_limit: [
    onOwnServer(["--memory-mb", "8"], (own) =>
      send(own, "GET", "/semigroups/20,21/conditions?order_set=400"),
    ),
    /8 MB/,
  ],
  headers_too_large: [get(E6, { Cookie: "c".repeat(17 * 1024) }), /16 KiB/],
  busy: [onOwnServer(["--workers", "1", "--queue", "0", "--timeout", "2"], overload), /again/],
  stopping: [onOwnServer([], finishWhileStopping), /stopping/],
};

for (const [code, [provoke, mention]] of Object.entries(PROBLEMS)) {
  test(`${code} is as specified, and names its cause`, async () => {
    const { json, status } = await provoke();
    assert.deepEqual(
      [json.code, json.status, json.type],
      [code, status, `urn:punctual:problem:${code}`],
    );
    assert.match(json.detail, mention);
  });
}

test("every code of the specification is provoked above", () => {
  const specified = Object.entries(specification.components.schemas)
    .filter(([name]) => /.Problem$/.test(name))
    .flatMap(([, schema]) => schema.allOf[1].properties.code.enum);
  assert.deepEqual(Object.keys(PROBLEMS).sort(), specified.sort());
});

test("every route refuses a wrong method, and says which it takes", async () => {
  for (const { path, method } of operations.filter((each) => each.method !== "OPTIONS")) {
    const target = path
      .replace("{semigroup}", "3,4")
      .replace("{curve}", "t^3,t^4")
      .replace("{singularity}", "x*y");
    const { status, headers } = await send(server, "DELETE", target);
    assert.equal(status, 405, path);
    assert.ok(headers.allow.startsWith(method), path);
  }
});

// Each row of the guide's table of limits: the largest request that passes, and the next.
const sum = (terms) => Array.from({ length: terms }, (_, i) => `t^${i + 3}`).join("+");
const curve = (y) => ["/orders", { curve: ["t", y], tau: 0 }];
const LIMITS = {
  "`tau`": [10_000, (tau) => ["/orders", { semigroup: [2, 3], tau, fields: "index" }]],
  "`limit`": [10_000, (limit) => ["/orders", { semigroup: [2, 3], tau: 1, limit }]],
  "A generator of": [1e9, (n) => ["/orders", { semigroup: [3, n], tau: 0 }]],
  "The multiplicity": [1e6, (n) => ["/orders", { semigroup: [n, n + 1], tau: 0 }]],
  "The degree": [1e6, (n) => curve(`t^${n}`)],
  Terms: [2000, (n) => curve(sum(n))],
  Digits: [1000, (n) => curve(`${"7".repeat(n)}t`)],
  Nested: [32, (n) => curve(`${"(".repeat(n)}t${")".repeat(n)}`)],
};

for (const [row, [limit, requestFor]] of Object.entries(LIMITS)) {
  test(`the guide's limit holds exactly: ${row}`, async () => {
    const lines = readFileSync(`${ROOT}docs/api.md`, "utf8").split("## Limits")[1].split("\n");
    const line = lines.find((each) => each.startsWith(`| ${row}`));
    assert.equal(line.split("|")[2].trim(), limit.toLocaleString("en"));
    assert.equal((await server.post(...requestFor(limit))).status, 200);
    assert.equal((await server.post(...requestFor(limit + 1))).json.code, "limit_exceeded");
  });
}
