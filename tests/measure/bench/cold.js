// Measurements on a server that has just started, so that nothing is cached.
import { readFileSync } from "node:fs";
import { startServer } from "../../support/server.js";
import { download } from "./client.js";

/**
 * @template T
 * @param {string[]} flags
 * @param {(server: {url: string, pid: number}) => Promise<T>} use
 * @returns {Promise<T>}
 */
export async function withServer(flags, use) {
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

/**
 * Every page from `path` on, through HTTP.
 * @param {string} path
 * @param {{runs?: number, flags?: string[]}} [options]
 * @returns {Promise<{seconds: number, bytes: number, pages: number, peakBytes: number}>}
 */
export function timeCold(path, { runs = 5, flags = [] } = {}) {
  return median(runs, () =>
    withServer(flags, async ({ url, pid }) => {
      const result = await download(url, [path]);
      const status = readFileSync(`/proc/${pid}/status`, "latin1");
      return { ...result, peakBytes: 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) };
    }),
  );
}
