// The form that sends one operation's request, and shows its answer.
import { fragment, html } from "../dom.js";
import { fold, listing, pretty } from "./parts.js";
import { schemaTree, typeOf } from "./schema.js";
import { ROOT, inline, resolve } from "./specification.js";

/** @import { Operation, Parameter } from "./specification.js" */
/** @typedef {{url: string, method: string, headers: Record<string, string>, body?: string}} Call */

const LONGEST_SHOWN = 300_000;

/**
 * @param {Parameter} parameter
 * @param {string} id
 */
function parameterRow(parameter, id) {
  const { name, required, example = "" } = parameter;
  const schema = resolve(parameter.schema);
  const fallback = String(schema.default ?? "");
  const shared = { id, name, required: required && "", "aria-describedby": `${id}-about` };
  const options = schema.enum?.map((word) => html("option", {}, word));
  const control = options
    ? html("select", shared, html("option", { value: "" }, `(${fallback || "default"})`), ...options)
    : html("input", { ...shared, value: String(example), placeholder: fallback });
  const type = `${typeOf(schema)}, in ${parameter.in}${required ? ", required" : ""}`;
  const about = [...new Set([parameter.description, schema.description])].join(" ");
  return html(
    "div",
    { class: "parameter" },
    html("label", { for: id, class: "name" }, name),
    control,
    html("p", { id: `${id}-about` }, html("span", { class: "type" }, type), ...inline(about)),
  );
}

/**
 * @param {Operation} operation
 * @param {FormData} values
 * @returns {Call} without the parameters that were left empty
 */
function callOf({ method, path, parameters, requestBody }, values) {
  const query = [];
  /** @type {Call["headers"]} */
  const headers = requestBody ? { "Content-Type": "application/json" } : {};
  for (const { name, in: place } of parameters) {
    const value = String(values.get(name)).trim();
    const encoded = encodeURIComponent(value).replaceAll("%2C", ",");
    if (place === "path") path = path.replace(`{${name}}`, encoded);
    else if (value && place === "header") headers[name] = value;
    else if (value) query.push(`${name}=${encoded}`);
  }
  const url = ROOT.href + path.slice(1) + (query.length > 0 ? `?${query.join("&")}` : "");
  return { url, method, headers, body: requestBody && String(values.get("body")) };
}

/** @param {Call} call */
function curlOf({ url, method, headers, body }) {
  const quoted = (/** @type {string} */ text) => `'${text.replaceAll("'", "'\\''")}'`;
  return [
    method === "GET" ? "curl" : `curl -X ${method}`,
    quoted(url),
    ...Object.entries(headers).map(([name, value]) => `-H ${quoted(`${name}: ${value}`)}`),
    ...(body === undefined ? [] : [`--data-raw ${quoted(body)}`]),
  ].join(" ");
}

/**
 * @param {Call} call
 * @param {AbortSignal} signal
 */
async function answerTo({ url, ...options }, signal) {
  const start = performance.now();
  // Past the browser's cache, so that the status and the headers are the server's.
  const response = await fetch(url, { ...options, signal, cache: "no-store" });
  const text = await response.text();
  const time = Math.round(performance.now() - start);
  const isLong = text.length > LONGEST_SHOWN;
  const isJson = text && !isLong && response.headers.get("Content-Type")?.endsWith("json");
  const headers = [...response.headers].map(([name, value]) => `${name}: ${value}`).join("\n");
  return {
    status: `${response.status} ${response.statusText}, in ${time} ms`,
    details: fragment(
      fold(["Headers"], () => [listing(headers)]),
      isLong && html("p", {}, "This is the start of a long answer. The command gives all of it."),
      text && listing(isJson ? pretty(JSON.parse(text)) : text.slice(0, LONGEST_SHOWN), "body"),
    ),
  };
}

/** @param {Operation} operation */
export function requestForm(operation) {
  const { operationId, parameters, requestBody } = operation;
  const media = requestBody?.content["application/json"];
  const bodyId = `${operationId}-body`;
  const status = html("span", { role: "status" });
  const result = html("div");
  const form = html(
    "form",
    { autocomplete: "off", autocapitalize: "off", spellcheck: "false" },
    ...parameters.map((each) => parameterRow(each, `${operationId}-${each.name}`)),
    media &&
      fragment(
        schemaTree(media.schema),
        html("label", { for: bodyId }, "JSON body"),
        html("textarea", { id: bodyId, name: "body", rows: 4 }, pretty(media.example)),
      ),
    html("p", {}, html("button", {}, "Send"), status),
    result,
  );
  let latest = new AbortController();
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    latest.abort();
    latest = new AbortController();
    const { signal } = latest;
    const call = callOf(operation, new FormData(form));
    status.textContent = "Waiting…";
    result.replaceChildren(listing(curlOf(call), "curl"));
    try {
      const answer = await answerTo(call, signal);
      status.textContent = answer.status;
      result.append(answer.details);
    } catch (error) {
      if (!signal.aborted) status.textContent = `The request failed. ${error}`;
    }
  });
  return form;
}
