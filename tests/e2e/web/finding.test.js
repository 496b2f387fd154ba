// Filters, contradictions, the triangular form, downloads and copying.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { click, explorerTests, fact, latexIn, settled } from "./browser.js";

const walk = explorerTests();
const CURVE = "t^6,t^8+t^9";
const bare = ({ latex }) => latex.replace(/[\s{}]/g, "");
const rows = (page) => page.locator(".row").evaluateAll((all) => all.map((row) => row.dataset.set));
const follow = (page, name) => click(page.getByRole("link", { name, exact: true }).first());

async function copied(scope, name) {
  const page = scope.page();
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await scope.getByRole("button", { name }).first().click();
  await scope.getByRole("button", { name: "Copied" }).waitFor();
  return page.evaluate(() => (document.activeElement.blur(), navigator.clipboard.readText()));
}

walk("a count filters the table, which pages both ways", async ({ page, open, api }) => {
  const level = `/curves/${CURVE}/ideals?tau=36&limit=300&fields=order_set,status`;
  const { items } = await api(level);
  const empty = items.filter(({ status }) => status === "empty").map((i) => i.order_set.join());

  await open(`#ring=${CURVE}&tau=36`);
  await follow(page, "46 empty");
  assert.match(page.url(), /status=empty/);
  const turns = [["Next", 20], ["Next", 40], ["Previous", 20], ["Last", 26], ["First", 0]];
  assert.deepEqual(await rows(page), empty.slice(0, 20));
  for (const [name, start] of turns) {
    await follow(page, name);
    assert.deepEqual(await rows(page), empty.slice(start, start + 20), name);
    const next = page.getByRole("link", { name: "Next" }).first();
    assert.equal(await next.isDisabled(), start + 20 >= empty.length);
    if (name !== "Previous") continue;
    await page.reload();
    await settled(page);
    assert.deepEqual(await rows(page), empty.slice(start, start + 20));
  }
  assert.equal(await page.textContent('.filters [aria-current="true"]'), "46 empty");
  await follow(page, "all 273");
  assert.equal(await page.textContent(".pager .range"), "1–20 of 273");
});

walk("filtered rows have their own generators, and none is said", async ({ page, open, api }) => {
  await open("#ring=t^4,t^6+t^7&tau=2&status=affine");
  const { items } = await api("/curves/t^4,t^6+t^7/ideals?tau=2&notation=latex");
  const affine = items.filter(({ status }) => status === "affine");
  assert.ok(affine.length < items.length);
  const ideals = affine.map(({ generators }) => `(${generators.map(bare)})`);
  assert.equal(await latexIn(page.locator("td.generators")), ideals.join(""));

  await open("#ring=E6&tau=6&status=empty");
  assert.equal(await page.textContent(".filtered"), "No stratum of this level is empty.");
});

walk("an empty stratum opens to its contradiction", async ({ page, open, api }) => {
  await open("#ring=t^4,t^6+t^7&tau=4&status=empty");
  const [set] = await rows(page);
  await click(page.locator(".opener").first());
  const query = `order_set=${set}&fields=contradiction&notation=latex`;
  const [{ contradiction }] = (await api(`/curves/t^4,t^6+t^7/conditions?${query}`)).items;
  const lines = contradiction.map((e) => `${bare(e)}g_${e.generator}f_${e.order}t^${e.position}`);
  assert.ok(lines.length > 0);
  assert.equal(await latexIn(page.locator(".detail .contradiction .lines")), lines.join(""));
});

walk(
  "an H that is refused, or too long, comes in triangular form",
  async ({ page, open, api }) => {
    const { items } = await api("/semigroups/3,4/conditions?order_set=6&equations=triangular&notation=latex");
    const answers = [
      [{ status: 422, json: { code: "time_limit" } }, /more time.*triangular/],
      [{ status: 422, json: { code: "memory_limit" } }, /more memory.*triangular/],
      [{ body: " ".repeat(16e6 + 1) }, /over 16 MB.*triangular/],
    ];
    for (const [answer, words] of answers) {
      await page.route(/conditions\?tau=6&order_set=6&notation/, (route) => route.fulfill(answer));
      await open();
      assert.match(await page.textContent("#stratum .fallback"), words);
      const shown = await latexIn(page.locator("#stratum .lines").first());
      assert.equal(shown, items[0].conditions.map(bare).join(""));
      assert.equal(await fact(page.locator("#stratum"), "dimension"), "3");
      assert.match(await page.textContent("#stratum .curl"), /equations=triangular/);
    }
  },
  { refusals: true },
);

walk("every view downloads as text, and as CSV or LaTeX", async ({ page, open, url }) => {
  await open("#ring=t^4,t^6+t^7&tau=2&set=4,6&ideal=x&generators=xy");
  const sources = await page.locator(".source").all();
  assert.equal(sources.length, 8);
  for (const source of sources) {
    const isPage = /\/(orders|ideals|conditions)\?/.test(await source.locator("code").textContent());
    for (const name of ["Text", isPage ? "CSV" : "LaTeX"]) {
      const anchor = source.getByRole("link", { name });
      let address = await anchor.getAttribute("href");
      if (address.endsWith("/classify"))
        address = `${url}/curves/t^4,t^6+t^7/classify?ideal=x&generators=xy&format=${name.toLowerCase()}`;
      assert.ok(address.endsWith(`format=${name.toLowerCase()}`), address);
      const expected = await fetch(address);
      assert.equal(expected.status, 200, address);
      // Chromium drops downloads past ten in a second.
      await page.waitForTimeout(110);
      const [saved] = await Promise.all([page.waitForEvent("download"), anchor.click()]);
      assert.equal(await readFile(await saved.path(), "utf8"), await expected.text());
    }
  }
});

walk("a folded formula is copied whole, in the API's own spelling", async ({ page, open, api }) => {
  const { items } = await api("/semigroups/6,7/conditions?order_set=30&notation=text,latex");
  const at = items[0].conditions.findIndex(({ latex }) => latex.length > 1000);
  await open("#ring=6,7&tau=30&set=30");
  const conditions = page.locator("#stratum .lines").first();
  const line = conditions.locator("> div").nth(at);
  while (!(await line.count())) await conditions.locator("> .more").click();
  assert.match(await line.locator(".more").textContent(), /more terms/);
  assert.equal(await copied(line, "as text"), items[0].conditions[at].text);
  assert.equal(await copied(line, "as LaTeX"), items[0].conditions[at].latex);
});

walk("ideals, classes and polynomials are copied as text", async ({ page, open, api }) => {
  const ring = "t^4,t^6+1/3*t^7";
  await open(`#ring=${ring}&tau=8&set=8&names=letters`);
  const [{ generators }] = (await api(`/curves/${ring}/ideals?order_set=8&names=letters`)).items;
  const { numerator, denominator } = await api(`/curves/${ring}/zeta`);
  const knot = await api(`/curves/${ring}/knot?fields=conway,homfly`);
  const expected = [
    ["#ring", "k[[t^4, t^6+1/3*t^7]]"],
    [".row.open", `(${generators.map(({ text }) => text).join(", ")})`],
    ["#hilbert", (await api(`/curves/${ring}/hilbert?tau=8`)).class.text],
    ["#zeta", `(${numerator.text})/(${denominator.text})`],
    ["#knot-polynomials", knot.conway.text],
    ['#knot-polynomials .display:has([aria-label^="Copy HOMFLY"])', knot.homfly.text],
  ];
  for (const [place, text] of expected)
    assert.equal(await copied(page.locator(place), "as text"), text);

  // As on a page that is served over plain HTTP.
  await page.evaluate(() => (navigator.clipboard.writeText = undefined));
  assert.equal(await copied(page.locator("#ring"), "as text"), expected[0][1]);
});
