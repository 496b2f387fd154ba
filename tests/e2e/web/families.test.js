// The page that browses the families.
import assert from "node:assert/strict";
import { click, explorerTests, fact, settled } from "./browser.js";

const walk = explorerTests();
const shows = (page, range) => page.locator(".range", { hasText: range }).waitFor();

walk("a branch is reached from the explorer, opens in it, and Back returns", async ({ page, open }) => {
  await open();
  await page.getByRole("link", { name: "Families" }).click();
  await shows(page, "1–50 of");
  await page.fill("#delta", "≤ 8");
  await page.press("#delta", "Enter");
  await shows(page, "1–15 of 15");
  for (const [ring, delta] of [["(4; 6, 7)", "8"], ["(1)", "0"]]) {
    await page.getByRole("link", { name: ring }).click();
    await page.locator("#ring .facts").waitFor();
    await settled(page);
    assert.equal(await fact(page.locator("#ring"), "gaps"), delta);
    assert.ok(await page.isVisible("#knot-polynomials .grids"));
    await page.goBack();
    await shows(page, "1–15 of 15");
  }
});

walk("semigroups are filtered and paged, and the address keeps both", async ({ page, open, api }) => {
  await open("families");
  await page.selectOption("#family", "semigroups");
  await shows(page, "1–50 of 67");
  await page.selectOption("#symmetric", "false");
  const { count, items } = await api("/semigroups?delta=8&symmetric=false&offset=50");
  await shows(page, `1–50 of ${count}`);
  await page.getByRole("link", { name: "Next" }).click();
  await shows(page, `51–${count}`);
  await page.reload();
  await shows(page, `51–${count}`);
  assert.deepEqual(
    await page.locator("tbody th").allTextContents(),
    items.map(({ semigroup }) => `⟨${semigroup.join(", ")}⟩`),
  );
  assert.match(await page.getByRole("link", { name: "CSV" }).getAttribute("href"), new RegExp(`false&limit=${count}&`));
  await click(page.locator("tbody a").first());
  await page.locator("#ring .facts").waitFor();
  assert.equal(await fact(page.locator("#ring"), "symmetric"), "no");
});

walk(
  "a family that is empty or too large says so",
  async ({ page, open }) => {
    await open("families#delta=3&multiplicity=9");
    assert.match(await page.textContent("#members"), /^No member/);
    await open("families#family=semigroups&delta=40");
    assert.equal(await page.textContent("#members"), "The semigroups are listed up to δ = 25. Ask for a lower δ.");
  },
  { refusals: true },
);
