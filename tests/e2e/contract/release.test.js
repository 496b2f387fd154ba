// Programs written against a release keep working. The recording is never rewritten.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { useServer } from "./client.js";
import { departure, exchange } from "./release.js";
import { ROOT } from "./specification.js";

const server = useServer();
const recording = readFileSync(`${ROOT}tests/data/release-1.0.0.jsonl`, "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

test("every answer of 1.0.0 still holds", async () => {
  const broken = [];
  for (const [asked, then] of recording) {
    const closure = JSON.stringify(asked).includes("closure");
    const found = departure(then, await exchange(server, asked), { closure });
    if (found) broken.push(`${JSON.stringify(asked).slice(0, 200)} ${found}`);
  }
  assert.deepEqual(broken, []);
});

const recorded = (target) => recording.find(([asked]) => asked[1] === target)[1];

function afterEdit(target, edit) {
  const now = structuredClone(recorded(target));
  edit(now.body, now);
  return departure(recorded(target), now, { closure: target.includes("closure") });
}

const SOLVED = "/semigroups/3,4/conditions?tau=6&index=5";
const CLOSURE = `${SOLVED}&equations=closure`;
const CONSTRAINED = "/semigroups/6,9,10/ideals?order_set=6,9&notation=text";
const NO_BETTI = "/curves/t^6,t^9+t^10/hilbert?tau=11";

test("a changed answer is caught", () => {
  const edits = [
    [SOLVED, (body) => (body.items[0].conditions[0].text += " + 1")],
    [SOLVED, (body) => delete body.items[0].dimension],
    [SOLVED, (body) => (body.items[0].class = null)],
    [SOLVED, (body) => body.items[0].parameters.reverse()],
    [SOLVED, (body) => body.items.push(body.items[0])],
    [SOLVED, (body) => (body.next = "/")],
    [SOLVED, (body) => (body.count = "5")],
    [SOLVED, (body, answer) => (answer.status = 201)],
    [CLOSURE, (body) => body.items[0].conditions.pop()],
    [CONSTRAINED, (body) => (body.items[0].constraints = [])],
    [NO_BETTI, (body) => delete body.betti],
    ["/semigroups/4,6", (body) => (body.code = "bad_semigroup")],
  ];
  for (const [target, edit] of edits) assert.ok(afterEdit(target, edit), String(edit));
});

test("new keys, a settled null and a rewritten constraint are allowed", () => {
  assert.equal(recorded(NO_BETTI).body.betti, null);
  const edits = [
    [SOLVED, (body) => (body.ring.equation = null)],
    [NO_BETTI, (body) => (body.betti = [1])],
    [CONSTRAINED, (body) => (body.items[0].constraints[0].text = "a_9_10 = 0")],
  ];
  for (const [target, edit] of edits) assert.equal(afterEdit(target, edit), null, String(edit));
});

// The others need a load, a signal or a huge request; problems.test.js provokes them.
test("the recording has every error code that a plain request can get", () => {
  const codes = new Set(recording.map(([, answer]) => answer.body?.code).filter(Boolean));
  assert.equal(codes.size, 22);
});
