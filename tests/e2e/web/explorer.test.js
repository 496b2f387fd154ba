// The main paths through the explorer: the table, the address, classifying and downloading.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { createServer, request } from "node:http";
import { click, explorerTests, fact, latexIn, PHONE, settled, type } from "./browser.js";

const walk = explorerTests();
const orderSets = (page) => page.locator(".row .order-set").allTextContents();
const openSet = (page) => page.locator(".row.open").getAttribute("data-set");

walk("it opens on the paper's table and conditions for E6", async ({ page, open }) => {
  await open();
  assert.deepEqual(await orderSets(page), ["⟨9, 10, 11⟩", "⟨8, 10⟩", "⟨8, 9⟩", "⟨7, 12⟩", "⟨6⟩"]);
  assert.deepEqual(await page.locator(".row .dimension").allTextContents(), [..."01223"]);
  const generators = page.locator(".row.open .generators");
  assert.equal(await latexIn(generators), "(t^6+a_6,7t^7+a_6,8t^8+a_6,11t^11)");
  assert.match(await latexIn(page.locator(".detail")), /a_9,11=a_6,8-a_6,7\^2a_10,11=a_6,7/);
  assert.equal(await fact(page.locator("#hilbert"), "Euler"), "5");
  assert.match(await latexIn(page.locator("#zeta")), /L\^3T\^6.*1-T/);

  await click(page.locator("#letters"));
  assert.equal(await latexIn(generators), "(t^6+at^7+bt^8+ct^11)");
  assert.match(await latexIn(page.locator(".detail")), /=b-a\^2/);
});

walk("each example is one click away, with its odd strata marked", async ({ page, open }) => {
  await open();
  const examples = [
    ["A6", "⟨2, 7⟩", "affine"],
    ["E8", "⟨3, 5⟩", "affine"],
    ["E6", "⟨3, 4⟩", "affine"],
    ["(t^4, t^6+t^7)", "⟨4, 6, 13⟩", "empty"],
    ["<6,7,11>", "⟨6, 7, 11⟩", "constrained"],
  ];
  for (const [name, semigroup, status] of examples) {
    await click(page.locator("#examples").getByRole("link", { name, exact: true }));
    assert.equal(await page.textContent("#ring .numbers"), semigroup);
    const badges = await page.locator(".row.open .badge").allTextContents();
    assert.deepEqual(badges, status === "affine" ? [] : [status]);
    assert.equal(await page.getAttribute(".vertex[aria-current]", "class"), `vertex ${status}`);
    assert.equal(await page.locator(".error:visible, .katex-error").count(), 0);
  }
});

walk("the one input takes semigroups, names and parametrisations", async ({ page, open }) => {
  await open("#ring=1&tau=0");
  assert.deepEqual(await orderSets(page), ["⟨0⟩"]);
  const spellings = [
    ["⟨4, 3⟩", "⟨3, 4⟩"],
    ["A_6", "⟨2, 7⟩"],
    ["3 5", "⟨3, 5⟩"],
    ["x=t^4, y=t^6+1/2 t^7", "⟨4, 6, 13⟩"],
    ["s², s³", "⟨2, 3⟩"],
    ["(4;6,7)", "⟨4, 6, 13⟩"],
    ["T(3,4)", "⟨3, 4⟩"],
    ["Γ = ⟨3,7⟩", "⟨3, 7⟩"],
    ["8_19", "⟨3, 4⟩"],
    ["trefoil", "⟨2, 3⟩"],
    ["K10n21", "⟨3, 5⟩"],
    ["11a_367", "⟨2, 11⟩"],
    ["[[2,3],[2,13]]", "⟨4, 6, 13⟩"],
    ["g=y^2-x^3", "⟨2, 3⟩"],
    ["5..9", "⟨5, 6, 7, 8, 9⟩"],
    ["{0,3,5,→}", "⟨3, 5, 7⟩"],
    ["t^4+O(t^20), t^6+t^7+O(t^20)", "⟨4, 6, 13⟩"],
  ];
  for (const [text, semigroup] of spellings) {
    await type(page, "#ring-input", text);
    assert.equal(await page.textContent("#ring .numbers"), semigroup, text);
    assert.deepEqual(await page.locator(".error:visible, .katex-error").allTextContents(), [], text);
  }
});

walk("a surprising reading is told, by the ring and by the ideal", async ({ page, open }) => {
  const notes = (place) => page.locator(`${place} .understood`);
  await open("#ring=x=1+t^2,y=t^3&tau=1&ideal=x-1");
  for (const place of ["#ring", "#classified"]) {
    assert.equal((await notes(place).textContent()).match(/lose their constant terms/g).length, 1);
    assert.match(await latexIn(notes(place)), /k\[\[t\^2,.*t\^3\]\]/);
  }
  assert.match(await notes("#classified").textContent(), /is a unit/);

  await type(page, "#ring-input", "3,4");
  await type(page, "#ideal-input", "<6, 7>");
  assert.equal(await notes("#ring").count(), 0);
  assert.match(await notes("#classified").textContent(), /order set such as <6, 7>/);
  await type(page, "#ideal-input", "t^6, t^7");
  assert.equal(await notes("main").count(), 0);
});

walk("the back button and a copied address both restore a view", async ({ page, open }) => {
  await open();
  await type(page, "#ring-input", "t^4, t^6+t^7");
  await click(page.getByLabel("Previous level"));
  await click(page.locator(".row .order-set").nth(1));
  const view = async () => [
    await page.inputValue("#ring-input"),
    await orderSets(page),
    await openSet(page),
  ];
  const [address, expected] = [new URL(page.url()).hash, await view()];
  assert.match(address, /^#ring=t\^4,%20t\^6\+t\^7&tau=5&/);

  for (let step = 0; step < 3; step++) await page.goBack();
  await settled(page);
  assert.equal(await page.inputValue("#ring-input"), "E6");
  assert.equal(await openSet(page), "6");
  await open(address);
  assert.deepEqual(await view(), expected);
});

walk("a long level pages, and an order set leads to its page", async ({ page, open, api }) => {
  await open("#ring=10,11&tau=90");
  const range = () => page.locator(".pager .range").first().textContent();
  assert.equal(await range(), "1–20 of 16,796");
  await click(page.getByRole("link", { name: "Next" }).last());
  assert.equal(await range(), "21–40 of 16,796");
  assert.equal(await page.evaluate(() => document.activeElement.textContent), "Next");

  const { items } = await api("/semigroups/10,11/orders?tau=90&index=2345");
  await type(page, "#find-input", items[0].order_set.reverse().join());
  assert.equal(await range(), "2,341–2,360 of 16,796");
  assert.equal(await latexIn(page.locator(".row.open th")), "S_90,2345");
  const top = await page.locator(".row.open").evaluate((row) => row.getBoundingClientRect().top);
  assert.ok(top >= 0 && top < 450, `the row is ${top} pixels down the screen`);
});

walk("a huge polynomial is folded, and unfolds a piece at a time", async ({ page, open, api }) => {
  const { items } = await api("/semigroups/8,9/conditions?order_set=56&notation=latex");
  const at = items[0].conditions.findIndex(({ latex }) => latex.length > 500_000);

  await open("#ring=8,9&tau=56&set=56");
  const conditions = page.locator("#stratum .lines").first();
  const line = conditions.locator("> div").nth(at);
  while (!(await line.count())) await conditions.locator("> .more").click();
  const whole = items[0].conditions[at].latex.replace(/[\s{}]|\\,/g, "");
  const check = async () => {
    const shown = await latexIn(line);
    assert.ok(whole.startsWith(shown));
    const hidden = whole.slice(shown.length).match(/[+-]/g).length;
    assert.equal(
      await line.locator(".more").textContent(),
      `… ${hidden.toLocaleString("en")} more terms`,
    );
    return shown.length;
  };
  const folded = await check();
  await line.locator(".more").click();
  const unfolded = await check();
  assert.ok(folded < 400 && folded < unfolded && unfolded < 4000, `${folded}, then ${unfolded}`);
  assert.equal(await page.locator(".katex-error").count(), 0);
});

walk("folded generators keep their commas and their closing bracket", async ({ page, open }) => {
  await open("#ring=8,9&tau=56&offset=1420");
  const endings = page.locator("td.generators").nth(2).locator(".more .ending");
  assert.deepEqual(await endings.allTextContents(), [",", ")"]);
});

walk("a classified ideal leads to its stratum", async ({ page, open }) => {
  await open("#ring=E6&tau=2");
  await type(page, "#ideal-input", "x^2 + 2 x y - 1/3 y^2");
  const answer = page.locator("#classified");
  assert.equal(await fact(answer, "codimension"), "6");
  assert.match(await latexIn(answer), /a_6,7=2,a_6,8=-\\tfrac13/);

  await click(answer.getByRole("link", { name: "Open its stratum" }));
  assert.equal(await page.inputValue("#tau-input"), "6");
  assert.equal(await page.evaluate(() => document.activeElement.closest(".open").dataset.set), "6");
});

walk("every curl command runs, and gives the bytes of its download", async ({ page, open }) => {
  const download = async (source, name) => {
    const saved = page.waitForEvent("download");
    await source.getByRole("link", { name }).click();
    return {
      name: (await saved).suggestedFilename(),
      text: await readFile(await (await saved).path(), "utf8"),
    };
  };
  await open("#ring=(t^4, t^6+t^7)&tau=4&set=4&ideal=x + y");
  const sources = await page.locator(".source").all();
  assert.equal(sources.length, 8);
  for (const source of sources) {
    const command = `${await source.locator("code").textContent()} --silent --fail --noproxy '*'`;
    const printed = execFileSync("sh", ["-c", command], { encoding: "utf8" });
    assert.equal((await download(source, "JSON")).text, printed);
  }

  await open();
  const level = page.locator("#level > .content > .source");
  const exports = [
    ["LaTeX", "tex", /^%/],
    ["Singular", "sing", /^\/\//],
    ["Macaulay2", "m2", /^--/],
  ];
  for (const [label, extension, comment] of exports) {
    const { name, text } = await download(level, label);
    assert.equal(name, `semigroups-3-4-ideals-tau-6.${extension}`);
    assert.match(text, comment);
  }
});

walk("the keyboard changes the level, opens a row and walks the graph", async ({ page, open }) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key).then(() => settled(page));
  };
  await open();
  await page.focus("#tau-input");
  await press("ArrowDown");
  await page.locator(".filters a").last().focus();
  await press("Tab", "Tab", "Enter");
  assert.equal(await openSet(page), "7,9");
  await press("Space");
  assert.equal(await page.locator(".detail").count(), 0);

  await page.focus('.vertex[tabindex="0"]');
  await press("ArrowLeft", "ArrowDown", "Enter");
  assert.deepEqual([await page.inputValue("#tau-input"), await openSet(page)], ["4", "6,8"]);
  assert.equal(await page.evaluate(() => document.activeElement.dataset.focus), "6,8");
});

walk(
  "nothing overflows a phone, and the dark scheme is dark",
  async ({ page, open }) => {
    for (const address of [
      "",
      "#ring=6,7,11&tau=6&set=12,13,17,21&ideal=x+y",
      "#ring=7,9&tau=48&set=48",
    ]) {
      await open(address);
      assert.equal(
        await page.evaluate(() => document.documentElement.scrollWidth),
        PHONE.width,
        address,
      );
    }
    const colour = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    assert.ok(
      colour.match(/\d+/g).every((channel) => channel < 64),
      colour,
    );
  },
  { viewport: PHONE, colorScheme: "dark" },
);

walk("it works behind a proxy that adds a path prefix", async ({ page, open, url }) => {
  const proxy = createServer((incoming, outgoing) => {
    if (!incoming.url.startsWith("/maths/")) return outgoing.writeHead(404).end();
    const { method, headers } = incoming;
    const onward = request(
      url + incoming.url.slice("/maths".length),
      { method, headers },
      (answer) => answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
    );
    return incoming.pipe(onward);
  });
  await new Promise((resolve) => proxy.listen(0, "127.0.0.1", resolve));
  try {
    await open("#ring=E6&tau=3&ideal=x", `http://127.0.0.1:${proxy.address().port}/maths`);
    assert.equal(await fact(page.locator("#classified"), "codimension"), "3");
    assert.match(
      await page.textContent("#level .curl"),
      /\/maths\/semigroups\/3,4\/ideals\?tau=3'/,
    );
  } finally {
    proxy.close().closeAllConnections();
  }
});
