// The pictures, against values worked out from the definitions.
import assert from "node:assert/strict";
import { click, explorerTests } from "./browser.js";

const walk = explorerTests();
const numbers = async (page, selector) =>
  (await page.locator(selector).allTextContents()).map(Number);

walk(
  "the pictures of E6 show its gaps, order set, edges and Betti numbers",
  async ({ page, open }) => {
    await open();
    assert.deepEqual(await numbers(page, ".number-line .gap"), [1, 2, 5]);
    assert.deepEqual(await numbers(page, ".number-line .complement"), [0, 3, 4, 7, 8, 11]);
    assert.deepEqual(await numbers(page, ".number-line .generator"), [6]);
    assert.deepEqual(await numbers(page, ".number-line .order"), [9, 10, 12, 13]);

    const underStairs = await page.evaluate(() => {
      const diagram = document.querySelector(".staircase .diagram");
      const centre = (text) => new DOMPoint(text.getAttribute("x"), text.getAttribute("y"));
      const texts = [...document.querySelectorAll(".staircase text")];
      return texts
        .filter((text) => diagram.isPointInFill(centre(text)))
        .map((text) => +text.textContent);
    });
    assert.deepEqual(underStairs, [0, 3, 4, 7, 8, 11]);
    assert.deepEqual(await numbers(page, ".staircase .on-corner"), [6]);

    // Levels 0 to 7, and the one parent ⟨6,11⟩ and one child ⟨9,10⟩ of ⟨6⟩.
    assert.equal(await page.locator(".vertex").count(), 1 + 1 + 2 + 3 + 4 + 4 + 5 + 5);
    assert.equal(await page.locator(".edge.lit").count(), 2);
    assert.deepEqual(await numbers(page, ".betti .current text:not(.tick)"), [1, 1, 2, 1]);
  },
);

walk("a click on the graph or the Betti numbers moves the table", async ({ page, open }) => {
  await open();
  await click(page.locator('.vertex[data-focus="4,9"]'));
  assert.equal(await page.inputValue("#tau-input"), "3");
  assert.equal(await page.getAttribute(".row.open", "data-set"), "4,9");
  await click(page.locator(".betti .column").nth(2));
  assert.deepEqual(await page.locator(".order-set").allTextContents(), ["⟨4, 6⟩", "⟨3, 8⟩"]);
});

walk(
  "a wide level is drawn as the chosen order set's neighbourhood",
  async ({ page, open, api }) => {
    const { items } = await api(
      "/semigroups/7,8/orders?tau=30&index=100&fields=order_set,parents,children",
    );
    const [{ order_set: orderSet, parents, children }] = items;
    await open(`#ring=7,8&tau=30&set=${orderSet}`);
    assert.ok((await page.locator(".vertex").count()) <= 27);
    assert.equal(await page.locator(".edge.lit").count(), parents.length + children.length);
    await click(page.locator(`.vertex[data-focus="${children[0]}"]`));
    assert.equal(await page.getAttribute(".row.open", "data-set"), children[0].join());
  },
);

walk("huge semigroups and deep levels keep their pictures small", async ({ page, open }) => {
  const cases = [
    ["5001,5002", 6, [15003, 15004, 15005, 15006]],
    ["5,7", 10_000, [10_000]],
  ];
  for (const [ring, tau, orderSet] of cases) {
    await open(`#ring=${ring}&tau=${tau}&set=${orderSet}`);
    assert.deepEqual(await numbers(page, ".number-line .generator"), orderSet);
    assert.deepEqual(await numbers(page, ".staircase .on-corner"), orderSet);
    assert.ok((await page.locator("#pictures svg *").count()) < 600);
    assert.equal(await page.locator(".betti .current").count(), 1);
  }
});
