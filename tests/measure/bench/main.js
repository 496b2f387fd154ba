// Prints the benchmark's table. Arguments name the groups of rows; none, or "all", means every one.
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { ROWS } from "./rows.js";

const asked = process.argv.slice(2);
const known = Object.keys(ROWS);
const groups = asked.length === 0 || asked.includes("all") ? known : asked;
const unknown = groups.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There are no rows '${unknown}'. Choose from: all ${known.join(" ")}.`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${availableParallelism()} cores\n`);
console.log("| Work | Punctual | Peer | Speed against the peer |\n|---|---|---|---|");
const folder = mkdtempSync(join(tmpdir(), "punctual-bench-"));
try {
  for (const name of groups)
    for await (const cells of ROWS[name](folder)) console.log(`| ${cells.join(" | ")} |`);
} finally {
  rmSync(folder, { recursive: true });
}
