// Under each view: its downloads, and folded away the curl command that gives the first of them.
import { addressOf, send } from "./api.js";
import { copyButton } from "./copy.js";
import { html, isPlainClick } from "./dom.js";
import { Panel } from "./panel.js";

/** @import { Call } from "./api.js" */

/** @typedef {{label: string, format: string, extension: string, hasFields?: boolean}} Format */

const JSON_FORMAT = { label: "JSON", format: "", extension: "json", hasFields: true };
const TEXT = { label: "Text", format: "text", extension: "txt", hasFields: true };
const CSV = { label: "CSV", format: "csv", extension: "csv", hasFields: true };
const LATEX = { label: "LaTeX", format: "latex", extension: "tex" };

/** For an answer that is not a page. */
const RECORD_FORMATS = [JSON_FORMAT, TEXT, { ...LATEX, hasFields: true }];
/** For a page that is asked for the sake of its `fields`. */
export const TABLE_FORMATS = [JSON_FORMAT, TEXT, CSV];
/** For whole levels. */
export const PAPER_FORMATS = [{ ...LATEX, hasFields: true }, CSV, TEXT];
export const PAGE_FORMATS = [
  ...TABLE_FORMATS,
  LATEX,
  { label: "Singular", format: "singular", extension: "sing" },
  { label: "Macaulay2", format: "macaulay2", extension: "m2" },
];
const KEEP_DOWNLOAD_MS = 60_000;

/** @param {string} text */
function shellQuoted(text) {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** @param {Call} call */
function curlLine(call) {
  const data = call.body ? ` -d ${shellQuoted(JSON.stringify(call.body))}` : "";
  const command = `curl ${shellQuoted(addressOf(call).replaceAll("%5E", "^"))}${data}`;
  const copy = copyButton("Copy", "Copy the curl command", () => command);
  const line = html("div", { class: "curl" }, html("code", {}, command), copy);
  return html("details", {}, html("summary", {}, "curl"), line);
}

/**
 * @param {Call} call
 * @param {Format} format
 * @returns {Call}
 */
function inFormat(call, { format, hasFields }) {
  if (call.body) return { ...call, body: { ...call.body, ...(format && { format }) } };
  return { ...call, query: { ...call.query, ...(!hasFields && { fields: "" }), format } };
}

/**
 * The page fetches the file itself, so that a refusal is read and long work can be cancelled.
 * @param {Call} call
 * @param {string} label
 * @param {string} file
 * @param {Panel<void>} progress
 */
function downloadLink(call, label, file, progress) {
  const anchor = html("a", { href: addressOf(call), download: file }, label);
  anchor.addEventListener("click", (event) => {
    if (!call.body && !isPlainClick(event)) return;
    event.preventDefault();
    progress.run(async (signal) => {
      const href = URL.createObjectURL(await (await send(call, signal)).blob());
      html("a", { href, download: file }).click();
      setTimeout(() => URL.revokeObjectURL(href), KEEP_DOWNLOAD_MS);
    });
  });
  return anchor;
}

/**
 * @param {Call} call
 * @param {string} subject what a download holds, such as "this level"
 * @param {Format[]} formats
 */
export function source(call, subject, formats = RECORD_FORMATS) {
  const status = html("div");
  const progress = new Panel(status, "Preparing the download");
  const { tau, status: kept, order_set: orderSet } = call.query ?? {};
  const words = [decodeURIComponent(call.path), tau !== undefined && `tau ${tau}`, kept, orderSet];
  const name = words.filter(Boolean).join(" ").replace(/\W+/g, "-").slice(0, 100);

  const links = formats.map((format) =>
    downloadLink(inFormat(call, format), format.label, `${name}.${format.extension}`, progress),
  );
  const downloads = html("p", { class: "downloads" }, `Download ${subject}`, ...links);
  return html("div", { class: "source" }, downloads, curlLine(inFormat(call, { ...formats[0], hasFields: true })), status);
}
