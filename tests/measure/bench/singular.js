// Singular doing the same work as /conditions, from the closure equations.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** @param {string} name such as a_6_7 */
function weightOf(name) {
  const [, order, position] = name.split("_");
  return Number(position) - Number(order);
}

/** @param {string} text such as "a - b*c = 0" */
function parseEquation(text) {
  const terms = text.replace(/ = 0$/, "").replaceAll(" ", "").match(/[+-]?[^+-]+/g) ?? [];
  const names = new Set(text.match(/a_\d+_\d+/g));
  return { terms, names: [...names], weight: Math.max(...[...names].map(weightOf)) };
}

/**
 * Definitions, each in terms of those before it. They leave out products with a factor that is 0,
 * and each uses the shortest equation that will serve.
 * @param {string[]} parameters
 * @param {{text: string}[]} closure
 * @param {Set<string>} zeros
 */
function substitutions(parameters, closure, zeros) {
  const known = new Set(parameters);
  const definitions = [];
  let waiting = closure.map(({ text }) => parseEquation(text));
  waiting.sort((a, b) => a.weight - b.weight || a.terms.length - b.terms.length);
  for (let before = -1; before < known.size; ) {
    before = known.size;
    waiting = waiting.filter(({ terms, names }) => {
      const [name, other] = names.filter((each) => !known.has(each));
      const lone = terms.filter((term) => term.match(/a_\d+_\d+/g)?.includes(name));
      if (other || lone.length !== 1 || lone[0].replace(/^[+-]/, "") !== name) return Boolean(name);
      const vanishes = (term) => term.match(/a_\d+_\d+/g)?.some((each) => zeros.has(each));
      const rest = terms.filter((term) => term !== lone[0] && !vanishes(term));
      const flip = (term) => (term[0] === "-" ? `+${term.slice(1)}` : `-${term.replace("+", "")}`);
      const sum = (lone[0][0] === "-" ? rest : rest.map(flip)).join("").replace(/^\+/, "");
      definitions.push(`poly ${name} = ${sum || 0};`);
      known.add(name);
      return false;
    });
  }
  return definitions;
}

/**
 * A script that is handed the order of the substitutions, and only multiplies and prints. Its
 * monomial order is Punctual's, so the two print the same polynomials letter for letter.
 * @param {any[]} solved items with parameters and conditions
 * @param {any[]} closures items with the closure equations as conditions
 */
export function substitutionScript(solved, closures) {
  const blocks = solved.map(({ parameters, conditions }, i) => {
    const zeros = conditions.filter(({ text }) => text.endsWith(" = 0"));
    return [
      `ring r = 0, (${parameters.join(",") || "u"}), Ds; short = 0;`,
      ...substitutions(parameters, closures[i].conditions, new Set(zeros.map((c) => c.variable))),
      ...conditions.map(({ variable }) => `string(${variable});`),
      "kill r;",
    ].join("\n");
  });
  return `${blocks.join("\n")}\nquit;\n`;
}

/**
 * @param {string} output of the substitution script
 * @param {any[]} solved
 */
export function assertSamePolynomials(output, solved) {
  const theirs = output.trimEnd().split("\n");
  const ours = solved.flatMap(({ conditions }) => conditions);
  assert.equal(theirs.length, ours.length);
  ours.forEach(({ variable, text }, i) =>
    assert.ok(text.replaceAll(" ", "") === `${variable}=${theirs[i]}`, `${variable} differs`),
  );
}

/**
 * @param {string} script
 * @param {string} folder for the script and its output
 * @returns {{time: (keepOutput?: boolean) => {seconds: number}, output: () => string}}
 */
export function singularJob(script, folder) {
  const scriptFile = join(folder, "peer.sing");
  const outputFile = join(folder, "peer.out");
  writeFileSync(scriptFile, script);
  return {
    time(keepOutput = false) {
      const output = openSync(keepOutput ? outputFile : "/dev/null", "w");
      const started = performance.now();
      const run = spawnSync("Singular", ["-q", "--no-rc", scriptFile], {
        stdio: ["ignore", output, "inherit"],
      });
      const seconds = (performance.now() - started) / 1000;
      closeSync(output);
      assert.equal(run.status, 0, `Singular failed: ${run.error ?? run.signal ?? run.status}`);
      return { seconds };
    },
    output: () => readFileSync(outputFile, "latin1"),
  };
}
