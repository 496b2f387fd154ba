// Getting about the explorer: the links to its sections, and what axe-core finds in each main state.
import assert from "node:assert/strict";
import axe from "axe-core";
import { explorerTests, PHONE, settled, type } from "./browser.js";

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
  ["a link and a built table", "#ring=x*y*(x+y)&tau=4&set=x^2,y^2&range=1..3", "#preview table"],
  ["three variables on a phone", "#ring=x*y=z^2&tau=3&set=x,y,z^3&range=1..3&rows=levels", "#preview table", PHONE],
  ["a table that is refused", "#ring=2,3&tau=1&range=3..1", "#preview .error"],
  ["the branches", "families", "#members table"],
  ["the semigroups on a phone", "families#family=semigroups", "#members table", PHONE],
  ["the API's page", "docs", "details"],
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
    async ({ page, open, url }) => {
      await (address === "docs" ? page.goto(`${url}/docs`) : open(address));
      await page.locator(sign).first().waitFor();
      await page.evaluate(() => document.querySelector("details")?.setAttribute("open", ""));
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
  const knot = page.locator("#sections").getByRole("link", { name: "Knot" });
  await knot.click();
  assert.ok(await page.evaluate(isNearTop, "knot-title"));
  assert.equal(await page.evaluate(() => document.activeElement.id), "knot-title");
  assert.equal(new URL(page.url()).hash, "#ring=E8&tau=3&section=knot");

  await type(page, "#tau-input", "4");
  await open(await knot.getAttribute("href"));
  await page.waitForFunction(isNearTop, "knot-title");
  assert.equal(await page.inputValue("#ring-input"), "E8");
  assert.equal(await page.inputValue("#tau-input"), "4");
});

walk("only the sections on show have links", async ({ page, open }) => {
  const all = ["Ideals", "Classify", "Table", "Levels", "Betti", "Zeta", "Knot", "Glossary", "Cite"];
  await open();
  assert.deepEqual(await linkNames(page), all);
  await type(page, "#ring-input", "3,4,5");
  assert.deepEqual(await linkNames(page), all.filter((name) => name !== "Knot"));
});

walk("the focus survives each kind of redrawing", async ({ page, open }) => {
  const focused = () => page.evaluate(() => `${document.activeElement.closest("[id]")?.id}: ${document.activeElement.tagName}`);
  for (const [address, control, expected] of [
    ["#ring=5,6&tau=12", '#level a:text("Last")', "level: DIV"],
    ["#ring=6,7&tau=14", '#level a:text("Next")', "level: A"],
    ["#ring=E6&tau=3", "#level .opener", "level: BUTTON"],
    ["#ring=E6&tau=3", '#graph a[tabindex="0"]', "graph: a"],
    ["#ring=E6&tau=3", "#betti a.column", "betti: a"],
    ["#ring=2,101&tau=1", "#zeta button", "zeta: DIV"],
    ["#ring=2,3&tau=50&set=50", "#stratum .numbers .more", "stratum: SPAN"],
  ]) {
    await open(address);
    await page.locator(control).first().focus();
    await page.keyboard.press("Enter");
    await settled(page);
    assert.equal(await focused(), expected, `${address} ${control}`);
  }
});

walk(
  "no two labels of the Betti numbers overlap on a phone",
  async ({ page, open }) => {
    for (const address of ["#ring=E6", "#ring=7,8&tau=3", "#ring=2,81&tau=3", "#ring=2,201&tau=120", "#ring=k[[x,y]]&tau=22"]) {
      await open(address);
      const boxes = await page.$$eval("#betti text", (all) => all.map((text) => text.getBoundingClientRect().toJSON()));
      const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom - 1 && b.top < a.bottom - 1;
      assert.ok(boxes.length > 8);
      assert.deepEqual(boxes.filter((a, at) => boxes.slice(at + 1).some((b) => overlap(a, b))), [], address);
    }
  },
  { viewport: PHONE },
);

walk(
  "an error speaks of the page, and keeps what was typed",
  async ({ page, open }) => {
    for (const [address, place, words] of [
      ["#ring=E6&tau=tau", "#tau-error", "τ must be one whole number with no minus sign, not 'tau'."],
      ["#ring=E6&tau=3&set=5", "#stratum .error", "The order set holds 5, which is a gap of the semigroup: no element of the ring has that order."],
      ["#ring=(4;6,8)", "#ring-error", "8 is no characteristic exponent: 2, the gcd of the numbers before it, divides it."],
      ["#ring=3,-4", "#ring-error", "In the ring '3,-4', at character 3"],
      ["#ring=30,31&tau=800", "#hilbert .error", "Try a smaller τ."],
    ]) {
      await open(address);
      const text = await page.textContent(place);
      assert.ok(text.includes(words) && !/\/semigroups|\/curves|order_set|\w=\w/.test(text), text);
    }
  },
  { refusals: true },
);

walk("an equation's coordinates are not labelled with series, and no curl command is on show", async ({ page, open }) => {
  await open("#ring=y^3=x^7+x^5*y&tau=2");
  assert.deepEqual(await page.locator("#ideal-label annotation").allTextContents(), ["x", "y"]);
  assert.equal(await page.locator(".source .curl:visible").count(), 0);
  await page.locator("#level summary").click();
  assert.match(await page.locator(".source .curl:visible").textContent(), /^curl .*ideals\?tau=2/);
});
