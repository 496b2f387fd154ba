// Rings that are given by equations, in the one box.
import assert from "node:assert/strict";
import { click, explorerTests, fact, latexIn, type } from "./browser.js";

const walk = explorerTests();
const reading = (page) => page.locator("#ring .reading").textContent();

walk("the box says what it understood, and asks nothing that is refused", async ({ page, open }) => {
  await open("#ring=2,3&tau=1");
  for (const [text, words] of [
    ["x*y", "a plane curve with 2 branches"],
    ["y^2=x^2+x^3", "a plane curve with 2 branches"],
    ["D4", "a plane curve with 3 branches"],
    ["T(4,6)", "a plane curve with 2 branches"],
    ["node", "a plane curve with 2 branches"],
    ["y^2", "1 equation in 2 variables"],
    ["xy = z^2", "1 equation in 3 variables"],
    ["x*y, x*z, y*z", "3 equations in 3 variables"],
    ["k[[u,v]]", "smooth space in 2 variables"],
    ["/singularities/y%5E2-x%5E3", "a plane curve with 1 branch,"],
    ["y^2=x^3", "the equation of a branch"],
    ["z^2=x^5", "the equation of a branch"],
    ["k[[x,y,z]]/(z^2-x^5)", "1 equation in 3 variables"],
    ["f=y^2-x^3", "the equation of a branch"],
    ["s^2,s^3", "a parametrised branch"],
    ["/curves/t%5E2,t%5E3", "a parametrised branch"],
    ["E6", "the monomial curve of a semigroup"],
  ]) {
    await type(page, "#ring-input", text);
    assert.ok((await reading(page)).includes(words), `${text}: ${await reading(page)}`);
    assert.equal(await page.locator(".row").count(), 1, text);
  }
});

walk(
  "equations in t are found by the API's advice, and a slip in a list is blamed as one",
  async ({ page, open }) => {
    await open("#ring=s*t&tau=2");
    assert.match(await reading(page), /2 branches/);
    await type(page, "#ring-input", "x*y, x*z, y*");
    assert.match(await page.textContent("#ring-error"), /^In the ring 'x\*y, x\*z, y\*', at character 13/);
  },
  { refusals: true },
);

walk("a stratum of a plane singularity is drawn as its staircase", async ({ page, open, api }) => {
  await open("#ring=k[[x,y]]&tau=5&set=x^2,x*y^2,y^3");
  assert.equal(await page.textContent(".row.open .order-set"), "⟨x², xy², y³⟩");
  assert.deepEqual(await page.locator(".staircase .on-corner").allTextContents(), ["x²", "xy²", "y³"]);
  const inside = await page.evaluate(() =>
    [...document.querySelectorAll(".staircase text")]
      .filter(({ x, y }) =>
        document.querySelector(".diagram").isPointInFill({ x: x.baseVal[0].value, y: y.baseVal[0].value }),
      )
      .map((label) => label.textContent),
  );
  assert.deepEqual(inside, ["1", "x", "y", "xy", "y²"]);
  const { items } = await api("/singularities/k[[x,y]]/ideals?order_set=x^2,x*y^2,y^3");
  assert.equal(await fact(page.locator("#stratum"), "dimension"), String(items[0].dimension));
  for (const section of ["#zeta-section", "#knot-section", "#in-xy"]) assert.ok(await page.isHidden(section));
});

walk("a far order set is found on its page", async ({ page, open, api }) => {
  const { items } = await api("/singularities/k[[x,y,z]]/orders?tau=11&index=777");
  const set = items[0].order_set.map((powers) => powers.map((power, at) => `${"xyz"[at]}^${power}`).join("*"));
  await open(`#ring=k[[x,y,z]]&tau=11&set=${set}`);
  assert.equal(await latexIn(page.locator(".row.open .opener")), "S_11,777");
});

walk("a link shows its components and their linking numbers", async ({ page, open }) => {
  await open("#ring=y*(y-x^2)*(y^2-x^3)&tau=2");
  assert.equal(await page.textContent("#knot-title"), "The link");
  const rows = await page.$$eval("#knot tbody tr", (all) =>
    all.map((row) => [...row.cells].slice(2).map((cell) => cell.textContent).join()),
  );
  assert.deepEqual(rows, ["–,2,3", "2,–,3", "3,3,–"]);
  assert.match(await page.textContent("#knot tbody tr:last-child"), /the torus knot/);
  await type(page, "#ring-input", "x*y");
  assert.match(await latexIn(page.locator("#knot-polynomials")), /\\nabla\(z\)=zV\(t\)=-t\^1\/2-t\^5\/2/);
});

walk("a ring of finite length has the zero ideal, and then no more", async ({ page, open }) => {
  await open("#ring=x^2,y^2&tau=4");
  await click(page.locator(".opener"));
  assert.equal(await page.textContent(".row.open .order-set"), "⟨0⟩");
  assert.equal(await page.locator(".vertex").count(), 6);
  await click(page.locator("#tau-up"));
  assert.match(await page.textContent("#level"), /No ideal has this codimension/);
});

walk("an ideal in indexed variables is classified, and leads to its stratum", async ({ page, open }) => {
  await open("#ring=x1*x2=x3^2&tau=1");
  await type(page, "#ideal-input", "x1+3*x2, x3^2");
  assert.match(await latexIn(page.locator("#classified")), /a_x_1,x_2=3/);
  await click(page.getByRole("link", { name: "Open its stratum" }));
  assert.equal(await page.textContent(".row.open .order-set"), "⟨x₁, x₂², x₃²⟩");
});

walk("an empty stratum names the equation that it cannot hold", async ({ page, open }) => {
  await open("#ring=x*y=z^2&tau=6&set=y,x^3,x^2*z,x*z^2,z^3");
  assert.match(await latexIn(page.locator(".contradiction .origin").first()), /^xy-z\^2z\^2$/);
});
