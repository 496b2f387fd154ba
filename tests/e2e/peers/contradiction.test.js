// Singular judges the equations that are said to show a stratum empty.
import assert from "node:assert/strict";
import test from "node:test";
import { get, singular } from "./programs.js";

const LEVELS = [
  ["t^4,t^6+t^7", 16, "indexed"],
  ["t^4,t^6+t^9", 9, "letters"],
  ["t^6,t^8+t^9", 14, "indexed"],
  ["t^6,t^9+t^10", 12, "indexed"],
  ["t^6,t^9+t^10,t^11", 8, "letters"],
  ["t^7,t^9+t^10,t^12+t^13", 8, "indexed"],
  ["t^6,t^8+2*t^9,t^10-3*t^11", 8, "indexed"],
];

for (const [curve, tau, names] of LEVELS)
  test(`each empty stratum of (${curve}) at τ = ${tau} has closure equations with no solution`, () => {
    const ask = (query) =>
      JSON.parse(get(`/curves/${curve}/conditions?notation=text&names=${names}&${query}`)).items;
    const items = ask(`tau=${tau}&limit=1000&fields=order_set,status,contradiction`);
    for (const item of items) assert.equal(item.contradiction !== null, item.status === "empty");
    const empty = items.filter((item) => item.contradiction);
    assert.ok(empty.length > 0);

    const scripts = empty.map(({ order_set, contradiction }) => {
      const [{ conditions }] = ask(`order_set=${order_set}&equations=closure&fields=conditions`);
      const closure = new Set(conditions.map(({ text }) => text));
      for (const { text } of contradiction) assert.ok(closure.has(text), `${order_set}: ${text}`);
      const sides = contradiction.map(({ text }) => text.replace(/ = 0$/, "")).join();
      const variables = new Set(["unused", ...(sides.match(/[a-z]\w*/g) ?? [])]);
      return `ring R = 0, (${[...variables]}), dp; print(string(std(ideal(${sides})))); kill R;`;
    });
    assert.deepEqual(singular(scripts.join("\n")), empty.map(() => "1"));
  });
