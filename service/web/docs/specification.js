// Loads /openapi.json, and reads the parts of OpenAPI 3.1 that it uses.
import { html } from "../dom.js";

/**
 * @typedef {{$ref?: string, description?: string, type?: string | string[], enum?: string[],
 *   const?: unknown, default?: unknown, minimum?: number, maximum?: number, items?: Schema,
 *   properties?: Record<string, Schema>, required?: string[], allOf?: Schema[], oneOf?: Schema[],
 *   anyOf?: Schema[]}} Schema
 * @typedef {{name: string, in: string, required?: boolean, description?: string, schema: Schema,
 *   example?: unknown}} Parameter
 * @typedef {{schema: Schema, example?: unknown,
 *   examples?: Record<string, {summary: string, value: unknown}>}} Media
 * @typedef {{description: string, headers?: object, content?: Record<string, Media>}} Answer
 * @typedef {{method: string, path: string, operationId: string, summary: string, tags: string[],
 *   parameters: Parameter[], requestBody?: {content: Record<string, Media>},
 *   responses: Record<string, Answer>}} Operation
 * @typedef {{info: {version: string, summary: string, description: string},
 *   tags: {name: string, description: string}[], components: Record<string, Record<string, object>>,
 *   paths: Record<string, Record<string, Operation> & {parameters?: Parameter[]}>}} Specification
 */

/** Where the service is mounted. */
export const ROOT = new URL("../..", import.meta.url);

/** @type {Specification["components"]} */
let components = {};

/**
 * Follows a reference. Keys beside it take the place of its target's.
 * @template {object} T
 * @param {T & {$ref?: string}} node
 * @returns {T}
 */
export function resolve(node) {
  const { $ref, ...own } = node;
  if (!$ref) return node;
  const [kind, name] = $ref.split("/").slice(2);
  return /** @type {T} */ ({ ...resolve(components[kind][name]), ...own });
}

export async function loadSpecification() {
  const response = await fetch(new URL("openapi.json", ROOT));
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  /** @type {Specification} */
  const specification = await response.json();
  components = specification.components;
  const operations = Object.entries(specification.paths).flatMap(
    ([path, { parameters: shared = [], ...methods }]) =>
      Object.entries(methods).map(([method, operation]) => ({
        ...operation,
        path,
        method: method.toUpperCase(),
        parameters: [...shared, ...(operation.parameters ?? [])].map(resolve),
      })),
  );
  return { ...specification, operations };
}

/** One paragraph of Markdown, of which the specification uses code and emphasis. */
export function inline(text = "") {
  return text.split(/(`[^`]+`|\*[^*`]+\*)/).map((piece, i) => {
    if (i % 2 === 0) return piece;
    return html(piece.startsWith("`") ? "code" : "em", {}, piece.slice(1, -1));
  });
}

/** @param {string} text Markdown paragraphs and lists */
export function prose(text) {
  return text.split("\n\n").map((block) => {
    const items = block.split(/^- /m).slice(1);
    if (items.length === 0) return html("p", {}, ...inline(block));
    return html("ul", {}, ...items.map((item) => html("li", {}, ...inline(item))));
  });
}
