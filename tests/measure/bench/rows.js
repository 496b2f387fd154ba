// The rows of the benchmark. Each checks its answer, then times it, and gives the table's cells.
import assert from "node:assert/strict";
import { download, itemsOf, pagesOf } from "./client.js";
import { median, timeCold, withServer } from "./cold.js";
import * as singular from "./singular.js";
import { withNginx, wrk } from "./static.js";

const WHOLE_LEVEL = "limit=10000&notation=text";

const level = (p, q, route) => `/semigroups/${p},${q}/${route}?tau=${(p - 1) * (q - 1)}&${WHOLE_LEVEL}`;
const allOfH = (p, q) => `${level(p, q, "conditions")}&fields=conditions`;
const orderSets = (p, q) => `${level(p, q, "orders")}&fields=order_set`;
const fetchPages = (path) => withServer([], ({ url }) => pagesOf(url, path));
const fetchItems = async (path) => itemsOf(await fetchPages(path));

const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en");
const time = ({ seconds }) => (seconds < 1 ? `${figure(seconds * 1000)} ms` : `${figure(seconds)} s`);
const memory = ({ peakBytes }) => `${Math.round(peakBytes / 1e6)} MB`;
const ratio = (peer, ours) => `${figure(peer.seconds / ours.seconds)}×`;

/** The number of order sets of ⟨p,q⟩ at τ = c. */
function rationalCatalan(p, q) {
  let binomial = 1;
  for (let i = 1; i <= p; i++) binomial = (binomial * (q + i)) / i;
  return binomial / (p + q);
}

function assertWholeLevel(items, p, q) {
  assert.equal(new Set(items.map((item) => String(item.order_set))).size, rationalCatalan(p, q));
}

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
  yield [`H of ⟨8,9⟩, τ = 56 (${size})`, `${time(ours)}, ${memory(ours)}`, peerCell, ratio(peer, ours)];
  const alone = await timeCold(allOfH(8, 9), { flags: ["--workers", "1"] });
  yield ["The same with one worker", `${time(alone)}, ${memory(alone)}`, peerCell, ratio(peer, alone)];
  const copy = await withNginx(await fetchPages(allOfH(8, 9)), folder, (url, paths) =>
    median(5, () => download(url, paths)),
  );
  yield ["The same, against copying it", time(ours), `nginx, from files: ${time(copy)}`, ratio(copy, ours)];
}

async function* wholeConditions(folder) {
  const peer = await timeSubstitutions(7, 9, folder);
  const ours = await timeCold(level(7, 9, "conditions"));
  const peerCell = `Singular, handed the substitutions: ${time(peer)}`;
  yield ["All conditions of ⟨7,9⟩, τ = 48", `${time(ours)}, ${memory(ours)}`, peerCell, ratio(peer, ours)];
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
    assert.equal(read(JSON.parse((await fetchPages(path))[0].toString())), expected);
    const ours = await timeCold(path);
    yield [work, `${time(ours)}, ${memory(ours)}`, "", ""];
  }
}

/** How often each byte occurs in the answer. */
async function countBytes(path, flags) {
  const counts = new Float64Array(256);
  const consume = (bytes) => {
    for (let i = 0; i < bytes.length; i++) counts[bytes[i]]++;
  };
  const { pages } = await withServer(flags, ({ url }) => download(url, [path], consume));
  return { pages, countOf: (character) => counts[character.charCodeAt(0)] };
}

async function growthRow(work, path, units, unit, flags = []) {
  const ours = await timeCold(path, { runs: 3, flags });
  const each = `${figure((ours.seconds * 1e9) / units)} ns and ${figure(ours.peakBytes / units)} B`;
  return [`${work}: ${figure(units)} ${unit}s`, `${time(ours)}, ${memory(ours)}`, `each ${unit}: ${each}`, ""];
}

async function* growth() {
  // One stratum of ⟨9,10⟩ needs more than the default.
  const flags = ["--memory-mb", "1024"];
  for (const p of [7, 8, 9]) {
    const { pages, countOf } = await countBytes(allOfH(p, p + 1), flags);
    // A page has a line for each stratum, and two more.
    assert.equal(countOf("\n") - 2 * pages, rationalCatalan(p, p + 1));
    // A term follows " = ", " + " or " - ", and there is no other space.
    yield growthRow(`H of ⟨${p},${p + 1}⟩`, allOfH(p, p + 1), countOf(" ") / 2, "term", flags);
  }
  for (const p of [10, 11, 12, 13]) {
    const path = orderSets(p, p + 1);
    assertWholeLevel(await fetchItems(path), p, p + 1);
    yield growthRow(`Level c of ⟨${p},${p + 1}⟩`, path, rationalCatalan(p, p + 1), "order set");
  }
}

export const ROWS = {
  substitutions: againstSubstitutions,
  conditions: wholeConditions,
  elimpart: smallElimination,
  orders: listing,
  cached: cachedPages,
  classes: withoutPeers,
  growth,
};
