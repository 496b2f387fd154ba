// Builds nodes. Strings only ever become text or attribute values, never markup.

/** @typedef {Node | string | number | false | null | undefined} Child */
/** @typedef {Record<string, string | number | false | undefined>} Attributes */

/**
 * @param {Child[]} children
 * @returns {DocumentFragment} the children, less those that are false, null or undefined
 */
export function fragment(...children) {
  const nodes = document.createDocumentFragment();
  for (const child of children) {
    if (child instanceof Node) nodes.append(child);
    else if (child || child === 0) nodes.append(String(child));
  }
  return nodes;
}

/**
 * @template {Element} T
 * @param {T} element
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) element.setAttribute(name, String(value));
  }
  element.append(fragment(...children));
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * The root of a picture, one unit to a pixel.
 * @param {number} width
 * @param {number} height
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function canvas(width, height, attributes, ...children) {
  return svg(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}`, ...attributes },
    ...children,
  );
}

/**
 * @param {string} label
 * @param {() => void} action
 * @param {Attributes} attributes
 */
export function button(label, action, attributes = {}) {
  const element = html("button", { type: "button", ...attributes }, label);
  element.addEventListener("click", action);
  return element;
}

/** @param {string} id */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`index.html has no #${id}`);
  return element;
}

/** @param {string} id */
export function inputById(id) {
  return /** @type {HTMLInputElement} */ (byId(id));
}

/**
 * @param {string} id a form's
 * @param {() => void} action
 */
export function onSubmit(id, action) {
  byId(id).addEventListener("submit", (event) => {
    event.preventDefault();
    action();
  });
}

/**
 * Whether a click is ours to handle, and not one that asks for a new tab or window.
 * @param {MouseEvent} event
 */
export function isPlainClick(event) {
  return !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
}

/**
 * Named values in a line. A null value reads "unknown".
 * @param {[Child, Child][]} pairs
 */
export function facts(pairs) {
  const entries = pairs.map(([name, value]) =>
    html("div", {}, html("dt", {}, name), html("dd", {}, value ?? "unknown")),
  );
  return html("dl", { class: "facts" }, ...entries);
}

/**
 * A titled row of a description.
 * @param {Child} title
 * @param {Child[]} body
 */
export function part(title, ...body) {
  return html("div", { class: "part" }, html("h3", {}, title), html("div", {}, ...body));
}

/**
 * The key to a picture.
 * @param {([string, Child] | false)[]} entries each a swatch's class and its meaning
 */
export function legend(entries) {
  const items = entries.map(
    (entry) => entry && html("li", {}, html("span", { class: `swatch ${entry[0]}` }), entry[1]),
  );
  return html("ul", { class: "legend" }, ...items);
}

/** @param {number} count */
export function grouped(count) {
  return count.toLocaleString("en");
}
