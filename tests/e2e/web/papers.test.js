// What a reader takes away: a table, a link, a citation, and copied text.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { click, explorerTests, settled, type } from "./browser.js";

const walk = explorerTests();

async function downloaded(link) {
  const [download] = await Promise.all([link.page().waitForEvent("download"), link.click()]);
  return readFile(await download.path(), "utf8");
}

async function clipboardAfter(page, action) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await action();
  return page.evaluate(() => navigator.clipboard.readText());
}

walk("a built table has whole levels and the chosen columns, in each format", async ({ page, open, api }) => {
  await open("#ring=6,7&tau=1");
  await page.fill("#table-from", "9");
  await type(page, "#table-to", "12");
  for (const name of ["Generators", "Constraints", "Conductor"])
    await click(page.locator("#table-columns").getByLabel(name));
  const preview = page.locator("#preview");
  assert.deepEqual((await preview.locator("thead th").allTextContents()).slice(1), ["Order set", "Conductor", "Dimension"]);
  assert.match(await preview.textContent(), /the first 12 rows/);

  const { levels } = await api("/semigroups/6,7/hilbert?tau=9..12");
  const total = levels.reduce((sum, level) => sum + level.strata.total, 0);
  assert.ok(total > 100);
  const [titles, ...rows] = (await downloaded(preview.getByRole("link", { name: "CSV" }))).trim().split("\r\n");
  assert.deepEqual([titles, rows.length], ["tau,order_set,conductor,dimension", total]);
  const first = await preview.locator("tbody tr:first-child > *").allTextContents();
  assert.equal(first.join().replace(/[⟨⟩]/g, ""), rows[0].replace(/["<>]/g, ""));
  const latex = await downloaded(preview.getByRole("link", { name: "LaTeX" }));
  assert.ok(latex.includes("$\\tau$ & order set & $c(I)$ & $\\dim$ \\\\"));
  assert.equal(latex.match(/^\$\d+\$ & \$\\langle/gm).length, total);
  assert.equal((await downloaded(preview.getByRole("link", { name: "Text" }))).trim().split("\n").length, total + 1);

  await page.selectOption("#table-rows", "levels");
  await settled(page);
  assert.equal(await preview.locator("tbody tr").count(), 4);
  assert.match(await downloaded(preview.getByRole("link", { name: "CSV" })), /^tau,class,/);
  await type(page, "#table-to", "3");
  assert.equal(await preview.textContent(), "“From τ” must not be above “To τ”.");
});

walk("reload, Back and the copied link return to the same view", async ({ page, open }) => {
  const isInView = (id) => {
    const { top } = document.getElementById(id).getBoundingClientRect();
    return top > 0 && top < innerHeight / 3;
  };
  const view = () =>
    Promise.all([
      page.inputValue("#ring-input"),
      page.locator(".pager .range").first().textContent(),
      page.locator('.filters [aria-current="true"]').textContent(),
      page.getAttribute(".row.open", "data-set"),
    ]);
  await open("#ring=6,7,11&tau=10");
  await click(page.locator(".filters").getByText("affine"));
  await click(page.getByRole("link", { name: "Next" }).first());
  await click(page.locator(".opener").nth(2));
  await click(page.locator("#sections").getByText("Betti"));
  const before = await view();
  const address = await clipboardAfter(page, async () => {
    await page.getByRole("button", { name: "Copy link" }).click();
    await page.getByText("Copied").waitFor();
  });

  for (const comeBack of [
    () => page.reload(),
    () => type(page, "#ring-input", "x*y").then(() => page.goBack()),
    () => open(new URL(address).hash),
  ]) {
    await comeBack();
    await page.locator(".row.open").waitFor();
    await settled(page);
    await page.waitForFunction(isInView, "betti-title");
    assert.deepEqual(await view(), before);
  }
  await page.mouse.move(5, 300);
  await page.mouse.wheel(0, -100_000);
  await page.waitForURL((url) => !url.hash.includes("section"));
});

walk("the citation has the server's version and Watari's paper", async ({ page, open, api }) => {
  await open();
  const { version } = await api("/healthz");
  assert.ok((await page.textContent("#citation")).includes(`version ${version}.`));
  const bibtex = await clipboardAfter(page, async () => {
    await page.locator("#cite button").click();
    await page.getByText("Copied").waitFor();
  });
  assert.ok(bibtex.includes(`Version ${version}`) && bibtex.includes("eprint = {1111.2394}"));
});

walk("the LaTeX of an empty stratum has its contradiction", async ({ page, open }) => {
  await open("#ring=t^4,t^6+t^7&tau=2&set=4,6");
  const latex = await downloaded(page.locator("#stratum").getByRole("link", { name: "LaTeX" }));
  const shown = await page.locator(".contradiction .formula annotation").allTextContents();
  assert.ok(shown.length > 0);
  for (const equation of shown) assert.ok(latex.includes(equation), latex);
});

walk("a selection is copied with each formula once, and no blank line", async ({ page, open, api }) => {
  await open("#ring=E6&tau=2");
  const copied = await clipboardAfter(page, async () => {
    await page.locator(".level tbody").selectText();
    await page.keyboard.press("Control+C");
  });
  const { items } = await api("/semigroups/3,4/ideals?tau=2");
  const lines = items.map(
    ({ index, order_set: set, generators, dimension }) =>
      `S_2_${index} ⟨${set.join(", ")}⟩ (${generators.map(({ text }) => text).join(", ")}) ${dimension}`,
  );
  assert.equal(copied, lines.join("\n"));
});
