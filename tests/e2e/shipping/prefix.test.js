// The shipped nginx configuration, mounted under a prefix of a site.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { startServer } from "../../support/server.js";
import { startProxy } from "./nginx.js";
import { E6, E6_CONDITION, metric, send } from "./tools.js";

const BASE = "/maths/punctual";
let replicas, proxy;

before(async () => {
  replicas = await Promise.all([0, 1].map(() => startServer(["--base-path", BASE])));
  proxy = await startProxy(replicas, BASE);
});

after(() => Promise.all([proxy, ...replicas].map((server) => server?.stop())));

const ask = (target, options) => send(proxy.url, target, options);

test("next and Link lead through a whole level without leaving the prefix", async () => {
  const body = JSON.stringify({ semigroup: [3, 4], tau: 6, limit: 2 });
  let response = await ask(`${BASE}/orders`, { body });
  const offsets = [];
  for (;;) {
    const { offset, next } = JSON.parse(response.text);
    offsets.push(offset);
    if (!next) break;
    assert.equal(response.headers.link, `<${next}>; rel="next"`);
    response = await ask(next);
  }
  assert.deepEqual(offsets, [0, 2, 4]);
});

test("the specification's server and every link of the explorer can be reached", async () => {
  const [, server] = /^servers:\n {2}- url: (.*)$/m.exec((await ask(`${BASE}/openapi.yaml`)).text);
  assert.match((await ask(server + E6)).text, E6_CONDITION);
  const links = [...(await ask(`${BASE}/`)).text.matchAll(/(?:href|src)="(?!https:\/\/arxiv\.org\/)([^#"]+)"/g)];
  assert.ok(links.length > 10);
  for (const [, link] of links) assert.equal((await ask(link)).status, 200, link);
});

test("the prefix alone leads to the explorer, and the rest of the site is not taken", async () => {
  const { status, headers } = await ask(BASE);
  assert.deepEqual([status, headers.location], [301, `${BASE}/`]);
  assert.equal((await ask(E6)).status, 404);
});

test("the metrics stay hidden", async () => {
  for (const target of ["/metrics", `${BASE}/metrics`, `${BASE}/metrics?a`])
    assert.equal((await ask(target)).status, 404, target);
});

test("answers are still cached", async () => {
  const target = `${BASE}/semigroups/5,7/ideals?tau=9`;
  assert.match((await ask(target)).headers["cache-status"], /nginx; fwd=miss$/);
  assert.match((await ask(target)).headers["cache-status"], /nginx; hit$/);
});

// With 20 rings, a right configuration puts all on one replica once in half a million runs.
test("rings still spread over the replicas, each on one", async () => {
  const homes = new Set();
  for (let n = 11; n < 31; n++) {
    const earlier = await metric(replicas[0].url, "cache_misses_total");
    await ask(`${BASE}/semigroups/${n},${n + 1}/orders?tau=2`);
    await ask(`${BASE}/curves/t^${n},t^${n + 1}/hilbert?tau=1`);
    await ask(`${BASE}/ideals`, { body: JSON.stringify({ semigroup: [n, n + 1], tau: 1 }) });
    homes.add((await metric(replicas[0].url, "cache_misses_total")) - earlier);
  }
  assert.deepEqual([...homes].sort(), [0, 3]);
});
