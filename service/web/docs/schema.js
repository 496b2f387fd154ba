// A JSON Schema as a tree of keys, types and descriptions.
import { html } from "../dom.js";
import { fold } from "./parts.js";
import { inline, resolve } from "./specification.js";

/** @import { Schema } from "./specification.js" */

/**
 * The schema with its reference followed and the parts of its allOf merged.
 * @param {Schema} node
 * @returns {Schema}
 */
function merged(node) {
  const { allOf = [], ...own } = resolve(node);
  return [...allOf.map(merged), own].reduce((whole, part) => {
    const properties = { ...whole.properties };
    for (const [key, schema] of Object.entries(part.properties ?? {}))
      properties[key] = { ...properties[key], ...schema };
    const required = [...(whole.required ?? []), ...(part.required ?? [])];
    return { ...whole, ...part, properties, required };
  }, {});
}

/** @param {Schema} schema */
const choicesOf = (schema) => schema.oneOf ?? schema.anyOf ?? [];

/**
 * @param {Schema} node
 * @returns {string} such as "integer 0…10000" or "list of (text | tree | latex)"
 */
export function typeOf(node) {
  const schema = merged(node);
  const { items, minimum, maximum } = schema;
  if ("const" in schema) return JSON.stringify(schema.const);
  if (schema.enum) return schema.enum.join(" | ");
  if (!schema.type) return [...new Set(choicesOf(schema).map(typeOf))].join(" | ");
  const names = [schema.type].flat().map((type) => {
    if (type === "array" && items) return `list of (${typeOf(items)})`;
    if (type !== "integer" || minimum === undefined) return type;
    return maximum === undefined ? `integer ≥ ${minimum}` : `integer ${minimum}…${maximum}`;
  });
  return names.join(" | ");
}

/**
 * @param {Schema} node
 * @returns {[string, Schema][]} its keys and its alternatives, or those of its items
 */
function membersOf(node) {
  const schema = merged(node);
  if (schema.items) return membersOf(schema.items);
  const choices = choicesOf(schema).filter(({ type }) => type !== "null");
  if (choices.length === 1) return membersOf(choices[0]);
  /** @type {[string, Schema][]} */
  const alternatives = choices.map((choice, i) => [i === 0 ? "either" : "or", choice]);
  return [...alternatives, ...Object.entries(schema.properties ?? {})];
}

/**
 * @param {Schema} node
 * @returns {HTMLElement}
 */
export function schemaTree(node) {
  const { required } = merged(node);
  const rows = membersOf(node).map(([name, member]) => {
    const line = [
      html("code", { class: "name" }, name),
      html("span", { class: "type" }, typeOf(member), required?.includes(name) && ", required"),
      ...inline(merged(member).description),
    ];
    if (membersOf(member).length === 0) return html("div", { class: "leaf" }, ...line);
    return fold(line, () => [schemaTree(member)]);
  });
  return html("div", { class: "schema" }, ...rows);
}
