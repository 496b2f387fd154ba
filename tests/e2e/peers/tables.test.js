// CSV as Python's reader sees it, and the paper's whole table.
import assert from "node:assert/strict";
import { test } from "node:test";
import { get, run, save } from "./programs.js";

const READ = "import csv,json,sys; print(json.dumps(list(csv.DictReader(open(sys.argv[1], newline=''), strict=True))))";
const rowsOf = (target) => JSON.parse(run("python3", ["-c", READ, save("table.csv", get(`${target}&format=csv`))]).stdout);
const texts = (formulas, separator) => `[${formulas.map(({ text }) => text).join(separator)}]`;

test("a CSV reader gets what the JSON has, and no cell that a spreadsheet would change", () => {
  for (const rest of ["tau=9", "tau=0", "tau=5&equations=closure"]) {
    const target = `/curves/t^4,t^6-1/2*t^7/conditions?${rest}`;
    const [rows, { items }] = [rowsOf(target), JSON.parse(get(target))];
    assert.equal(rows.length, items.length);
    items.forEach((item, i) => {
      assert.deepEqual(Object.keys(rows[i]), Object.keys(item));
      assert.equal(rows[i].order_set, `<${item.order_set.join(", ")}>`);
      assert.equal(rows[i].normal_forms, texts(item.normal_forms, ", "));
      assert.equal(rows[i].conditions, texts(item.conditions, "; "));
      for (const cell of Object.values(rows[i])) assert.match(cell, /^(\d+$|[<{[]|[a-z]+$|(\d+\*)?L)/);
    });
  }
});

test("a range is one table with a column for tau", () => {
  const target = "/semigroups/E6/ideals?tau=1..6&names=letters";
  assert.equal(rowsOf(target).map(({ tau }) => tau).join(""), "1223334444555566666");
  assert.match(get(`${target}&format=text`), /^6 {4}5 {6}<6> {10}3 {10}t\^6 \+ a\*t\^7 \+ b\*t\^8 \+ c\*t\^11$/m);
  const file = save("range.tex", `\\documentclass{amsart}\\begin{document}\n${get(`${target}&format=latex`)}\\end{document}`);
  assert.doesNotMatch(run("pdflatex", ["-halt-on-error", file]).stdout, /Overfull \\hbox/);
});

test("a row whose only cell is empty is still a row", () => {
  assert.deepEqual(rowsOf("/semigroups/E6/ideals?order_set=6&fields=index"), [{ index: "" }]);
});
