// Measurements on a server that has just started, so that nothing is cached.
import { readFileSync } from "node:fs";
import { startServer } from "../../support/server.js";
import { download, itemsOf, pagesOf } from "./client.js";
import { compared, TODAY } from "./timing.js";

/**
 * @template T
 * @param {string[]} flags
 * @param {(server: {url: string, pid: number}) => Promise<T>} use
 * @param {import("./timing.js").Subject} [subject]
 * @returns {Promise<T>}
 */
export async function withServer(flags, use, { program, patienceMs } = TODAY) {
  process.env.PUNCTUAL_PROGRAM = program;
  const server = await startServer(flags);
  const timer = patienceMs && setTimeout(() => process.kill(server.pid, "SIGKILL"), patienceMs);
  try {
    return await use(server);
  } finally {
    clearTimeout(timer);
    await server.stop();
  }
}

/** @param {number} pid */
export const peakBytesOf = (pid) => 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "latin1"))?.[1]);

/** @param {string} path */
export const fetchPages = (path) => withServer([], ({ url }) => pagesOf(url, path));
/** @param {string} path */
export const fetchItems = async (path) => itemsOf(await fetchPages(path));
/** @param {string} path whose first page is wanted */
export const fetchJson = (path) => withServer([], async ({ url }) => {
  const response = await fetch(url + path);
  if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
  return response.json();
});

/**
 * Every page from `path` on, or only the first, through HTTP. `check` sees each run's body, off the clock.
 * @param {string} path
 * @param {{flags?: string[], follow?: boolean, check?: (answer: any) => void}} [options]
 * @returns {(subject?: import("./timing.js").Subject) =>
 *   Promise<{seconds: number, bytes: number, pages: number, peakBytes: number}>}
 */
export function coldRun(path, { flags = [], follow, check } = {}) {
  const measure = async ({ url, pid }) => {
    const pieces = [];
    const result = await download(url, [path], check && ((bytes) => pieces.push(Buffer.from(bytes))), follow);
    check?.(JSON.parse(Buffer.concat(pieces).toString()));
    return { ...result, peakBytes: peakBytesOf(pid) };
  };
  return (subject) => withServer(flags, measure, subject);
}

/** @param {Parameters<typeof coldRun>} request */
export const timeCold = (...request) => compared(coldRun(...request));

/** @type {(ring: string, rest?: string) => string} */
export const singularityPath = (ring, rest = "") => `/singularities/${encodeURIComponent(ring)}${rest}`;
