// The explorer as part of a site: under a prefix, and in a frame.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer, request } from "node:http";
import { after, before, test } from "node:test";
import { startServer } from "../../support/server.js";
import { fact, launchChromium, settled } from "./browser.js";

const BASE = "/maths/punctual";
const STATE = "#ring=E6&tau=3&ideal=x";
const sites = [];
let server, browser, friend, stranger, stripper;

async function startSite(respond) {
  const site = createServer(respond).listen(0, "127.0.0.1");
  sites.push(site);
  await once(site, "listening");
  return `http://127.0.0.1:${site.address().port}`;
}

function frame(_, outgoing) {
  outgoing.writeHead(200, { "Content-Type": "text/html" });
  outgoing.end(`<iframe width="1200" height="800" src="${server.url}${BASE}/${STATE}"></iframe>`);
}

function stripPrefix(incoming, outgoing) {
  const { url, method, headers } = incoming;
  if (!url.startsWith(BASE)) return outgoing.writeHead(404).end();
  const onward = request(server.url + url.slice(BASE.length), { method, headers }, (answer) =>
    answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
  );
  return incoming.pipe(onward);
}

before(async () => {
  friend = await startSite(frame);
  stranger = await startSite(frame);
  stripper = await startSite(stripPrefix);
  server = await startServer(["--base-path", BASE, "--frame-ancestors", `self ${friend}`]);
  browser = await launchChromium();
});

after(() => {
  for (const site of sites) site.close().closeAllConnections();
  return Promise.all([browser?.close(), server?.stop()]);
});

async function assertWorks(page, origin) {
  await settled(page);
  assert.equal(await fact(page.locator("#classified"), "codimension"), "3");
  const command = await page.textContent("#level .curl");
  assert.ok(command.includes(`'${origin}${BASE}/semigroups/3,4/ideals?tau=3'`), command);
}

test("under a prefix, with or without its slash, passed on or stripped", async () => {
  for (const origin of [server.url, stripper])
    for (const path of [BASE, `${BASE}/`]) {
      const page = await browser.newPage();
      const strays = [];
      page.on("response", (response) => {
        if (!response.ok() || !response.url().startsWith(origin + BASE))
          strays.push(response.url());
      });
      await page.goto(origin + path + STATE);
      await assertWorks(page, origin);
      assert.equal(await page.getAttribute("footer a", "href"), `${BASE}/docs`);
      assert.deepEqual(strays, []);
      await page.close();
    }
});

test("a site that is allowed can frame it", async () => {
  const page = await browser.newPage();
  await page.goto(friend);
  await assertWorks(page.frames()[1], server.url);
});

test("any other site cannot", async () => {
  const page = await browser.newPage();
  const refusal = page.waitForEvent("requestfailed");
  await page.goto(stranger);
  assert.equal((await refusal).failure().errorText, "net::ERR_BLOCKED_BY_RESPONSE");
  assert.equal(await page.frames()[1].locator("#ring-input").count(), 0);
});
