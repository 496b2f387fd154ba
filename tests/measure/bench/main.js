// Prints the benchmark's tables. Arguments name the groups of rows; none, or "all", means every one.
//
// Each file of rows/ is a table. It exports its HEADINGS, and GROUPS of rows by name. A group is
// given a folder for its files; it checks each answer, then times it, and yields the row's cells
// followed by the run that `compared` gave. The output is also kept in the file BENCH_OUTPUT.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { comparisonCells, RELEASE_PROGRAM } from "./timing.js";

const files = readdirSync(new URL("rows", import.meta.url)).sort();
const tables = await Promise.all(files.map((file) => import(`./rows/${file}`)));

const asked = process.argv.slice(2);
const known = tables.flatMap(({ GROUPS }) => Object.keys(GROUPS));
const wanted = asked.includes("all") || asked.length === 0 ? known : asked;
const unknown = wanted.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There are no rows '${unknown}'. Choose from: all ${known.join(" ")}.`);
  process.exit(2);
}

let output = "";
/** @param {string} text */
function print(text) {
  console.log(text);
  output += `${text}\n`;
}
const keep = () => process.env.BENCH_OUTPUT && writeFileSync(process.env.BENCH_OUTPUT, output);
/** @type {(cells: string[]) => string} */
const line = (cells) => `| ${cells.join(" | ")} |`;
/** @type {(headings: string[]) => string} */
const head = (headings) => `${line(headings)}\n|${"---|".repeat(headings.length)}`;

// publish.js takes the marked blocks, so a mark is given only to what is whole.
if (known.every((name) => wanted.includes(name))) print("<!-- bench: machine -->");
print(`> ${cpus()[0].model}, ${availableParallelism()} cores`);
const comparisons = [];
const folder = mkdtempSync(join(tmpdir(), "punctual-bench-"));
try {
  for (const [i, { HEADINGS, GROUPS }] of tables.entries()) {
    const names = Object.keys(GROUPS).filter((name) => wanted.includes(name));
    if (names.length === 0) continue;
    const isWhole = names.length === Object.keys(GROUPS).length;
    print(`\n${isWhole ? `<!-- bench: ${basename(files[i], ".js")} -->\n` : ""}${head(HEADINGS)}`);
    for (const name of names) {
      for await (const row of GROUPS[name](folder)) {
        print(line(row.slice(0, -1)));
        if (RELEASE_PROGRAM) comparisons.push(line([name, row[0], ...comparisonCells(row.at(-1))]));
      }
    }
    keep();
  }
} finally {
  rmSync(folder, { recursive: true });
  if (comparisons.length > 0)
    print(`\n${head(["Group", "Row", "Time over the release's", "Noise", "Verdict"])}\n${comparisons.join("\n")}`);
}
keep();
