import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { folder, get, run, save } from "./programs.js";

const HUGE = `t^4,t^6+${"123456789".repeat(12)}/${"97".repeat(40)}*t^7`;
const PAGES = [
  "/semigroups/3,4/ideals?tau=6&names=letters",
  "/semigroups/3,4/ideals?tau=0",
  "/semigroups/3,4/orders?tau=0",
  "/semigroups/3,4/orders?tau=6&offset=9",
  "/semigroups/5,7/orders?tau=100&limit=20",
  "/semigroups/4,7/ideals?tau=18",
  "/semigroups/5,7/conditions?tau=24&offset=62&names=letters",
  "/semigroups/6,7/conditions?order_set=30",
  "/semigroups/7,9/ideals?tau=48&offset=400&limit=3",
  "/semigroups/10,11/ideals?tau=90&offset=1000&limit=2",
  "/semigroups/4,5/conditions?tau=8&equations=closure",
  "/curves/t^4,t^6+2/3t^7/conditions?tau=6&equations=triangular",
  "/semigroups/6,9,10/ideals?tau=3",
  "/semigroups/20,21,22,23,24,25,26,27/ideals?order_set=20,21,22,23,24,52,53",
  "/semigroups/4,180738,234949,253363/ideals?tau=3",
  "/semigroups/1000000,999999999/ideals?order_set=1000000,2999999997",
  "/curves/t^6,t^9+t^10/conditions?tau=9&offset=10&limit=6",
  `/curves/${HUGE}/conditions?tau=4`,
];
const tables = PAGES.map((target) => get(`${target}&format=latex`));

const COLUMNS = [
  "/semigroups/5,7/ideals?tau=8..9&fields=index,order_set,conductor,status,dimension",
  "/semigroups/5,7/conditions?tau=24&offset=62&fields=order_set,complement,normal_forms,conditions",
  "/semigroups/4,5/orders?tau=0..3&fields=order_set,parents,children",
  "/curves/t^4,t^6+t^7/ideals?tau=1..4&fields=order_set,class,by_generators,generators,contradiction",
  "/singularities/x*y=z^2/ideals?tau=3..4&fields=index,order_set,dimension,generators,constraints",
].map((target) => get(`${target}&format=latex`));
const EMPTY = "/curves/t^6,t^9+t^10/conditions?order_set=6,9";
const contradiction = get(`${EMPTY}&format=latex`);

for (const documentClass of ["{article}", "[12pt]{article}", "[11pt]{amsart}"]) {
  test(`the tables fit the pages of ${documentClass}, with no package`, () => {
    const body = `\\begin{document}\n${[...tables, ...COLUMNS, contradiction].join("\nSome text.\n")}\\end{document}\n`;
    save("tables.tex", `\\documentclass${documentClass}${body}`);
    run("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", "-draftmode", "tables.tex"]);
    const log = readFileSync(`${folder}/tables.log`, "latin1");
    assert.deepEqual(log.match(/^(Overfull|Missing character|LaTeX Warning).*/gm), null);
  });
}

// What is left of a formula without the marks of its layout.
const bare = (latex) =>
  latex
    .replace(/\\frac\{(\d+)\}\{(\d+)\}/g, "($1/$2)")
    .replace(/\\(q?quad|cdot|backslash)|\{\}|[\s$]/g, "");

test("breaking lines and tables loses nothing of a formula", () => {
  PAGES.forEach((target, i) => {
    const { tau, items } = JSON.parse(get(`${target}&notation=latex`));
    const rows = [...tables[i].matchAll(/^([$ ].*) \\\\$/gm)].map(([, row]) => row.split(" & "));
    const column = (place) => bare(rows.map((cells) => cells.at(place)).join(""));
    const label = (item) => (item.index ? `_{${tau},${item.index}}=` : "=");
    const latexOf = (formulas) => formulas.map(({ latex }) => latex);
    const stratum = (item) => {
      const forms = item.generators ?? item.normal_forms;
      if (!forms) return `\\{${item.complement}\\}`;
      const conditions = latexOf(item.constraints ?? item.conditions).join("");
      const ideal = forms.length ? `(${latexOf(forms)})${conditions}` : "\\emptyset";
      return `\\mathcal{I}${label(item)}${ideal}`;
    };
    const dimension = (item) => String(item.dimension ?? (item.status === "empty" ? "--" : "?"));
    const orderSet = (item) => `S${label(item)}\\langle${item.order_set}\\rangle`;
    assert.equal(column(0), items.map(orderSet).join(""), target);
    assert.equal(column(-1), bare(items.map(stratum).join("")), target);
    assert.deepEqual(
      rows.filter((cells) => cells.length === 3 && cells[1]).map((cells) => bare(cells[1])),
      items.filter((item) => item.status).map((item) => dimension(item)),
    );
  });
});

test("chosen columns hold the items' values", () => {
  const { items } = JSON.parse(get("/semigroups/5,7/conditions?tau=24&offset=62&notation=latex"));
  const rows = [...COLUMNS[1].matchAll(/^([$ ].*) \\\\$/gm)].map(([, row]) => row.split(" & "));
  const column = (place) => bare(rows.map((cells) => cells[place]).join("")).replace(/,|\\[lr]angle|\\[{}]/g, "");
  const all = (read) => bare(items.flatMap(read).join("")).replaceAll(",", "");
  assert.equal(column(0), all((item) => item.order_set));
  assert.equal(column(1), all((item) => item.complement));
  assert.equal(column(2), all((item) => [...item.normal_forms, ...item.conditions].map(({ latex }) => latex)));
});

test("one empty stratum has its contradiction", () => {
  const equations = JSON.parse(get(`${EMPTY}&fields=contradiction&notation=latex`)).items[0].contradiction;
  assert.ok(equations.length > 0);
  for (const { latex } of equations) assert.ok(bare(contradiction).includes(bare(latex)), contradiction);
});
