// The page at /docs.
import assert from "node:assert/strict";
import { startServer } from "../../support/server.js";
import { PHONE, explorerTests } from "./browser.js";

const test = explorerTests();

async function send(page, id, values = {}) {
  const route = page.locator(`#${id}`);
  if ((await route.getAttribute("open")) === null) await route.locator("> summary").click();
  for (const [name, value] of Object.entries(values)) await page.fill(`#${id}-${name}`, value);
  await route.getByRole("button", { name: "Send" }).click();
  const status = await route.getByRole("status").filter({ hasText: " ms" }).textContent();
  return { status: parseInt(status), text: await route.locator("pre.body").textContent() };
}

test("a GET and a POST are sent, with or without a prefix or a last slash", async ({ page, url }) => {
  const mounted = await startServer(["--base-path", "/docs/punctual"]);
  try {
    for (const root of [url, `${mounted.url}/docs/punctual`])
      for (const path of ["/docs", "/docs/"]) {
        const asked = [];
        page.on("request", (request) => asked.push(request.url()));
        await page.goto(root + path);
        const got = await send(page, "getCurveFacts", { curve: "y=x^(3/2)+x^(7/4)" });
        assert.deepEqual(JSON.parse(got.text).semigroup, [4, 6, 13]);
        const posted = await send(page, "postHilbert");
        assert.deepEqual(JSON.parse(posted.text).betti, [1, 1, 2, 1]);
        assert.ok(asked.includes(`${root}/hilbert`));
        assert.deepEqual(asked.filter((each) => !each.startsWith(`${root}/`)), []);
      }
  } finally {
    await page.goto("about:blank");
    await mounted.stop();
  }
});

test(
  "a link opens its route, a plus sign is encoded, and a refusal stays text",
  async ({ page, url }) => {
    const id = "getSemigroupClassification";
    await page.goto(`${url}/docs#${id}`);
    await page.waitForSelector(`#${id}-ideal`);
    assert.equal(JSON.parse((await send(page, id, { ideal: "x+y" })).text).tau, 3);
    const command = `curl '${url}/semigroups/3,4/classify?ideal=x%2By'`;
    assert.equal(await page.textContent("pre.curl"), command);
    const { status, text } = await send(page, id, { ideal: "<b>x</b>" });
    assert.equal(status, 400);
    assert.match(text, /<b>x<\/b>/);
  },
  { refusals: true },
);

test(
  "every route unfolds to its schemas, within a phone's width",
  async ({ page, url, api }) => {
    await page.goto(`${url}/docs`);
    await page.waitForSelector(".operation");
    const routes = JSON.stringify(await api("/openapi.json")).match(/"operationId"/g);
    assert.equal(await page.locator(".operation").count(), routes.length);
    const unfold = (selector) =>
      page.$$eval(selector, (folds) =>
        Promise.all(
          folds.map((fold) => new Promise((done) => Object.assign(fold, { ontoggle: done, open: true }))),
        ),
      );
    for (let depth = 0; depth < 2; depth++) await unfold("details:not([open])");
    for (let depth = 0; depth < 3; depth++) await unfold("#postIdeals details:not([open])");
    assert.match(await page.textContent("#postIdeals"), /statusaffine \| constrained \| empty/);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
  },
  { viewport: PHONE },
);
