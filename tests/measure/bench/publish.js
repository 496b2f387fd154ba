// publish.js OUTPUT PAGE: copies each marked block of a run's output over the page's block of that name.
import { readFileSync, writeFileSync } from "node:fs";

const BLOCK = /^<!-- bench: (\w+) -->\n(?:.+\n)*/gm;

const [outputFile, pageFile] = process.argv.slice(2);
const blocks = new Map([...readFileSync(outputFile, "utf8").matchAll(BLOCK)].map(([block, name]) => [name, block]));
const page = readFileSync(pageFile, "utf8");
const homeless = [...blocks.keys()].find((name) => !page.includes(`<!-- bench: ${name} -->\n`));
if (blocks.size === 0 || homeless) {
  console.error(homeless ? `${pageFile} has no place for '${homeless}'.` : `${outputFile} has no whole table.`);
  process.exit(1);
}
writeFileSync(pageFile, page.replace(BLOCK, (old, name) => blocks.get(name) ?? old));
console.log(`Renewed in ${pageFile}: ${[...blocks.keys()].join(", ")}.`);
