import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { folder, get, run, save } from "./programs.js";

const HUGE = `t^4,t^6+${"123456789".repeat(12)}/${"97".repeat(40)}*t^7`;
const TARGETS = [
  ...["1", "3,4", "3,4,5", "40,41", "1000000,999999999"].map((ring) => `/semigroups/${ring}?`),
  "/curves/y^3=x^7+x^5*y?",
  `/curves/${HUGE}?`,
  "/semigroups/3,4/classify?ideal=1&",
  "/semigroups/7,9/classify?ideal=x^3%2B2/3x*y^2%2By^3&",
  "/curves/t^4,t^6+t^7/classify?ideal=x^2%2B5y,x*y&generators=xy&",
  "/semigroups/3,4/hilbert?tau=0&",
  "/semigroups/7,9/hilbert?tau=40&",
  "/semigroups/7,8/hilbert?tau=30&fields=by_generators&",
  ...["1", "3,4", "3,4,5", "7,9"].map((ring) => `/semigroups/${ring}/zeta?`),
  ...["1", "2,3", "6,7"].map((ring) => `/semigroups/${ring}/knot?`),
  "/curves/t^4,t^6+t^7/knot?",
  ...["", "/knot", "/zeta"].map((route) => `/singularities/x*y*(x+y)${route}?`),
  "/semigroups/30,31/knot?fields=cable_pairs,alexander&",
];
const records = TARGETS.map((target) => get(`${target}format=latex`));

for (const documentClass of ["{article}", "[12pt]{article}", "[11pt]{amsart}"]) {
  test(`every route fits the pages of ${documentClass}, with no package`, () => {
    const body = `\\begin{document}\n${records.join("\nSome text.\n")}\\end{document}\n`;
    save("records.tex", `\\documentclass${documentClass}${body}`);
    run("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", "-draftmode", "records.tex"]);
    const log = readFileSync(`${folder}/records.log`, "latin1");
    assert.deepEqual(log.match(/^(Overfull|Missing character|LaTeX Warning).*/gm), null);
  });
}

const LAYOUT = /\\(begin|end|renewcommand).*|\(continued\)|\\(q?quad|cdot|\\)|\{\}|[\s$&]/g;

test("a polynomial that runs over several tables loses nothing", () => {
  const target = "/semigroups/6,7/knot?fields=superpolynomial";
  const latex = get(`${target}&format=latex`);
  const { superpolynomial } = JSON.parse(get(`${target}&notation=latex`));
  assert.match(latex, /\(continued\)/);
  assert.equal(
    latex.replace(/^% Punctual .*/, "").replace(LAYOUT, ""),
    `superpolynomial${superpolynomial.latex.replace(LAYOUT, "")}`,
  );
});
