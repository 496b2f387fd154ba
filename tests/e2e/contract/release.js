// What a released program answered, and whether today's answer keeps its promise.
//
// A recording has a line that gives its source, and then one exchange to a line. It is made by
//     PUNCTUAL_PROGRAM=that/punctual node release.js VERSION < questions > recording
// where each question is a line [method, target], [method, target, body] or ["punctual", ...arguments].
// A recording may stand for its own questions.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { request } from "node:http";
import { text as readText } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { startServer } from "../../support/server.js";

const HEADERS = ["allow", "content-disposition", "link"];

/** `exact` also holds the order of keys, the layout of JSON and the spelling of constraints. */
export const RELEASES = {
  "1.0.0": { exact: false, longestKept: 120, headers: HEADERS },
  "1.1.0": { exact: true, longestKept: 24, headers: [...HEADERS, "cache-control"] },
};

const FILES = ["/", "/docs", "/openapi.yaml", "/openapi.json", "/metrics"];
const FORMULA_KEYS = new Set(["text", "tree", "latex"]);
const LIST_KEYS = new Set(["coefficients", "parameters", "variables", "parents", "children"]);
const TABLE_BREAK = /^\\end\{tabular\}\n(?:.*\n){4}\(continued\)/gm;
const COMMAND_LIMITS = { timeout: 60_000, maxBuffer: Infinity };

// A long formula or export is kept as its digest, which keeps the recording small.
function shortened(value, { longestKept }) {
  const text = JSON.stringify(value);
  return text.length > longestKept
    ? `sha256 ${createHash("sha256").update(text).digest("base64url").slice(0, 12)}`
    : value;
}

function keptOfJson(text, release) {
  const isBulky = (key) => FORMULA_KEYS.has(key) || (release.exact && LIST_KEYS.has(key));
  const body = JSON.parse(text, (key, value) => (isBulky(key) ? shortened(value, release) : value));
  // A problem's detail is for people; its code is the promise.
  if (body.code) return { body: { ...body, detail: typeof body.detail } };
  if (!release.exact) return { body };
  const lines = text.split("\n");
  const isCompact = lines.join("") === JSON.stringify(JSON.parse(text));
  return { layout: `${lines.length} ${isCompact ? "compact" : "spaced"}`, body };
}

/** The route that a question asks for, and whether it names its ring by an equation. */
function subjectOf([method, target, ...rest]) {
  if (method === "punctual") return { route: target, isEquation: /y\^\d.*=/.test(rest.join(" ")) };
  const [path] = target.split("?");
  const route = /\/([a-z]+)$/.exec(path)?.[1] ?? "ring";
  return { route, isEquation: /y\^\d.*=/.test(rest[0]?.curve ?? path) };
}

/** Text is held to the byte, but for the lines that only tell a reader what the rest is about. */
function keptOfText(text, asked, release) {
  let kept = text.replace(/Punctual \S+:/, "Punctual:");
  if (!release.exact) return { body: shortened(kept, release) };

  const { route, isEquation } = subjectOf(asked);
  if (isEquation) kept = kept.replace(/^((%|\/\/|--) .*\n)+/, "");
  if (isEquation && route !== "ring") kept = kept.replace(/^(curve|equation) .*\n/gm, "");
  // The URL in a heading leaves out `fields` only where they are all the usual ones.
  kept = kept.replace("/knot?fields=ring,cable_pairs,alexander,homfly,superpolynomial&", "/knot?");
  // An empty stratum may say why it is.
  kept = kept.replace(/\\mbox\{, as nothing solves\}(\$ \\\\\n)(?: & {2}& .*\n)+/, "$1");
  if (asked.includes("--limit")) kept = kept.replace(/^.*(\bnext\b|\bpage\b|--offset).*\n/gim, "");
  if (!["ring", "knot"].includes(route) || JSON.stringify(asked).includes("fields"))
    return { body: shortened(kept, release) };
  // These may gain rows, and a longer label moves the values to the right.
  return { rows: kept.split("\n").map((row) => row.replace(/ {2,}/, "  ")) };
}

async function askServer(server, asked, release) {
  const [method, target, body] = asked;
  const incoming = await new Promise((resolve, reject) =>
    request(server.url, { method, path: target }, resolve)
      .on("error", reject)
      .end(typeof body === "object" ? JSON.stringify(body) : body),
  );
  const text = await readText(incoming);
  const type = incoming.headers["content-type"] ?? "";
  const names = release.headers.filter((name) => name in incoming.headers);
  const head = {
    status: incoming.statusCode,
    type,
    ...Object.fromEntries(names.map((name) => [name, incoming.headers[name]])),
  };
  if (!text || (FILES.includes(target) && head.status === 200)) return { ...head, body: null };
  return { ...head, ...(type.endsWith("json") ? keptOfJson(text, release) : keptOfText(text, asked, release)) };
}

async function runCommand(asked, release) {
  const { exit, output, complaint } = await new Promise((resolve) =>
    execFile(process.env.PUNCTUAL_PROGRAM, asked.slice(1), COMMAND_LIMITS, (error, output, complaint) =>
      resolve({ exit: error ? (error.signal ?? error.code) : 0, output, complaint }),
    ),
  );
  if (exit !== 0) {
    const problem = complaint.startsWith("{") ? JSON.parse(complaint).code : complaint !== "";
    return { exit, problem, body: output };
  }
  // Of help, only the flags that it names are promised.
  if (asked.some((word) => ["--help", "help", "manual", "completion"].includes(word)))
    return { exit, rows: [...new Set(output.replaceAll("\\-", "-").match(/--[a-z][a-z-]+/g))].sort() };
  if (asked[1] === "--version") return { exit, body: output.replace(/\d+\.\d+\.\d+/, "VERSION") };
  if (output.startsWith("{")) return { exit, ...keptOfJson(output, release) };
  const asGet = asked[1] === "get" ? ["GET", asked[2]] : asked;
  return { exit, ...keptOfText(output, asGet, release) };
}

/** The part of an answer that programs may rely on. Files such as the explorer have only a type. */
export function exchange(server, asked, release) {
  return asked[0] === "punctual" ? runCommand(asked, release) : askServer(server, asked, release);
}

const MAY_BE_SETTLED = new Set([
  ...["class", "dimension", "euler_characteristic", "betti", "numerator"],
  ...["by_generators", "homfly", "superpolynomial"],
]);

// Constraints may be written differently, so only the presence of some is compared.
function withoutConstraints(list) {
  const others = list.filter((each) => each?.kind !== "constraint");
  return others.length < list.length ? [...others, "some constraints"] : others;
}

/** The first of `wanted` that `present` lacks, or has out of order. */
function firstLost(wanted, present) {
  let next = 0;
  return wanted.find((each) => (next = present.indexOf(each, next) + 1) === 0);
}

/** Where `now` departs from `then`, other than as docs/api.md allows; null if nowhere. */
export function departure(then, now, { exact = false, closure = false, path = "" } = {}) {
  if (then === null && MAY_BE_SETTLED.has(path.split(".").at(-1)) && now !== undefined) return null;
  if (path === ".body.version" && typeof now === "string") return null;
  const differs = `${path}: was ${JSON.stringify(then)}, is ${JSON.stringify(now)}`;
  if (!then || !now || typeof then !== "object") return then === now ? null : differs;
  if (typeof now !== "object" || Array.isArray(then) !== Array.isArray(now)) return differs;
  if (path === ".rows") {
    // With more rows, a long table of LaTeX is continued at another one.
    const lost = firstLost(...[then, now].map((rows) => rows.join("\n").replace(TABLE_BREAK, "").split("\n")));
    return lost === undefined ? null : `${path}: lost ${JSON.stringify(lost)}`;
  }
  if (Array.isArray(then)) {
    if (!exact && !closure) [then, now] = [then, now].map(withoutConstraints);
    if (then.length !== now.length) return differs;
  }
  for (const key of Object.keys(then)) {
    const found = departure(then[key], now[key], { exact, closure, path: `${path}.${key}` });
    if (found) return found;
  }
  const moved = exact && firstLost(Object.keys(then), Object.keys(now));
  return moved ? `${path}.${moved}: has moved` : null;
}

/** The exchanges of a recording, or the questions for one. */
export function rowsOf(text) {
  const lines = text.trim().split("\n");
  return lines.map((line) => JSON.parse(line)).filter(Array.isArray);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const release = RELEASES[process.argv[2]];
  if (!release) throw new Error(`Name a release: ${Object.keys(RELEASES).join(" or ")}.`);
  const server = await startServer();
  const source = `What Punctual ${process.argv[2]} answered, as recorded by tests/e2e/contract/release.js.`;
  console.log(JSON.stringify({ source }));
  for (const row of rowsOf(await readText(process.stdin))) {
    const asked = Array.isArray(row[0]) ? row[0] : row;
    console.log(JSON.stringify([asked, await exchange(server, asked, release)]));
  }
  await server.stop();
}
