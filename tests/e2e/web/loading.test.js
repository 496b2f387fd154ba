// What a visit costs: the bytes on the wire, what a second one fetches again, and how the page moves.
import assert from "node:assert/strict";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import test, { after, before } from "node:test";
import { gunzipSync } from "node:zlib";
import { get } from "node:http";
import { buffer } from "node:stream/consumers";
import { startServer } from "../../support/server.js";
import { launchChromium, PHONE, settled } from "./browser.js";

let server, browser;
before(async () => ([server, browser] = await Promise.all([startServer(), launchChromium()])));
after(() => Promise.all([browser?.close(), server?.stop()]));

/** Stands between the browser and the server, and keeps all that the server sends. */
async function startTap(t) {
  const tap = { sent: [] };
  const relay = createServer((near) => {
    const far = connect(new URL(server.url).port, "127.0.0.1");
    far.on("data", (bytes) => tap.sent.push(bytes));
    near.on("error", () => far.destroy()).pipe(far).on("error", () => near.destroy()).pipe(near);
  });
  await once(relay.listen(0, "127.0.0.1"), "listening");
  t.after(() => relay.close());
  return Object.assign(tap, { url: `http://127.0.0.1:${relay.address().port}/` });
}

async function visit(context, address) {
  const page = await context.newPage();
  await page.goto(address);
  await page.locator("#betti svg").waitFor();
  await settled(page);
  await page.evaluate(() => document.fonts.ready);
  return page;
}

test("a first visit takes under 250 KB, and a second downloads nothing", async (t) => {
  const [tap, context] = await Promise.all([startTap(t), browser.newContext()]);
  t.after(() => context.close());
  await (await visit(context, tap.url)).close();
  const first = Buffer.concat(tap.sent.splice(0));
  t.diagnostic(`${first.length} bytes in ${first.toString("latin1").match(/HTTP\/1.1 200/g).length} answers`);
  assert.ok(first.length < 250_000, `${first.length} bytes`);
  await visit(context, tap.url);
  assert.deepEqual(Buffer.concat(tap.sent).toString("latin1").match(/HTTP\/1.1 \d+/g), ["HTTP/1.1 304"]);
});

for (const [name, viewport, address] of [
  ["the start", { width: 1280, height: 900 }, ""],
  ["the start on a phone", PHONE, ""],
  ["a link", { width: 1280, height: 900 }, "#ring=x*y*(x+y)&tau=4"],
]) {
  test(`the layout of ${name} shifts by less than 0.1, though each answer is drawn alone`, async (t) => {
    const context = await browser.newContext({ viewport });
    t.after(() => context.close());
    // The worst case, whatever the load: two frames pass between one answer and the next.
    await context.addInitScript(() => {
      const [send, frame] = [fetch, () => new Promise(requestAnimationFrame)];
      let turn = Promise.resolve();
      window.fetch = (...request) => (turn = turn.then(frame).then(frame).then(() => send(...request)));
    });
    const page = await visit(context, `${server.url}/${address}`);
    const shifts = await page.evaluate(() => {
      const observer = new PerformanceObserver(() => {});
      observer.observe({ type: "layout-shift", buffered: true });
      return observer.takeRecords().map(({ value, sources }) => [value, sources.map(({ node }) => node?.id || node?.className)]);
    });
    const total = shifts.reduce((sum, [value]) => sum + value, 0);
    t.diagnostic(`shift ${total.toFixed(3)}`);
    assert.ok(total < 0.1, JSON.stringify(shifts));
  });
}

test("an asset is packed only for those who take it, and kept only under its own release's address", async () => {
  const ask = async (path, encoding) => {
    const [response] = await once(get(server.url + path, { headers: { "Accept-Encoding": encoding } }), "response");
    return { ...response.headers, body: await buffer(response) };
  };
  const [path] = /\/assets-\w+\/main\.js/.exec((await ask("/", "")).body);
  const plain = await ask(path, "identity, gzip;q=0");
  const packed = await ask(path, "br, GZIP; q=0.5");
  assert.deepEqual([plain["content-encoding"], packed["content-encoding"], packed.vary], [undefined, "gzip", "Accept-Encoding"]);
  assert.deepEqual(gunzipSync(packed.body), plain.body);
  assert.notEqual(packed.etag, plain.etag);
  assert.match(plain["cache-control"], /immutable/);
  const refused = await fetch(server.url + path, { method: "DELETE" });
  assert.deepEqual([(await refused.json()).code, refused.headers.get("cache-control")], ["method_not_allowed", "no-store"]);
  for (const other of ["/assets/main.js", "/assets-0/main.js"]) {
    const answer = await ask(other, "");
    assert.deepEqual([answer["cache-control"], answer.body], ["no-cache", plain.body]);
  }
});
