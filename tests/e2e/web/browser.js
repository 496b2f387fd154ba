// One server and one headless Chromium for a file of tests, and a watched page for each test.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import path from "node:path";
import { after, before, test } from "node:test";
import { chromium } from "playwright-core";
import { startServer } from "../../support/server.js";

// Chromium otherwise renders an address bar for each page, and starts a process for each visit.
// This list replaces Playwright's own, so it repeats the first three from there.
const UNWANTED_FEATURES = [
  "PaintHolding",
  "Translate",
  "OptimizationHints",
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "SpareRendererForSitePerProcess",
  "RenderDocument",
  "ProactivelySwapBrowsingInstance",
];
const FLAGS = [
  `--disable-features=${UNWANTED_FEATURES}`,
  "--disable-site-isolation-trials",
  "--process-per-site",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];
const DESKTOP = { width: 1280, height: 900 };
export const PHONE = { width: 360, height: 740 };

export function launchChromium() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  // The shell is the same engine without the browser around it, and so costs less.
  const names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];
  const candidates = names.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!executablePath) throw new Error("Install chromium, or set CHROMIUM to its path.");
  return chromium.launch({ executablePath, args: FLAGS });
}

/** Waits until no panel is loading. */
export function settled(page) {
  return page.waitForFunction(
    () => document.querySelector(".panel") && !document.querySelector("[aria-busy]"),
  );
}

/** The LaTeX of the formulas inside some elements, without spaces or braces. */
export async function latexIn(locator) {
  const sources = await locator.locator("annotation").allTextContents();
  return sources.join("").replace(/[\s{}]|\\,/g, "");
}

/** The value that a list of facts gives beside a name. */
export function fact(locator, name) {
  return locator.locator(`dt:has-text("${name}") + dd`).textContent();
}

export async function type(page, selector, text) {
  await page.fill(selector, text);
  await page.press(selector, "Enter");
  await settled(page);
}

export async function click(locator) {
  await locator.click();
  await settled(locator.page());
}

/**
 * @returns a function like `test`, whose body gets `{page, open, api, url}`. Such a test also fails
 *   on a script error, a console message, a dialog or a request to another origin. Chromium logs
 *   each failed request, so a test that causes some passes `{refusals: true}`.
 */
export function explorerTests() {
  let server, browser, context;
  before(async () => {
    server = await startServer();
    browser = await launchChromium();
    context = await browser.newContext();
    // While one page of the site is open, the others share its process and its compiled scripts.
    await (await context.newPage()).goto(`${server.url}/assets/icon.svg`);
  });
  after(() => Promise.all([browser?.close(), server?.stop()]));

  return (name, body, { refusals = false, viewport = DESKTOP, colorScheme = "light" } = {}) =>
    test(name, async () => {
      const page = await context.newPage();
      await page.setViewportSize(viewport);
      await page.emulateMedia({ colorScheme });
      const complaints = watch(page, refusals);
      const open = async (address = "", base = server.url) => {
        if (page.url() !== "about:blank") await page.goto("about:blank");
        await page.goto(`${base}/${address}`);
        await settled(page);
      };
      const api = async (request) => (await fetch(server.url + request)).json();
      try {
        await body({ page, open, api, url: server.url });
        assert.deepEqual(complaints, []);
      } finally {
        await page.close();
      }
    });
}

function watch(page, allowRefusals) {
  const complaints = [];
  page.setDefaultTimeout(20_000);
  page.on("pageerror", (error) => complaints.push(error.stack));
  page.on("dialog", (dialog) => {
    complaints.push(`a dialog: ${dialog.message()}`);
    dialog.dismiss();
  });
  page.on("console", (message) => {
    const isRefusal = message.text().startsWith("Failed to load resource");
    if (!(allowRefusals && isRefusal))
      complaints.push(`${message.text()} ${message.location().url}`);
  });
  page.on("request", (request) => {
    const isOwn = new URL(request.url()).origin === new URL(page.url()).origin;
    if (!isOwn && !request.isNavigationRequest()) complaints.push(`a request to ${request.url()}`);
  });
  return complaints;
}
