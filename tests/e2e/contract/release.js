// What a released program answered, and whether today's answer keeps its promise.
//
// A recording has one exchange to a line. To add the requests of a later release, run
//     PUNCTUAL_PROGRAM=that/punctual node release.js < requests.jsonl > release-VERSION.jsonl
// where each line is [method, target] or [method, target, body].
import { createHash } from "node:crypto";
import { request } from "node:http";
import { text as readText } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { startServer } from "../../support/server.js";

const PROMISED_HEADERS = ["allow", "content-disposition", "link"];
const LONGEST_KEPT = 120;

// A long formula or export is kept as its digest, which keeps the recording small.
const shortened = (value) => {
  const text = JSON.stringify(value);
  return text.length > LONGEST_KEPT
    ? `sha256 ${createHash("sha256").update(text).digest("base64url").slice(0, 12)}`
    : value;
};

const FORMULA_KEYS = new Set(["text", "tree", "latex"]);

function bodyOf(type, text) {
  if (!text) return null;
  if (!type.endsWith("json")) return shortened(text.replace(/Punctual \S+:/, "Punctual:"));
  const body = JSON.parse(text, (key, value) => (FORMULA_KEYS.has(key) ? shortened(value) : value));
  // A problem's detail is for people; its code is the promise.
  return type.endsWith("problem+json") ? { ...body, detail: typeof body.detail } : body;
}

/** The part of an answer that programs may rely on. Files such as the explorer have only a type. */
export async function exchange(server, [method, target, body]) {
  const incoming = await new Promise((resolve, reject) =>
    request(server.url, { method, path: target }, resolve)
      .on("error", reject)
      .end(typeof body === "object" ? JSON.stringify(body) : body),
  );
  const text = await readText(incoming);
  const type = incoming.headers["content-type"] ?? "";
  const isFile = ["/", "/openapi.yaml", "/metrics"].includes(target) && incoming.statusCode === 200;
  const headers = PROMISED_HEADERS.filter((name) => name in incoming.headers);
  return {
    status: incoming.statusCode,
    type,
    ...Object.fromEntries(headers.map((name) => [name, incoming.headers[name]])),
    body: isFile ? null : bodyOf(type, text),
  };
}

const MAY_BE_SETTLED = new Set(["class", "dimension", "euler_characteristic", "betti", "numerator"]);

// Constraints may be written differently, so only the presence of some is compared.
function withoutConstraints(list) {
  const others = list.filter((each) => each?.kind !== "constraint");
  return others.length < list.length ? [...others, "some constraints"] : others;
}

/** Where `now` departs from `then`, other than as docs/api.md allows; null if nowhere. */
export function departure(then, now, { closure = false, path = "" } = {}) {
  if (then === null && MAY_BE_SETTLED.has(path.split(".").at(-1)) && now !== undefined) return null;
  if (path === ".body.version" && typeof now === "string") return null;
  const differs = `${path}: was ${JSON.stringify(then)}, is ${JSON.stringify(now)}`;
  if (!then || !now || typeof then !== "object") return then === now ? null : differs;
  if (typeof now !== "object" || Array.isArray(then) !== Array.isArray(now)) return differs;
  if (Array.isArray(then)) {
    if (!closure) [then, now] = [then, now].map(withoutConstraints);
    if (then.length !== now.length) return differs;
  }
  for (const key of Object.keys(then)) {
    const found = departure(then[key], now[key], { closure, path: `${path}.${key}` });
    if (found) return found;
  }
  return null;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const server = await startServer();
  for (const line of (await readText(process.stdin)).trim().split("\n")) {
    const asked = JSON.parse(line);
    console.log(JSON.stringify([asked, await exchange(server, asked)]));
  }
  await server.stop();
}
