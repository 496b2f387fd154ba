// Copying a selection. The browser would give each formula twice, a symbol to a line.
import { textOf } from "./copy.js";

const BLOCKS = "p, div, tr, li, h2, h3, figcaption, section";
const LEFT_OUT = ".copier, .unseen, .source, [hidden], svg";

/** @param {Node} node */
function formulaAround(node) {
  return (node instanceof Element ? node : node.parentElement)?.closest(".math");
}

/** @param {Element} formula */
function writtenOut(formula) {
  const latex = (formula.querySelector("annotation")?.textContent ?? "").replace(/^\{\}|\{\}$|\\allowbreak /g, "");
  return /\\(?!t?frac\{\d)/.test(latex) ? `$${latex}$` : textOf(latex);
}

/** @param {ClipboardEvent} event */
function copy(event) {
  const selection = getSelection();
  if (event.defaultPrevented || !selection?.rangeCount || selection.isCollapsed) return;
  const range = selection.getRangeAt(0).cloneRange();
  const [first, last] = [range.startContainer, range.endContainer].map(formulaAround);
  if (first) range.setStartBefore(first);
  if (last) range.setEndAfter(last);
  const part = range.cloneContents();
  if (!part.querySelector(".math")) return;

  for (const each of part.querySelectorAll(LEFT_OUT)) each.remove();
  for (const each of part.querySelectorAll(".math")) each.replaceWith(writtenOut(each));
  for (const each of part.querySelectorAll(".entry, .badge, .origin, dt, td, th")) each.after(" ");
  for (const each of part.querySelectorAll(BLOCKS)) each.after("\0");
  const lines = (part.textContent ?? "").split("\0").map((line) => line.replace(/\s+/g, " ").trim());
  event.clipboardData?.setData("text/plain", lines.filter(Boolean).join("\n"));
  event.preventDefault();
}

export function startSelection() {
  document.addEventListener("copy", copy);
}
