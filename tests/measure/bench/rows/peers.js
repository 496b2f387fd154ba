// Rows against other programs, and the plain times that stand beside them.
import assert from "node:assert/strict";
import { cost, figure, ratio, time } from "../cells.js";
import { download, pagesOf } from "../client.js";
import { fetchItems, fetchJson, fetchPages, median, timeCold, withServer } from "../cold.js";
import { allOfH, assertWholeLevel, level, orderSets, WHOLE_LEVEL } from "../levels.js";
import * as singular from "../singular.js";
import { withNginx, wrk } from "../static.js";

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
  return median(3, () => job.time());
}

async function* againstSubstitutions(folder) {
  const peer = await timeSubstitutions(8, 9, folder);
  const peerCell = `Singular, handed the substitutions: ${time(peer)}`;
  const ours = await timeCold(allOfH(8, 9));
  const size = `${Math.round(ours.bytes / 1e6)} MB in ${ours.pages} pages`;
  yield [`H of ⟨8,9⟩, τ = 56 (${size})`, cost(ours), peerCell, ratio(peer, ours)];
  const alone = await timeCold(allOfH(8, 9), { flags: ["--workers", "1"] });
  yield ["The same with one worker", cost(alone), peerCell, ratio(peer, alone)];
  const copy = await withNginx(await fetchPages(allOfH(8, 9)), folder, (url, paths) =>
    median(5, () => download(url, paths)),
  );
  yield ["The same, against copying it", time(ours), `nginx, from files: ${time(copy)}`, ratio(copy, ours)];
}

async function* otherSubstitutions(folder) {
  for (const [p, q] of [[7, 10], [7, 11], [6, 13]]) {
    const peer = await timeSubstitutions(p, q, folder);
    const ours = await timeCold(allOfH(p, q));
    const work = `H of ⟨${p},${q}⟩, τ = ${(p - 1) * (q - 1)}`;
    yield [work, cost(ours), `Singular, handed the substitutions: ${time(peer)}`, ratio(peer, ours)];
  }
}

async function* wholeConditions(folder) {
  const peer = await timeSubstitutions(7, 9, folder);
  const ours = await timeCold(level(7, 9, "conditions"));
  const peerCell = `Singular, handed the substitutions: ${time(peer)}`;
  yield ["All conditions of ⟨7,9⟩, τ = 48", cost(ours), peerCell, ratio(peer, ours)];
}

async function* smallElimination(folder) {
  await checkedSubstitutions(7, 8, folder);
  const ours = await timeCold(allOfH(7, 8));
  yield ["H of ⟨7,8⟩, τ = 42", time(ours), "", ""];
}

async function* listing() {
  assertWholeLevel(await fetchItems(orderSets(10, 11)), 10, 11);
  const ours = await timeCold(orderSets(10, 11));
  yield ["Order sets of ⟨10,11⟩, τ = 90", time(ours), "", ""];
}

async function* cachedPages(folder) {
  for (const path of ["/semigroups/3,4/conditions?tau=6", "/semigroups/5,6/conditions?tau=20"]) {
    const [page] = await fetchPages(path);
    const peer = await withNginx([page], folder, async (url, [file]) => {
      assert.deepEqual(await pagesOf(url, file), [page]);
      return median(3, () => wrk(url + file));
    });
    const ours = await withServer([], ({ url }) => median(3, () => wrk(url + path)));
    const rate = ({ seconds }) => `${figure(1 / seconds)} a second`;
    const work = `A cached page of ${figure(page.length / 1000)} kB`;
    yield [work, rate(ours), `nginx, from a file: ${rate(peer)}`, ratio(peer, ours)];
  }
}

async function* withoutPeers() {
  const curve = "/curves/t%5E6,t%5E9%2Bt%5E10";
  const isEmpty = ({ status }) => status === "empty";
  const cases = [
    ["All ideals of (t^6, t^9+t^10), τ = 42", `${curve}/ideals?tau=42&${WHOLE_LEVEL}`, 70, (a) => a.items.filter(isEmpty).length],
    ["`hilbert` of (t^6, t^9+t^10), τ = 42", `${curve}/hilbert?tau=42`, 377, (a) => a.euler_characteristic],
    ["`zeta` of ⟨10,11⟩", "/semigroups/10,11/zeta", 16796, (a) => a.levels.at(-1).euler_characteristic],
  ];
  for (const [work, path, expected, read] of cases) {
    assert.equal(read(await fetchJson(path)), expected);
    const ours = await timeCold(path);
    yield [work, cost(ours), "", ""];
  }
}

export const HEADINGS = ["Work", "Punctual", "Peer", "Speed against the peer"];

export const GROUPS = {
  substitutions: againstSubstitutions,
  others: otherSubstitutions,
  conditions: wholeConditions,
  elimpart: smallElimination,
  orders: listing,
  cached: cachedPages,
  classes: withoutPeers,
};
