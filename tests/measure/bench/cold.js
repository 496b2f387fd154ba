// Measurements on a server that has just started, so that nothing is cached.
import { readFileSync } from "node:fs";
import { startServer } from "../../support/server.js";
import { download, itemsOf, pagesOf } from "./client.js";

const TODAYS_PROGRAM = process.env.PUNCTUAL_PROGRAM ?? "";

/**
 * @template T
 * @param {string[]} flags
 * @param {(server: {url: string, pid: number}) => Promise<T>} use
 * @param {string} [program]
 * @returns {Promise<T>}
 */
export async function withServer(flags, use, program = TODAYS_PROGRAM) {
  process.env.PUNCTUAL_PROGRAM = program;
  const server = await startServer(flags);
  try {
    return await use(server);
  } finally {
    await server.stop();
  }
}

/**
 * The run with the median time.
 * @template {{seconds: number}} T
 * @param {number} runs
 * @param {() => Promise<T> | T} run
 * @returns {Promise<T>}
 */
export async function median(runs, run) {
  const results = [];
  for (let i = 0; i < runs; i++) results.push(await run());
  return results.sort((a, b) => a.seconds - b.seconds)[runs >> 1];
}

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
 * Every page from `path` on, or only the first, through HTTP.
 * @param {string} path
 * @param {{runs?: number, flags?: string[], program?: string, follow?: boolean}} [options]
 * @returns {Promise<{seconds: number, bytes: number, pages: number, peakBytes: number}>}
 */
export function timeCold(path, { runs = 5, flags = [], program, follow } = {}) {
  const measure = async ({ url, pid }) => {
    const result = await download(url, [path], undefined, follow);
    const status = readFileSync(`/proc/${pid}/status`, "latin1");
    return { ...result, peakBytes: 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) };
  };
  return median(runs, () => withServer(flags, measure, program));
}
