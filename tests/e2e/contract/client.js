// A client that sends targets exactly as written, and checks every response against openapi.yaml.
import { request } from "node:http";
import { text as readText } from "node:stream/consumers";
import { after, before } from "node:test";
import { startServer } from "../../support/server.js";
import { assertConforms } from "./specification.js";

/** Starts a request. The caller ends `outgoing`. */
export function begin(server, method, target, headers = {}) {
  const outgoing = request(server.url, { method, path: target, headers, agent: false });
  const response = new Promise((resolve, reject) => {
    outgoing.on("response", resolve).on("error", reject);
  }).then(async (incoming) => {
    const text = await readText(incoming);
    const answer = { status: incoming.statusCode, headers: incoming.headers, text };
    assertConforms(method, target, answer);
    const isJson = text && answer.headers["content-type"].endsWith("json");
    return { ...answer, json: isJson ? JSON.parse(text) : undefined };
  });
  return { outgoing, response };
}

export function send(server, method, target, { body, headers } = {}) {
  const { outgoing, response } = begin(server, method, target, headers);
  outgoing.end(typeof body === "object" ? JSON.stringify(body) : body);
  return response;
}

/** A server that lives as long as the file's tests. */
export function useServer(args) {
  const server = {
    get: (target, headers) => send(server, "GET", target, { headers }),
    post: (target, body) => send(server, "POST", target, { body }),
  };
  before(async () => Object.assign(server, await startServer(args)));
  after(() => server.stop());
  return server;
}
