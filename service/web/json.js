// Reads an answer's JSON. One stratum can run to tens of megabytes, which would stall the page.

const LARGEST_ON_PAGE = 1 << 20;

/**
 * @param {Blob} blob
 * @param {AbortSignal} signal
 * @returns {Promise<any>}
 */
export async function readJson(blob, signal) {
  if (blob.size <= LARGEST_ON_PAGE) return JSON.parse(await blob.text());

  signal.throwIfAborted();
  const worker = new Worker(new URL("json-worker.js", import.meta.url), { type: "module" });
  return new Promise((resolve, reject) => {
    worker.addEventListener("message", ({ data }) => resolve(data));
    worker.addEventListener("error", reject);
    signal.addEventListener("abort", reject);
    worker.postMessage(blob);
  }).finally(() => worker.terminate());
}
