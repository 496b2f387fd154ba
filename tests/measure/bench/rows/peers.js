// Rows against other programs.
import assert from "node:assert/strict";
import { cost, figure, ratio, time } from "../cells.js";
import { download, pagesOf } from "../client.js";
import { fetchItems, fetchPages, timeCold, withServer } from "../cold.js";
import { allOfH, level } from "../levels.js";
import * as singular from "../singular.js";
import { withNginx, wrk } from "../static.js";
import { compared, median } from "../timing.js";

async function solvedAndClosure(p, q) {
  const path = level(p, q, "conditions");
  return [
    await fetchItems(`${path}&fields=parameters,conditions`),
    await fetchItems(`${path}&fields=variables,conditions&equations=closure`),
  ];
}

/** A job for Singular, which has been run once and printed the same H as Punctual. */
async function checkedSubstitutions(p, q, folder) {
  const [solved, closures] = await solvedAndClosure(p, q);
  const job = singular.singularJob(singular.substitutionScript(solved, closures), folder);
  job.time(true);
  singular.assertSamePolynomials(job.output(), solved);
  return job;
}

async function timeSubstitutions(p, q, folder) {
  const job = await checkedSubstitutions(p, q, folder);
  return median(() => job.time());
}

async function* againstSubstitutions(folder) {
  const peer = await timeSubstitutions(8, 9, folder);
  const peerCell = `Singular, handed the substitutions: ${time(peer)}`;
  const ours = await timeCold(allOfH(8, 9));
  const size = `${Math.round(ours.bytes / 1e6)} MB in ${ours.pages} pages`;
  yield [`H of ⟨8,9⟩, τ = 56 (${size})`, cost(ours), peerCell, ratio(peer, ours), ours];
  const alone = await timeCold(allOfH(8, 9), { flags: ["--workers", "1"] });
  const copy = await withNginx(await fetchPages(allOfH(8, 9)), folder, (url, paths) =>
    median(() => download(url, paths)),
  );
  yield ["The same, against copying it", "The same", `nginx, from files: ${time(copy)}`, ratio(copy, ours), ours];
  yield ["The same with one worker", cost(alone), "Singular, as above", ratio(peer, alone), alone];
}

async function substitutionRow(work, path, p, q, folder) {
  const peer = await timeSubstitutions(p, q, folder);
  const ours = await timeCold(path);
  const peerCell = `Singular, handed the substitutions: ${time(peer)}`;
  return [`${work} of ⟨${p},${q}⟩, τ = ${(p - 1) * (q - 1)}`, cost(ours), peerCell, ratio(peer, ours), ours];
}

async function* otherSubstitutions(folder) {
  for (const [p, q] of [[7, 10], [7, 11], [6, 13]]) yield substitutionRow("H", allOfH(p, q), p, q, folder);
}

async function* wholeConditions(folder) {
  yield substitutionRow("All conditions", level(7, 9, "conditions"), 7, 9, folder);
}

async function* smallElimination(folder) {
  yield substitutionRow("H", allOfH(7, 8), 7, 8, folder);
}

async function* cachedPages(folder) {
  for (const path of ["/semigroups/3,4/conditions?tau=6", "/semigroups/5,6/conditions?tau=20"]) {
    const [page] = await fetchPages(path);
    const peer = await withNginx([page], folder, async (url, [file]) => {
      assert.deepEqual(await pagesOf(url, file), [page]);
      return median(() => wrk(url + file), () => 3);
    });
    const ours = await compared((subject) => withServer([], ({ url }) => wrk(url + path), { program: subject.program }), () => 3);
    const rate = ({ seconds }) => `${figure(1 / seconds)} a second`;
    const work = `A cached page of ${figure(page.length / 1000)} kB`;
    yield [work, rate(ours), `nginx, from a file: ${rate(peer)}`, ratio(peer, ours), ours];
  }
}

export const HEADINGS = ["Work", "Punctual", "Peer", "Speed against the peer"];

export const GROUPS = {
  substitutions: againstSubstitutions,
  others: otherSubstitutions,
  conditions: wholeConditions,
  elimpart: smallElimination,
  cached: cachedPages,
};
