// Typesetting. KaTeX takes seconds on a long formula, so long things are folded, and each click
// unfolds a bounded piece.
import { button, fragment, grouped, html } from "./dom.js";
import { labelOf, monomialsIn } from "./orders.js";

/** @import { Child } from "./dom.js" */
/** @import { Order, Ring } from "./types.js" */

/** Characters of LaTeX that one click unfolds. */
const UNFOLD_LENGTH = 3000;
/** A single term can be longer than any fold. Past this it is shown as plain text. */
const LONGEST_TYPESET = 3 * UNFOLD_LENGTH;

/** @type {{render(latex: string, into: Element, options: object): void}} */
const katex = Reflect.get(globalThis, "katex");

/** @param {string} latex */
export function math(latex) {
  if (latex.length > LONGEST_TYPESET) return html("code", {}, latex);
  const element = html("span", { class: "math" });
  katex.render(latex, element, { throwOnError: false, strict: "ignore" });
  return element;
}

/**
 * Where the first term that starts at least `length` characters in starts, outside all braces.
 * @param {string} latex
 * @param {number} length
 */
function cutAfter(latex, length) {
  // A button in place of a few terms would save nothing.
  if (latex.length <= 1.5 * length) return latex.length;
  let depth = 0;
  for (let at = 0; at < latex.length; at++) {
    const character = latex[at];
    if (character === "{") depth++;
    else if (character === "}") depth--;
    else if (at >= length && depth === 0 && startsTerm(latex, at)) return at;
  }
  return latex.length;
}

/**
 * @param {string} latex
 * @param {number} at
 */
function startsTerm(latex, at) {
  return (latex[at] === "+" || latex[at] === "-") && latex[at - 1] !== "(" && latex[at - 2] !== "=";
}

/** @param {string} latex */
function countTerms(latex) {
  let count = 0;
  for (let at = 0; at < latex.length; at++) if (startsTerm(latex, at)) count++;
  return count;
}

/**
 * The focus stays with what the button unfolded.
 * @param {HTMLElement} more
 */
function removeFold(more) {
  if (document.activeElement === more && more.parentElement) {
    more.parentElement.tabIndex = -1;
    more.parentElement.focus({ preventScroll: true });
  }
  more.remove();
}

/**
 * A formula of any length, folded after about `length` characters.
 * @param {string} latex
 * @param {number} length
 * @param {string} ending punctuation, which shows even while the rest is folded
 */
export function formula(latex, length = 360, ending = "") {
  // Plain brackets need no partner, so a cut or a line break may fall between them.
  let rest = latex.replace(/\\(?:left|right)(?=[()])/g, "") + ending;
  const more = button("", () => unfold(UNFOLD_LENGTH, "{}"), { class: "more" });
  const element = html("span", { class: "formula" }, more);
  let terms = countTerms(rest);

  const unfold = (/** @type {number} */ size, /** @type {string} */ lead) => {
    const cut = cutAfter(rest, size);
    const piece = rest.slice(0, cut);
    more.before(math(lead + piece));
    rest = rest.slice(cut);
    terms -= countTerms(piece);
    more.textContent = `… ${grouped(terms)} more ${terms === 1 ? "term" : "terms"}`;
    if (ending) more.append(html("span", { class: "ending" }, ending));
    if (!rest) removeFold(more);
  };
  unfold(length, "");
  return element;
}

/**
 * Fills `list` with its entries, `step` of them at first and at each click.
 * @template T
 * @param {HTMLElement} list
 * @param {T[]} entries
 * @param {number} step
 * @param {(value: T, isLast: boolean) => Node | string} draw
 */
export function foldedList(list, entries, step, draw) {
  let shown = 0;
  const unfold = () => {
    const end = Math.min(shown + step, entries.length);
    for (; shown < end; shown++) more.before(draw(entries[shown], shown === entries.length - 1));
    more.textContent = `… ${grouped(entries.length - shown)} more`;
    if (shown === entries.length) removeFold(more);
  };
  const more = button("", unfold, { class: "more" });
  list.append(more);
  unfold();
  return list;
}

/**
 * Orders between commas. They are text, which is cheaper than KaTeX and breaks across lines.
 * @param {Order[]} numbers
 * @param {string} brackets the opening and the closing one
 */
export function numberList(numbers, brackets = "⟨⟩") {
  const list = html("span", { class: "numbers" }, brackets[0]);
  foldedList(list, numbers, 40, (order, isLast) =>
    fragment(typeof order === "number" ? order : html("span", { class: "monomial" }, labelOf(order)), !isLast && ", "),
  );
  list.append(brackets[1]);
  return list;
}

/**
 * One formula of several in a line, which breaks between them sooner than inside one.
 * @param {string} latex
 * @param {string} ending the punctuation after it
 * @param {number} [length] at which to fold it
 */
export function entry(latex, ending, length) {
  return html("span", { class: "entry" }, formula(latex, length, ending));
}

/**
 * An ideal, as its generators in brackets.
 * @param {{latex: string}[]} generators
 * @param {number} length past which only the starts of the first few are shown
 */
export function ideal(generators, length) {
  if (!generators.length) return math("(0)");
  const written = generators.map(({ latex }, at) => (at ? latex : `(${latex}`));
  const total = written.reduce((sum, latex) => sum + latex.length, 0);
  const step = total <= length ? written.length : 4;
  const each = total <= length ? length : length / (2 * Math.min(step, written.length));
  return foldedList(html("span"), written, step, (latex, isLast) =>
    entry(latex, isLast ? ")" : ",", each),
  );
}

/**
 * The LaTeX for a name, a rational number or a polynomial that the API gives only as text.
 * @param {string} text
 */
export function latexOf(text) {
  return text
    .replace(/(?<=[A-Za-z])(?=\d)/g, "_")
    .replace(/_(\d+(?:_\d+)?)/g, (_, indices) => `_{${indices.replace("_", ",")}}`)
    .replace(/\^(\d+)/g, "^{$1}")
    .replace(/(\d+)\/(\d+)/g, "\\tfrac{$1}{$2}")
    .replaceAll("*", " ");
}

/**
 * The LaTeX for a coefficient's name.
 * @param {Ring} ring
 * @param {string} name
 */
export function nameOf(ring, name) {
  const pair = monomialsIn(ring, name);
  return pair ? `a_{${pair.map(latexOf).join()}}` : latexOf(name);
}

/**
 * Prose in which $…$ is mathematics. It is for our own sentences, never for the reader's text.
 * @param {string} sentence
 * @returns {Child[]}
 */
export function prose(sentence) {
  return sentence.split("$").map((part, at) => (at % 2 ? math(part) : part));
}
