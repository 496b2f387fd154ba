// Buttons that copy. They hold what they copy, so a fold on the page hides nothing from them.
import { button, byId, html } from "./dom.js";

/**
 * @param {string} text
 * @returns {Promise<boolean>} whether the browser allowed it
 */
async function toClipboard(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page served over plain HTTP, or in another site's frame, has only the older way.
    const supply = (/** @type {ClipboardEvent} */ event) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", supply);
    const isCopied = document.execCommand("copy");
    document.removeEventListener("copy", supply);
    return isCopied;
  }
}

/**
 * @param {string} label
 * @param {string} name for a screen reader; it holds the label
 * @param {() => string} content
 */
export function copyButton(label, name, content) {
  const say = (/** @type {string} */ shown, spoken = shown) => {
    element.textContent = shown;
    element.setAttribute("aria-label", spoken);
  };
  const element = button("", async () =>
    say((await toClipboard(content())) ? "Copied" : "Not copied"),
  );
  element.addEventListener("blur", () => say(label, name));
  say(label, name);
  return element;
}

/** The address holds the whole state of a page. */
export function startLinkButton() {
  byId("copy-link").replaceWith(copyButton("Copy link", "Copy link to this view", () => location.href));
}

/**
 * The API's `text` for its `latex`. The two differ only in spelling, so asking for both would
 * double every answer for nothing.
 * @param {string} latex
 */
export function textOf(latex) {
  return latex
    .replace(/\\t?frac\{(\d+)\}\{(\d+)\}/g, "$1/$2")
    .replace(/a_\{((?:[A-Za-z]|\^\{\d+\}|,)+)\}/g, (_, pair) => `a_${pair.replace(/[{}^]/g, "").replace(",", "_")}`)
    .replace(/([_^])\{([\d,]+)\}/g, (_, mark, digits) => mark + digits.replace(",", "_"))
    .replace(/(?<![-+=,]) (?![-+=])/g, "*");
}

/**
 * @param {string} subject such as "the class"
 * @param {string} latex
 * @param {string} [text] needed unless `latex` is made of the API's formulas alone
 */
export function copier(subject, latex, text) {
  return html(
    "span",
    { class: "copier" },
    copyButton("text", `Copy ${subject} as text`, () => text ?? textOf(latex)),
    copyButton("LaTeX", `Copy ${subject} as LaTeX`, () => latex),
  );
}

/**
 * @param {string} subject
 * @param {import("./types.js").Formula[]} formulas
 * @param {string} brackets the opening and the closing one, or none
 */
export function listCopier(subject, formulas, brackets = "") {
  const joined = (/** @type {string[]} */ parts) => `${brackets[0] ?? ""}${parts.join(", ")}${brackets[1] ?? ""}`;
  const texts = formulas.map(({ latex, text }) => text ?? textOf(latex));
  return copier(subject, joined(formulas.map(({ latex }) => latex)), joined(texts));
}
