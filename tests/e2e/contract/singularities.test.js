// Rings given by equations. The client holds every answer against openapi.yaml.
import assert from "node:assert/strict";
import test from "node:test";
import { useServer } from "./client.js";

const server = useServer();

const ORDERS = "index,order_set,complement,conductor,parents,children";
const STRATA = `${ORDERS},status,dimension,class,by_generators,parameters,contradiction`;
const NOTATIONS = "notation=text,tree,latex";

const questions = (tau) => [
  `orders?tau=${tau}&fields=${ORDERS}`,
  `ideals?tau=${tau}&fields=${STRATA},generators,constraints&${NOTATIONS}`,
  `ideals?tau=${tau}&basis=full&names=letters&generators=xy`,
  `conditions?tau=${tau}&fields=${STRATA},variables,normal_forms,conditions&${NOTATIONS}`,
  `conditions?tau=${tau}&equations=triangular`,
  `conditions?tau=${tau}&equations=closure`,
  ...["text", "csv", "latex", "singular", "macaulay2"].map((format) => `conditions?tau=${tau}&format=${format}`),
  `ideals?tau=${tau}..${tau + 1}&format=latex`,
  `hilbert?tau=${tau}`,
  `hilbert?tau=${tau}..${tau + 1}&fields=ring,levels,by_generators`,
  ...["text", "csv", "latex"].map((format) => `hilbert?tau=${tau}&format=${format}`),
  ...["json", "text", "latex"].map((format) => `classify?ideal=m^${Math.max(tau, 1)}&format=${format}`),
];

const LEVELS = {
  "y^2=x^2+x^3": [0, 3],
  "x*y-z^2,x*z-y^3": [4],
  "x^2+y^3,x*y": [5, 6], // its zero ideal, and past it
  "k[[a,b,c,d,e,f,g,h]]": [2],
  "QQ[x_1,x_2]/(x_1^2/2+x_2^3)": [3],
};

for (const [ring, levels] of Object.entries(LEVELS)) {
  test(`every route of ${ring} is as specified`, async () => {
    const path = `/singularities/${encodeURIComponent(ring)}`;
    for (const target of [path, ...levels.flatMap(questions).map((each) => `${path}/${each}`)]) {
      const { status, text } = await server.get(target);
      assert.equal(status, 200, `${target}: ${text}`);
    }
  });
}

test("a POST gives the bytes of the GET, with monomials written out or as exponents", async () => {
  const { text } = await server.get("/singularities/x*y-z^2/conditions?order_set=x^2,y,z");
  for (const order_set of [["x^2", "y", "z"], [[2, 0, 0], [0, 1, 0], [0, 0, 1]]])
    assert.equal((await server.post("/conditions", { singularity: ["x*y = z^2"], order_set })).text, text);
});

test("zeta and knot of a surface are refused, with what to ask instead", async () => {
  for (const route of ["zeta", "knot"]) {
    const { status, json } = await server.get(`/singularities/x*y-z^2/${route}`);
    assert.deepEqual([status, json.code], [422, "not_plane"]);
    assert.match(json.detail, /hilbert\?tau=/);
    assert.deepEqual((await server.post(`/${route}`, { singularity: "x*y-z^2" })).json, json);
  }
});

test("the metrics count a singularity's requests by route", async () => {
  const count = async () => {
    const { text } = await server.get("/metrics");
    return Number(/^punctual_requests_total\{route="hilbert",status="200"\} (\d+)/m.exec(text)?.[1] ?? 0);
  };
  const before = await count();
  await server.get("/singularities/E7/hilbert?tau=2");
  assert.equal(await count(), before + 1);
});
