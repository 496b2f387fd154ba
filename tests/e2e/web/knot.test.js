// The knot's section, and a stratum's split by number of generators.
import assert from "node:assert/strict";
import { click, explorerTests, latexIn, PHONE, type } from "./browser.js";

const walk = explorerTests();
const upTo = (count) => Array.from({ length: count }, (_, at) => at);
const bare = ({ latex }) => latex.replace(/[\s{}]|\\,|\\left|\\right/g, "");

/** Reads the braid off the picture, where a strand is broken as it passes under another. */
async function drawnBraid(page) {
  const outlines = await page
    .locator(".braid path")
    .evaluateAll((paths) => paths.map((path) => path.getAttribute("d")));
  const strands = outlines.map((outline) =>
    outline
      .split("M")
      .slice(1)
      .map((arc) => arc.match(/[\d.]+,[\d.]+/g).map((point) => point.split(",").map(Number))),
  );
  const heights = strands.map((arcs) => arcs[0][0][1]);
  const crossings = strands.flatMap((arcs) =>
    arcs.slice(1).map((arc, at) => {
      const [[x, before], [, after]] = [arcs[at].at(-1), arc[0]];
      const row = heights.findLastIndex((height) => height < after);
      return { x, row, isPositive: after < before };
    }),
  );
  return {
    ends: strands.map((arcs) => heights.indexOf(arcs.at(-1).at(-1)[1])),
    crossings: crossings.sort((one, other) => one.x - other.x),
  };
}

/** Bareiss's elimination. No pivot is 0 where it is used: each leading minor is 1 modulo t. */
function determinant(matrix) {
  let previous = 1n;
  for (const k of upTo(matrix.length)) {
    const pivots = matrix[k];
    for (let i = k + 1; i < matrix.length; i++)
      matrix[i] = matrix[i].map((x, j, row) => (x * pivots[k] - row[k] * pivots[j]) / previous);
    previous = pivots[k];
  }
  return previous;
}

/** det(1 − B(t)) in the reduced Burau representation, which is Δ(t)·(1 + t + … + t^(n−1)). */
function burau(crossings, strands, t) {
  const matrix = upTo(strands - 1).map((i) => upTo(strands - 1).map((j) => BigInt(i === j)));
  for (const { row: i } of crossings) {
    matrix[i] = matrix[i].map(
      (entry, j) => t * ((matrix[i - 1]?.[j] ?? 0n) - entry) + (matrix[i + 1]?.[j] ?? 0n),
    );
  }
  return determinant(matrix.map((row, i) => row.map((entry, j) => BigInt(i === j) - entry)));
}

walk("the braid that is drawn closes to the branch's knot", async ({ page, open, api }) => {
  for (const curve of ["t^2,t^3", "t^5,t^7", "(4;6,7)", "(6;8,9)", "(6;9,13)", "(8;12,14,15)"]) {
    await open(`#ring=${curve}&tau=0`);
    const { multiplicity, conductor } = await api(`/curves/${curve}`);
    const { ends, crossings } = await drawnBraid(page);
    assert.equal(ends.length, multiplicity, curve);
    assert.equal(crossings.length, conductor + multiplicity - 1, curve);
    assert.ok(crossings.every(({ isPositive }) => isPositive));

    const order = upTo(multiplicity);
    for (const { row } of crossings) order.splice(row, 2, order[row + 1], order[row]);
    assert.deepEqual(upTo(multiplicity).map((strand) => order.indexOf(strand)), ends, curve);
    const visited = new Set();
    for (let row = 0; !visited.has(row); row = ends[row]) visited.add(row);
    assert.equal(visited.size, multiplicity, curve);

    // At so large a t, the value's digits are the polynomial's coefficients.
    const t = 1n << 64n;
    const { alexander } = await api(`/curves/${curve}/knot?fields=alexander`);
    const value = alexander.coefficients.reduceRight((sum, term) => sum * t + BigInt(term), 0n);
    const expected = (value * (t ** BigInt(multiplicity) - 1n)) / (t - 1n);
    assert.equal(burau(crossings, multiplicity, t), expected, curve);
  }
});

/** The terms in the open grids, each as "coefficient k Ti Ld". */
function gridTerms(page) {
  return page.locator(".grids tbody td:not(:empty)").evaluateAll((cells) =>
    cells.map((cell) =>
      [
        cell.textContent,
        cell.closest("[aria-label]").ariaLabel.split(" ").at(-1),
        cell.closest("table").rows[0].cells[cell.cellIndex].textContent,
        cell.parentElement.cells[0].textContent,
      ].join(" "),
    ),
  );
}

walk("the polynomials are typeset, and the grids hold every term", async ({ page, open, api }) => {
  await open("#ring=2,3&tau=0");
  assert.deepEqual(await gridTerms(page), ["1 a^0 T0 L0", "1 a^0 T2 L1", "1 a^1 T1 L1"]);
  const cusp = await api("/semigroups/2,3/knot?notation=latex");
  const shown = await latexIn(page.locator("#knot-section"));
  for (const key of ["alexander", "homfly", "superpolynomial"])
    assert.ok(shown.includes(`=${bare(cusp[key])}`), key);

  await type(page, "#ring-input", "(4;6,7)");
  assert.match(await latexIn(page.locator("#knot")), /^\(2,3\),\\\(2,13\)/);
  const { superpolynomial } = await api("/curves/(4;6,7)/knot");
  const terms = superpolynomial.coefficients.flatMap((grid, k) =>
    grid.flatMap((column, i) => column.flatMap((n, d) => (n ? `${n} a^${k} T${i} L${d}` : []))),
  );
  assert.deepEqual((await gridTerms(page)).sort(), terms.sort());
  assert.equal(await page.locator(".error:visible, .katex-error").count(), 0);
});

walk("huge coefficients keep their digits, and null is unknown", async ({ page, open }) => {
  const coefficients = [[[{ num: "9007199254740993" }], [], [0, -2]]];
  let json = { homfly: { latex: "1" }, superpolynomial: { latex: "1", coefficients } };
  await page.route(/fields=[^&]*homfly/, (route) => route.fulfill({ json }));
  await open();
  assert.deepEqual(await gridTerms(page), ["9007199254740993 a^0 T0 L0", "−2 a^0 T2 L1"]);

  json = { homfly: null, superpolynomial: null };
  await page.route(/fields=by_generators/, (route) =>
    route.fulfill({ json: { items: [{ by_generators: null }] } }),
  );
  await open();
  assert.match(await page.textContent("#knot-polynomials"), /Unknown/);
  assert.match(await page.textContent(".split"), /^Unknown/);
});

walk("a large knot is named at once, and the rest waits to be asked", async ({ page, open }) => {
  await open("#ring=20,21&tau=0");
  assert.match(await page.textContent("#knot"), /20 strands and 399 crossings, too large to draw/);
  assert.match(await latexIn(page.locator("#knot")), /T\(20,21\)\\Delta\(t\)=/);

  const held = new Promise((resolve) => page.route(/fields=[^&]*homfly/, resolve));
  const panel = page.locator("#knot-polynomials");
  await panel.getByRole("button", { name: "Compute both" }).click();
  await held;
  await click(panel.getByRole("button", { name: "Cancel" }));
  assert.equal(await panel.textContent(), "Cancelled. Try again");
});

walk(
  "only a plane branch has a knot",
  async ({ page, open }) => {
    await open("#ring=1&tau=0");
    assert.match(await page.textContent("#knot"), /unknot/);
    await type(page, "#ring-input", "4,6,13");
    assert.match(await page.innerText("#knot-section"), /more than two coordinates.*no knot\.\s*$/);
    await type(page, "#ring-input", "3,4,5");
    assert.equal(await page.isVisible("#knot-section"), false);
    assert.equal(await page.locator(".error:visible").count(), 0);
  },
  { refusals: true },
);

walk(
  "on a phone a long braid scrolls, and a closed grid opens",
  async ({ page, open }) => {
    await open("#ring=8,9&tau=0");
    await page.locator(".grids details:not([open]) summary").last().click();
    await page.getByRole("group", { name: "Coefficient of a^7" }).waitFor();
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
  },
  { viewport: PHONE },
);

walk("a stratum shows its split by number of generators", async ({ page, open, api }) => {
  const { items } = await api(
    "/semigroups/4,5/ideals?tau=12&fields=order_set,by_generators&notation=latex",
  );
  const mixed = items.find((item) => item.by_generators.length > 1);
  await open(`#ring=4,5&tau=12&set=${mixed.order_set}`);
  assert.deepEqual(
    await page.locator(".split dt").allTextContents(),
    mixed.by_generators.map(({ generators }) => `${generators} generators`),
  );
  const classes = mixed.by_generators.map((part) => bare(part.class));
  assert.equal(await latexIn(page.locator(".split")), classes.join(""));
});
