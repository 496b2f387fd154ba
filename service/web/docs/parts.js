// Folds and listings, which schemas, examples and answers share.
import { html } from "../dom.js";

/** @import { Attributes, Child } from "../dom.js" */

const LINE_LENGTH = 90;

/**
 * Its body is made when it is first opened, since a schema may contain itself.
 * @param {Child[]} summary
 * @param {() => Child[]} body
 * @param {Attributes} attributes
 */
export function fold(summary, body, attributes = {}) {
  const details = html("details", attributes, html("summary", {}, ...summary));
  details.addEventListener("toggle", () => details.append(html("div", {}, ...body())), {
    once: true,
  });
  return details;
}

/**
 * Indented JSON in which a short array or object keeps to one line.
 * @param {unknown} value
 * @returns {string}
 */
export function pretty(value, indent = "") {
  const flat = JSON.stringify(value);
  if (!value || typeof value !== "object" || indent.length + flat.length <= LINE_LENGTH) return flat;
  const inner = `${indent}  `;
  const lines = Object.entries(value).map(
    ([key, member]) =>
      inner + (Array.isArray(value) ? "" : `${JSON.stringify(key)}: `) + pretty(member, inner),
  );
  return `${flat[0]}\n${lines.join(",\n")}\n${indent}${flat.at(-1)}`;
}

/**
 * It takes the focus, so that a keyboard can scroll it.
 * @param {string} text
 */
export function listing(text, kind = "") {
  return html("pre", { class: kind, tabindex: 0 }, text);
}
