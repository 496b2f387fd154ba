// The explorer on a ring that is named by its equation.
import assert from "node:assert/strict";
import { click, explorerTests, latexIn } from "./browser.js";

const walk = explorerTests();

walk("an equation is shown, and is what classify is sent", async ({ page, open }) => {
  await open();
  await click(page.locator("#examples").getByRole("link", { name: "y^3=x^7+x^5*y" }));
  assert.equal(await page.textContent("#ring .numbers"), "⟨3, 7⟩");
  assert.match(await latexIn(page.locator("#ring")), /y\^3-x\^5y-x\^7=0/);
  assert.equal(await page.locator(".error:visible, .katex-error").count(), 0);

  const sent = page.waitForRequest(/classify$/);
  await page.fill("#ideal-input", "x^2, y");
  await page.press("#ideal-input", "Enter");
  assert.equal((await sent).postDataJSON().curve, "y^3=x^7+x^5*y");
});

walk("the switch writes generators in x and y, and stays in the address", async ({ page, open }) => {
  await open();
  await click(page.locator("#in-xy"));
  assert.match(page.url(), /generators=xy/);
  assert.match(await latexIn(page.locator(".row.open .generators")), /^\(x\^2\+/);
});

walk("an equation whose letters clash with x and y is explained in its own", async ({ page, open }) => {
  await open("#ring=z^2=y^5&tau=1&ideal=z&generators=xy");
  assert.equal(await latexIn(page.locator("#ideal-label")), "yz");
  assert.match(await latexIn(page.locator("#classified .display")), /^I=\(z\b/);
});
