// Real nginx over two replicas. A third server, asked directly, says what the right answers are.
import assert from "node:assert/strict";
import { once } from "node:events";
import http from "node:http";
import { after, before, test } from "node:test";
import { gunzipSync } from "node:zlib";
import { startServer } from "../../support/server.js";
import { startProxy } from "./nginx.js";
import { E6, E6_CONDITION, metric, send, until } from "./tools.js";

let replicas, reference, proxy;

before(async () => {
  replicas = await Promise.all([startServer(["--timeout", "5"]), startServer(["--timeout", "5"])]);
  reference = await startServer();
  proxy = await startProxy(replicas);
});

after(() => Promise.all([proxy, reference, ...replicas].map((server) => server?.stop())));

// Each request comes from a loopback address of its own, to stay clear of the rate limit.
let visitors = 0;
function ask(target, options) {
  visitors++;
  const localAddress = `127.1.${visitors >> 7}.${1 + (visitors & 127)}`;
  return send(proxy.url, target, { localAddress, ...options });
}

async function askAndCompare(target, options) {
  const actual = await ask(target, options);
  const expected = await send(reference.url, target, options);
  assert.equal(actual.status, expected.status, actual.text);
  assert.equal(actual.text, expected.text);
  for (const name of ["link", "cache-control", "punctual-note", "punctual-ring"])
    assert.equal(actual.headers[name], expected.headers[name], name);
  return actual;
}

const post = (object) => ({ body: JSON.stringify(object) });
const range = (from, count) => Array.from({ length: count }, (_, i) => from + i);

async function lookups({ url }) {
  return (await metric(url, "cache_hits_total")) + (await metric(url, "cache_misses_total"));
}

async function replicaOf(target, options) {
  const earlier = await Promise.all(replicas.map(lookups));
  assert.equal((await askAndCompare(target, options)).status, 200, target);
  const later = await Promise.all(replicas.map(lookups));
  assert.equal(later[0] + later[1], earlier[0] + earlier[1] + 1, target);
  return later[0] > earlier[0] ? 0 : 1;
}

// With 20 rings, a right configuration puts all on one replica once in half a million runs.
async function assertSpreadByRing(requestsOf) {
  const used = new Set();
  for (const n of range(11, 20)) {
    const [first, ...others] = requestsOf(n);
    const home = await replicaOf(...first);
    for (const other of others)
      assert.equal(await replicaOf(...other), home, JSON.stringify(other));
    used.add(home);
  }
  assert.equal(used.size, 2);
}

function assertProblem(response, status, code) {
  assert.equal(response.status, status, response.text);
  assert.equal(response.headers["content-type"], "application/problem+json");
  assert.equal(response.headers["access-control-allow-origin"], "*");
  assert.equal(response.headers["cache-control"], "no-store");
  const { title, detail, ...rest } = JSON.parse(response.text);
  assert.deepEqual(rest, { type: `urn:punctual:problem:${code}`, status, code });
  assert.ok(title && detail);
}

test("semigroups spread over the replicas, each on one whatever the route or spelling", () =>
  assertSpreadByRing((n) => [
    [`/semigroups/${n},${n + 1}`],
    [`/semigroups/${n},${n + 1}/ideals/?tau=2`],
    [`/semigroups/${encodeURIComponent(`⟨0${n}; ${n + 1}⟩`)}/orders?tau=3`],
    [`/semigroups/${2 * n},${n + 1},${n}/orders?tau=5`],
    [`/semigroups/T(${n},${n + 1})/orders?tau=6`],
    ["/orders", post({ tau: 4, semigroup: [n, n + 1] })],
    ["/hilbert", post({ semigroup: `<${n} ${n + 1}>`, tau: 1 })],
  ]));

test("so do curves, with slashes in their coefficients", () =>
  assertSpreadByRing((n) => [
    [`/curves/1/2*t^2,t^4+t^${2 * n + 1}/3`],
    [`/curves/1%2F2*t%5E2,t%5E4%2B1%2F3*t%5E${2 * n + 1}/ideals?tau=2`],
    [`/curves/0.5s**2,s%5E%7B4%7D+s**${2 * n + 1}/3/orders?tau=1`],
    ["/orders", post({ tau: 3, curve: ["t^2/2", `t^4 + t^${2 * n + 1}/3`] })],
  ]));

test("so do equations, however their terms are ordered, scaled or multiplied out", () =>
  assertSpreadByRing((n) => {
    const m = 2 * n + 1;
    return [
      [`/curves/y^2-2*x*y+x^2=x^${m}`],
      [`/curves/x^${m}=(y-x)^2/orders?tau=1`],
      [`/curves/3x^${m}+6xy-3y^2-3x^2=0/orders?tau=2`],
      [`/curves/y2-2xy+x2-x${m}/orders?tau=3`],
      [`/curves/${encodeURIComponent(`(x−y)² = x^{${m}}`)}/orders?tau=4`],
      ["/orders", post({ tau: 5, curve: `x**${m}/2 = (x - y)*(x - y)/2` })],
    ];
  }));

test("so do singularities, whatever their level", () =>
  assertSpreadByRing((n) => [
    [`/singularities/y^2=x^${2 * n}`],
    [`/singularities/y2-x${2 * n}/orders?tau=1`],
    [`/singularities/QQ[x,y]/(y^2/2-x^${2 * n}/2)/ideals?tau=2`],
    ["/hilbert", post({ tau: 9, singularity: [`(y - x^${n})*(y + x^${n})`] })],
  ]));

test("the proxy answers for a singularity from its cache", async () => {
  for (const status of [/nginx; fwd=miss$/, /nginx; hit$/]) {
    const { headers } = await askAndCompare("/singularities/k[[u,v]]/(u*v)/hilbert?tau=3");
    assert.match(headers["cache-status"], status);
  }
});

// More often than any max_fails would bear, and then each replica must still get its own rings.
test("no request takes a replica out of use", async () => {
  const rings = range(71, 20).map((n) => [n, n + 1]);
  const homes = async () => {
    const found = [];
    for (const semigroup of rings) found.push(await replicaOf("/orders", post({ semigroup, tau: 1 })));
    return found;
  };
  const usual = await homes();
  assert.equal(new Set(usual).size, 2);

  const terms = range(5, 9).map((exponent) => `${"7".repeat(885)}*t^${exponent}`);
  const paged = (tau) => `/curves/t^3,t^4+${terms.join("+")}/orders?tau=${tau}&limit=1`;
  const fields = Object.fromEntries(range(0, 900).map((i) => [`A${i}`, "b".repeat(40)]));
  for (const tau of range(6, 6)) {
    const page = await askAndCompare(paged(tau));
    assert.ok(page.headers.link.length > 8000);
    const target = `/semigroups/3,4/orders?tau=${tau}`;
    assertProblem(await ask(`${target}&${"a&".repeat(1200)}`), 414, "url_too_long");
    assertProblem(await ask(`${target}&${"a&".repeat(698)}`), 400, "unknown_parameter");
    const cookies = { Cookie: "a=b; ".repeat(3000) };
    assert.equal((await ask(`${target}&limit=1`, { headers: cookies })).status, 200);
    assert.equal((await ask(`${target}&limit=2`, { headers: fields })).status, 200);
    assertProblem(await ask(`${target}#${"a&".repeat(3000)}`), 414, "url_too_long");
    const most = `/orders?${"a&".repeat(699)}`;
    assertProblem(await ask(most.padEnd(16000, "a")), 414, "url_too_long");
    const tags = { "If-None-Match": '"a",'.repeat(4000) };
    assertProblem(await ask(most.padEnd(8192, "a"), { headers: tags }), 405, "method_not_allowed");
    assertProblem(await ask(most, { method: "A".repeat(14000) }), 405, "method_not_allowed");
  }
  assert.deepEqual(await homes(), usual);
  assert.doesNotMatch(proxy.errors(), /upstream/);
});

test("nor would one that a replica drops, or answers with a 500 or too long a header", async (context) => {
  const faults = {
    "/drop": (response) => response.destroy(),
    "/500": (response) => response.writeHead(500).end(),
    "/header": (response) => response.writeHead(200, { A: "a".repeat(100000) }).end(),
  };
  const standIns = [];
  for (const name of ["first", "second"]) {
    const server = http.createServer(({ url }, response) => (faults[url] ?? (() => response.end(name)))(response));
    await once(server.listen(0, "127.0.0.1"), "listening");
    context.after(() => server.close());
    standIns.push({ url: `http://127.0.0.1:${server.address().port}` });
  }
  const { url, stop } = await startProxy(standIns);
  try {
    for (const target of Object.keys(faults))
      for (let count = 0; count < 20; count++) assert.ok((await send(url, target)).status >= 500);
    const names = new Set();
    for (let count = 0; count < 40; count++) names.add((await send(url, "/")).text);
    assert.deepEqual([...names].sort(), ["first", "second"]);
  } finally {
    await stop();
  }
});

test("a target reaches the replica byte for byte", async () => {
  const classify = "/semigroups/3,4/classify?ideal=";
  for (const [target, status] of [
    [`${classify}t%5E6%2Bt%5E7`, 200],
    [`${classify}t^6+t^7`, 400],
    ["/semigroups/3%252C4", 400],
    ["/semigroups//3,4", 404],
    ["/semigroups/3,4%3Ftau=6", 400],
  ])
    assert.equal((await askAndCompare(target)).status, status, target);
});

test("the longest URL, Link header and body all pass", async () => {
  const url = "/semigroups/3,4/orders?tau=".padEnd(8191, "0") + "6";
  assert.equal((await askAndCompare(url)).status, 200);

  const terms = range(4, 60).map((exponent) => `${"7".repeat(100)}*t^${exponent}`);
  const curve = ["t^2", `t^3+${terms.join("+")}`];
  const page = await askAndCompare("/orders", post({ curve, tau: 2, limit: 1 }));
  assert.ok(page.headers.link.length > 6000);
  assert.equal((await askAndCompare(JSON.parse(page.text).next)).status, 200);

  const body = '{"tau":6,"semigroup":[3,4]}'.padStart(65536);
  assert.equal(await replicaOf("/orders", { body }), await replicaOf("/semigroups/3,4"));
});

test("nginx's own refusals are problems like the replicas'", async () => {
  assertProblem(await ask("/orders", { body: " ".repeat(65537) }), 413, "body_too_large");
  for (const length of [8193, 20000])
    assertProblem(await ask("/semigroups/".padEnd(length, "1")), 414, "url_too_long");
  assertProblem(await ask("/", { headers: { A: "a".repeat(20000) } }), 431, "headers_too_large");
  assertProblem(await ask("/semigroups/3%zz"), 400, "bad_request");
  assertProblem(await ask("/", { method: "TRACE" }), 405, "method_not_allowed");
  assertProblem(await ask("/metrics"), 404, "not_found");
});

test("answers, exports and the explorer are compressed", async () => {
  const exports = ["latex", "singular", "macaulay2"].map((format) => `${E6}&format=${format}`);
  for (const target of [E6, ...exports, "/", "/assets/main.js"]) {
    const { headers, bytes } = await ask(target, { headers: { "Accept-Encoding": "gzip" } });
    const expected = await send(reference.url, target);
    assert.equal(headers["content-encoding"], "gzip", `${target} ${headers["content-type"]}`);
    assert.equal(headers.vary, "Accept-Encoding");
    assert.deepEqual(gunzipSync(bytes), expected.bytes);
    assert.equal(headers.etag, `W/${expected.headers.etag}`);
  }
});

test("the ETag of a compressed answer still gives a 304", async () => {
  for (const target of [E6, "/"]) {
    const { etag } = (await ask(target, { headers: { "Accept-Encoding": "gzip" } })).headers;
    const headers = { "Accept-Encoding": "gzip", "If-None-Match": etag };
    const same = await ask(target, { headers });
    assert.deepEqual([same.status, same.headers["content-type"]], [304, undefined], target);
  }
});

test("an answer is cached, and a refusal is not", async () => {
  for (const [target, second] of [
    ["/semigroups/5,7/ideals?tau=9", /nginx; hit$/],
    ["/semigroups/4,6/ideals?tau=9", /nginx; fwd=miss$/],
  ]) {
    assert.match((await askAndCompare(target)).headers["cache-status"], /nginx; fwd=miss$/);
    assert.match((await askAndCompare(target)).headers["cache-status"], second);
  }
});

test("a note stays with its own spelling, behind the cache too", async () => {
  for (const status of [/nginx; fwd=miss$/, /nginx; hit$/])
    for (const constant of ["1+", ""]) {
      const { headers } = await askAndCompare(`/curves/${constant}t^5,t^8/orders?tau=3`);
      assert.match(headers["cache-status"], status);
      assert.equal("punctual-note" in headers, constant !== "");
    }
});

test("the rate limit refuses one visitor in a form that a page can read", async () => {
  const visitor = { localAddress: "127.2.0.1" };
  let refusal;
  for (let count = 0; !refusal && count < 200; count++) {
    const burst = await Promise.all(range(0, 10).map(() => ask(E6, visitor)));
    refusal = burst.find(({ status }) => status !== 200);
  }
  assertProblem(refusal, 429, "rate_limited");
  assert.equal(refusal.headers["retry-after"], "1");
  assert.match(refusal.headers["access-control-expose-headers"], /Retry-After/);
  for (let count = 0; count < 10; count++) {
    assert.equal((await ask("/healthz", visitor)).status, 200);
    assert.equal((await ask("/ideals", { method: "OPTIONS", ...visitor })).status, 204);
  }
  assert.match((await ask(E6)).text, E6_CONDITION);
});

test("with a replica killed, its GETs and POSTs get right answers from the other", async () => {
  const rings = range(41, 20).map((n) => [n, n + 1]);
  const orphans = [];
  for (const ring of rings) if ((await replicaOf(`/semigroups/${ring}`)) === 0) orphans.push(ring);
  assert.notEqual(orphans.length, 0);

  // The first is sent to the replica before it dies, which is what nginx would not repeat unasked.
  process.kill(replicas[0].pid, "SIGSTOP");
  const inFlight = askAndCompare("/conditions", post({ semigroup: orphans[0], tau: 4 }));
  setTimeout(() => process.kill(replicas[0].pid, "SIGKILL"), 300);
  assert.equal((await inFlight).status, 200);
  for (const semigroup of rings) {
    assert.equal((await askAndCompare("/ideals", post({ semigroup, tau: 2 }))).status, 200);
    assert.equal((await askAndCompare(`/semigroups/${semigroup}/ideals?tau=3`)).status, 200);
  }
});

test("with no replica left, cached answers still come and the rest get a 503", async () => {
  await replicas[1].stop();
  await until("it is down", async () => (await ask("/healthz")).status !== 200);
  assert.match((await ask(E6)).text, E6_CONDITION);
  const refusal = await ask("/semigroups/2,101");
  assertProblem(refusal, 503, "busy");
  assert.equal(refusal.headers["retry-after"], "2");
});
