// Prints the benchmark's tables. Arguments name the groups of rows; none, or "all", means every one.
//
// Each file of rows/ is a table. It exports its HEADINGS, and GROUPS of rows by name. A group is
// given a folder for its files; it checks each answer, then times it, and yields the row's cells.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";

const files = readdirSync(new URL("rows", import.meta.url)).sort();
const tables = await Promise.all(files.map((file) => import(`./rows/${file}`)));

const asked = process.argv.slice(2);
const known = tables.flatMap(({ GROUPS }) => Object.keys(GROUPS));
const wanted = asked.length === 0 || asked.includes("all") ? known : asked;
const unknown = wanted.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There are no rows '${unknown}'. Choose from: all ${known.join(" ")}.`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${availableParallelism()} cores`);
const folder = mkdtempSync(join(tmpdir(), "punctual-bench-"));
try {
  for (const { HEADINGS, GROUPS } of tables) {
    const names = Object.keys(GROUPS).filter((name) => wanted.includes(name));
    if (names.length > 0) console.log(`\n| ${HEADINGS.join(" | ")} |\n|${"---|".repeat(HEADINGS.length)}`);
    for (const name of names)
      for await (const cells of GROUPS[name](folder)) console.log(`| ${cells.join(" | ")} |`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
