// Programs written against a release keep working. A recording is never rewritten.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { useServer } from "./client.js";
import { departure, exchange, RELEASES, rowsOf } from "./release.js";
import { ROOT } from "./specification.js";

const server = useServer();
const read = (version) => rowsOf(readFileSync(`${ROOT}tests/data/release-${version}.jsonl`, "utf8"));
const [recording, second] = ["1.0.0", "1.1.0"].map(read);
const AT_ONCE = 4;

for (const [version, release] of Object.entries(RELEASES)) {
  test(`every answer of ${version} still holds`, async () => {
    const broken = [];
    const waiting = read(version).values();
    const replay = async () => {
      for (const [asked, then] of waiting) {
        const closure = JSON.stringify(asked).includes("closure");
        const now = await exchange(server, asked, release);
        const found = departure(then, now, { exact: release.exact, closure });
        if (found) broken.push(`${JSON.stringify(asked).slice(0, 200)} ${found}`);
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, replay));
    assert.deepEqual(broken.sort(), []);
  });
}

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

test("1.1.0 is held to its order, its constraints and its rows, and may gain keys and rows", () => {
  const departs = (question, edit) => {
    const [, then] = second.find(([asked]) => asked.join(" ") === question);
    const now = structuredClone(then);
    edit(now);
    return departure(then, now, { exact: true }) !== null;
  };
  const [RING, KNOT] = ["GET /semigroups/3,4", "punctual knot 3,4"];
  const STRATUM = "GET /semigroups/6,9,10/conditions?order_set=6,9";
  const edits = [
    [RING, (now) => (now.body = { delta: 0, ...now.body }), true],
    [RING, (now) => (now.body = { milnor: 6, ...now.body }), false],
    [RING, (now) => (now.layout = "2 spaced"), true],
    [STRATUM, (now) => (now.body.items[0].conditions.at(-1).text = "a = 0"), true],
    [KNOT, (now) => now.rows.splice(2, 0, "genus  3"), false],
    [KNOT, (now) => now.rows.splice(2, 1), true],
    [KNOT, (now) => now.rows.reverse(), true],
    [KNOT, (now) => (now.rows[2] += "0"), true],
    [KNOT, (now) => (now.exit = 1), true],
  ];
  for (const [question, edit, expected] of edits) assert.equal(departs(question, edit), expected, String(edit));
});

// The others need a load, a signal or a huge request; problems.test.js provokes them.
test("each recording has every error code that a plain request can get", () => {
  const codes = (exchanges) => new Set(exchanges.map(([, answer]) => answer.body?.code).filter(Boolean));
  assert.equal(codes(recording).size, 22);
  assert.equal(codes(second).size, 24);
});
