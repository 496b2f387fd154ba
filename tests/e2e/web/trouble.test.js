// Bad input, refusals, long work and a server that goes away.
import assert from "node:assert/strict";
import { startServer } from "../../support/server.js";
import { click, explorerTests, fact, settled, type } from "./browser.js";

const walk = explorerTests();
const troubled = (name, body) => walk(name, body, { refusals: true });
const MARKUP = `<img id=planted src=x onerror=alert(1)>'"\\href{//x}{$y$}`;

troubled("an error stands beside its input, in the API's words but the page's names", async ({ page, open, api }) => {
  await open();
  await type(page, "#ideal-input", "t^5");
  const outside = await api("/semigroups/3,4/classify?ideal=t^5");
  assert.equal(await page.textContent("#classified .error"), outside.detail);

  await type(page, "#tau-input", "-1");
  assert.equal(
    await page.textContent("#tau-error"),
    (await api("/semigroups/3,4/ideals?tau=-1")).detail.replace("tau", "τ"),
  );
  await type(page, "#tau-input", "2");
  await type(page, "#ring-input", "4,6");
  assert.equal(await page.textContent("#ring-error"), (await api("/semigroups/4,6")).detail);
  assert.equal(await page.getAttribute("#ring-input", "aria-invalid"), "true");
  assert.equal(await page.locator("table").count(), 0);

  for (const route of ["..", "3,4/zeta"]) {
    await type(page, "#ring-input", route);
    assert.ok(await page.isVisible("#ring-error"), route);
  }
  await type(page, "#ring-input", "4,7");
  assert.equal(await page.locator(".error:visible").count(), 0);
  assert.equal(await page.locator(".row").count(), 2);
});

troubled("markup in any input or in the address stays text", async ({ page, open }) => {
  const check = async (place) => {
    assert.equal(await page.locator("#planted").count(), 0, place);
    assert.ok((await page.locator(".error:visible").count()) > 0, place);
  };
  await open();
  for (const input of ["#find-input", "#ideal-input", "#tau-input", "#ring-input"]) {
    await type(page, input, MARKUP);
    assert.equal(await page.inputValue(input), MARKUP);
    await check(input);
  }
  for (const key of ["ring", "tau", "offset", "set", "names", "ideal"]) {
    const state = Object.entries({ ring: "E6", tau: "2", [key]: MARKUP });
    await open(
      `#${state.map(([name, value]) => `${name}=${encodeURIComponent(value)}`).join("&")}`,
    );
    await check(key);
  }

  // The API quotes what it cannot read, so its words need the same care.
  await page.route("**/semigroups/*", (route) =>
    route.fulfill({ status: 400, json: { detail: MARKUP } }),
  );
  await type(page, "#ring-input", "3,5");
  assert.equal(await page.textContent("#ring-error"), MARKUP);
});

walk("long work says so, leaves the table usable, and can be cancelled", async ({ page, open }) => {
  await open("#ring=t^10,t^15+t^16&tau=2");
  const zeta = page.locator("#zeta");
  await zeta.getByRole("button", { name: "Compute it" }).click();
  await zeta.getByRole("status").getByText("Summing every level").waitFor();

  await page.getByLabel("Next level").click();
  await page.locator('.row[data-set="15,31"]').waitFor();
  const closed = page.waitForEvent("requestfailed", (request) => request.url().includes("/zeta"));
  await zeta.getByRole("button", { name: "Cancel" }).click();
  assert.equal((await closed).failure().errorText, "net::ERR_ABORTED");
  await settled(page);
  assert.equal(await zeta.textContent(), "Cancelled. Try again");
});

troubled("a level too large to list has its pages, and any order set", async ({ page, open }) => {
  await open("#ring=20,21&tau=380");
  assert.equal(await page.textContent(".pager .range"), "1–20 of 6,564,120,420");
  await type(page, "#find-input", "380");
  assert.equal(await page.textContent("#lone-stratum .lone-only .numbers"), "⟨380⟩");
  assert.equal(await page.getAttribute(".vertex[aria-current]", "data-focus"), "380");
});

troubled("a level with no count has pages too", async ({ page, open }) => {
  await open("#ring=40,41&tau=1560");
  assert.equal(await page.textContent(".pager .range"), "1–20 of over 3,000,000");
  await page.getByRole("link", { name: "Next", exact: true }).first().click();
  await page.getByText("21–40 of over 3,000,000").first().waitFor();
});

troubled("each panel fails on its own, and can be tried again", async ({ page, open }) => {
  await page.route(/\/zeta\?/, (route) =>
    route.fulfill({ status: 502, body: "<h1>Bad Gateway</h1>" }),
  );
  await page.route(/fields=generators/, (route) => route.abort());
  await open();
  assert.deepEqual(await page.locator(".error:visible").allTextContents(), [
    "The server could not be reached.",
    "The server answered with status 502.",
  ]);
  assert.equal(await page.locator(".row").count(), 5);
  assert.equal(await page.locator(".betti .column").count(), 7);

  await page.unrouteAll();
  for (const panel of ["#generators", "#zeta"]) {
    await click(page.locator(panel).getByRole("button", { name: "Try again" }));
  }
  assert.equal(await page.locator(".error:visible").count(), 0);
  assert.equal(await page.locator(".row .generators:empty").count(), 0);
});

walk("a slow answer never replaces a newer one", async ({ page, open }) => {
  await open();
  const held = new Promise((resolve) =>
    page.route("**/semigroups/3,5/ideals*", resolve, { times: 1 }),
  );
  await page.fill("#ring-input", "3,5");
  await page.press("#ring-input", "Enter");
  const route = await held;
  await type(page, "#ring-input", "2,3");
  await route.continue();
  await settled(page);
  assert.deepEqual(await page.locator(".order-set").allTextContents(), ["⟨7, 8⟩", "⟨6⟩"]);
});

troubled(
  "a stratum that is out of reach shows its triangular form and its dimension",
  async ({ page, open }) => {
    const small = await startServer(["--memory-mb", "16"]);
    try {
      await open("#ring=20,21&tau=380&set=380", small.url);
      assert.match(await page.textContent("#stratum .fallback"), /memory.*triangular/);
      // From the conductor on, the principal ideals form an affine space of dimension δ.
      assert.equal(await fact(page.locator("#stratum"), "dimension"), "190");
    } finally {
      await small.stop();
    }
  },
);
