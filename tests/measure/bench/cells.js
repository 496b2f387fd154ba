// Figures as the tables of docs/performance.md have them.

/** @param {number} value */
export const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en");

/** @param {{seconds: number}} run */
export const time = ({ seconds }) => (seconds < 1 ? `${figure(seconds * 1000)} ms` : `${figure(seconds)} s`);

/** @param {{seconds: number, peakBytes: number}} run */
export const cost = (run) => `${time(run)}, ${Math.round(run.peakBytes / 1e6)} MB`;

/**
 * @param {{seconds: number}} peer
 * @param {{seconds: number}} ours
 */
export const ratio = (peer, ours) => `${figure(peer.seconds / ours.seconds)}×`;

const DEFAULT_TIMEOUT_SECONDS = 10;

export const LIMIT_HEADINGS = ["Time, memory", "Share of the time limit"];

/** @param {{seconds: number, peakBytes: number}} run */
export const againstLimit = (run) => [cost(run), `${figure((100 * run.seconds) / DEFAULT_TIMEOUT_SECONDS)}%`];
