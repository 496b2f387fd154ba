// Requests to the public API.
import { readJson } from "./json.js";
import { withOrders } from "./orders.js";
import { inPageWords } from "./wording.js";

/** @import { Page, Ring } from "./types.js" */

/**
 * A GET, or a POST if it has a body.
 * @typedef {{path: string, query?: Query, body?: object}} Call
 * @typedef {Record<string, string | number | undefined>} Query keys left empty are not sent
 */

// Where the service is mounted. The page's own address would not do: it may lack its last slash.
const ROOT = new URL("..", import.meta.url);

/** The explorer's own code, for an answer that it will not fetch. */
export const TOO_LARGE = "too_large_to_show";

/** A failure whose message is meant for the reader. */
export class Problem extends Error {
  /**
   * @param {string} detail
   * @param {string} code the API's, or "" if it gave none
   * @param {boolean} passing whether the same request may succeed later
   */
  constructor(detail, code, passing) {
    super(code ? inPageWords(detail) : detail);
    this.detail = detail;
    this.code = code;
    this.passing = passing;
  }
}

/**
 * Leaves nothing that a shell's single quotes, or curl, would read as its own.
 * @param {string} text
 */
export function encode(text) {
  return encodeURIComponent(text).replaceAll("%2C", ",").replaceAll("'", "%27");
}

/** @param {Call} call */
export function addressOf({ path, query = {} }) {
  const pairs = Object.entries(query)
    .filter(([, value]) => value !== undefined && value !== "")
    .map(([key, value]) => `${key}=${encode(String(value))}`);
  return new URL(pairs.length ? `${path}?${pairs.join("&")}` : path, ROOT).href;
}

/**
 * @param {Call} call
 * @param {AbortSignal} signal closes the connection, which stops the server's work too
 */
export async function send(call, signal) {
  const post = call.body && { method: "POST", body: JSON.stringify(call.body) };
  const response = await fetch(addressOf(call), { signal, ...post }).catch(() => {
    signal.throwIfAborted();
    throw new Problem("The server could not be reached.", "", true);
  });
  if (response.ok) return response;

  // A proxy's refusal need not be JSON.
  const problem = await response.json().catch(() => null);
  const detail = problem?.detail ?? `The server answered with status ${response.status}.`;
  const passing = response.status >= 500 || response.status === 429;
  throw new Problem(String(detail), problem?.code ?? "", passing);
}

/**
 * The bytes are counted, since a proxy that compresses them gives no length.
 * @param {Response} response
 * @param {number} mostBytes
 */
async function readAtMost(response, mostBytes) {
  const reader = /** @type {ReadableStream} */ (response.body).getReader();
  const pieces = [];
  for (let size = 0; size <= mostBytes; ) {
    const { done, value } = await reader.read();
    if (done) return new Blob(pieces);
    pieces.push(value);
    size += value.length;
  }
  await reader.cancel();
  throw new Problem(`The answer is over ${mostBytes / 1e6} MB, too large to show.`, TOO_LARGE, false);
}

/**
 * @param {Call} call
 * @param {AbortSignal} signal
 * @param {number} [mostBytes] past which the answer is dropped, with the code `TOO_LARGE`
 * @returns {Promise<any>} the answer, with the API's `note` on how it read the input, or ""
 */
export async function ask(call, signal, mostBytes) {
  const response = await send(call, signal);
  const blob = await (mostBytes ? readAtMost(response, mostBytes) : response.blob());
  const answer = await readJson(blob, signal);
  signal.throwIfAborted();
  // Each note is a header of its own, and the browser puts commas between them.
  return { ...answer, note: response.headers.get("Punctual-Note")?.replaceAll("., ", ". ") ?? "" };
}

/**
 * @param {Ring} ring
 * @param {string} route
 * @param {Query} query
 * @returns {Call}
 */
export function callOn(ring, route, query = {}) {
  return { path: `${ring.path}/${route}`, query };
}

/**
 * @param {Ring} ring
 * @param {"orders" | "ideals" | "conditions"} route
 * @param {Query} query
 * @param {AbortSignal} signal
 * @param {number} [mostBytes]
 * @returns {Promise<Page>}
 */
export async function askPage(ring, route, query, signal, mostBytes) {
  const notation = query.notation && notationFor(ring);
  const page = await ask(callOn(ring, route, { ...query, notation }), signal, mostBytes);
  return { ...page, items: page.items.map((/** @type {object} */ item) => withOrders(ring, item)) };
}

/**
 * A branch's text follows from its LaTeX, but not the names of another ring's coefficients.
 * @param {Ring} ring
 */
export function notationFor(ring) {
  return "variables" in ring ? "text,latex" : "latex";
}

/**
 * For `catch`: gives back a refusal that is for good.
 * @param {unknown} error
 */
export function refusal(error) {
  if (error instanceof Problem && !error.passing) return error;
  throw error;
}

/**
 * For `catch`, where the view can do without an answer that the API refuses for good.
 * @param {unknown} error
 */
export function ifRefused(error) {
  refusal(error);
  return null;
}

/**
 * Whether a request failed only because its answer costs more than the server or the page allows.
 * @param {unknown} error
 * @returns {error is Problem}
 */
export function isOutOfReach(error) {
  const codes = ["time_limit", "memory_limit", "limit_exceeded", TOO_LARGE];
  return error instanceof Problem && codes.includes(error.code);
}
