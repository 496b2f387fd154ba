// Getting about the explorer: the links to its sections, and what axe-core finds in each main state.
import assert from "node:assert/strict";
import axe from "axe-core";
import { explorerTests, PHONE, type } from "./browser.js";

const walk = explorerTests();
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

/** Each state has an address, and something that shows that it was reached. */
const STATES = [
  ["the start, with its open stratum", "", ".row.open"],
  ["a constrained stratum", "#ring=6,7,11&tau=6&set=12,13,17,21", ".row.constrained.open"],
  ["an empty stratum", "#ring=t^4,t^6+t^7&tau=2&set=4,6", ".row.empty.open"],
  ["a filter", "#ring=t^4,t^6+t^7&tau=4&status=empty", ".row.empty"],
  ["a classified ideal, with a note", "#ring=1+t^2,t^3&tau=1&ideal=x+y", "#classified .card"],
  ["a refused ring", "#ring=4,6", "#ring-error:not(:empty)"],
  ["a huge level", "#ring=20,21&tau=380", ".pager"],
  ["an equation and its knot", "#ring=y^2=x^5&tau=2", ".grids table"],
  ["a phone", "#ring=t^4,t^6+t^7&tau=8&set=8", ".row.open", PHONE],
];

function violations(page, options) {
  return page.evaluate(async (options) => {
    const found = await window.axe.run({ ...options, resultTypes: ["violations"] });
    return found.violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target}`));
  }, options);
}

for (const [name, address, sign, viewport] of STATES) {
  walk(
    `axe-core finds nothing in ${name}, light or dark`,
    async ({ page, open }) => {
      await open(address);
      await page.locator(sign).first().waitFor();
      await page.evaluate(axe.source);
      const rules = { "label-content-name-mismatch": { enabled: true } };
      assert.deepEqual(await violations(page, { rules }), []);
      // The schemes differ only in their colours.
      await page.emulateMedia({ colorScheme: "dark" });
      assert.deepEqual(await violations(page, { runOnly: COLOUR_RULES }), []);
    },
    { refusals: true, viewport },
  );
}

const linkNames = (page) => page.locator("#sections a:visible").allTextContents();
const isNearTop = (id) => {
  const { top } = document.getElementById(id).getBoundingClientRect();
  return top >= document.getElementById("sections").getBoundingClientRect().bottom && top < 120;
};

walk("a link leads to its section, and leaves the state alone", async ({ page, open }) => {
  await open("#ring=E8&tau=3");
  const address = page.url();
  const knot = page.locator("#sections").getByRole("link", { name: "Knot" });
  await knot.click();
  assert.ok(await page.evaluate(isNearTop, "knot-title"));
  assert.equal(await page.evaluate(() => document.activeElement.id), "knot-title");
  assert.equal(page.url(), address);

  await type(page, "#tau-input", "4");
  await open(await knot.getAttribute("href"));
  await page.waitForFunction(isNearTop, "knot-title");
  assert.equal(await page.inputValue("#ring-input"), "E8");
  assert.equal(await page.inputValue("#tau-input"), "4");
});

walk("only the sections on show have links", async ({ page, open }) => {
  const all = ["Ideals", "Classify", "Levels", "Betti", "Zeta", "Knot", "Glossary"];
  await open();
  assert.deepEqual(await linkNames(page), all);
  await type(page, "#ring-input", "3,4,5");
  assert.deepEqual(await linkNames(page), all.filter((name) => name !== "Knot"));
});
