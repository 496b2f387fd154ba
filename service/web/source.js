// Under each view: the curl command that gives its data, and its downloads.
import { addressOf, send } from "./api.js";
import { button, html, isPlainClick } from "./dom.js";
import { Panel } from "./panel.js";

/** @import { Call } from "./api.js" */

const JSON_FORMAT = { label: "JSON", format: "", extension: "json" };
const EXPORTS = [
  { label: "LaTeX", format: "latex", extension: "tex" },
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
  const code = html("code", {}, command);
  const copy = button("Copy", async () => {
    try {
      await navigator.clipboard.writeText(command);
      copy.textContent = "Copied";
    } catch {
      // A page served over plain HTTP has no clipboard.
      getSelection()?.selectAllChildren(code);
      copy.textContent = "Selected";
    }
  });
  copy.addEventListener("blur", () => (copy.textContent = "Copy"));
  return html("div", { class: "curl" }, code, copy);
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
 * @param {boolean} exportable whether the route takes `format`
 */
export function source(call, subject, exportable = false) {
  const status = html("div");
  const progress = new Panel(status, "Preparing the download");
  const { tau, order_set: orderSet } = call.query ?? {};
  const words = [decodeURIComponent(call.path), tau !== undefined && `tau ${tau}`, orderSet];
  const name = words.filter(Boolean).join(" ").replace(/\W+/g, "-").slice(0, 100);

  const links = [JSON_FORMAT, ...(exportable ? EXPORTS : [])].map(({ label, format, extension }) =>
    downloadLink(
      { ...call, query: { ...call.query, format } },
      label,
      `${name}.${extension}`,
      progress,
    ),
  );
  const downloads = html("p", { class: "downloads" }, `Download ${subject}`, ...links);
  return html("div", { class: "source" }, curlLine(call), downloads, status);
}
