// The four kinds of request in the soak. A request is a target, or a target and a body to POST.
// `status` matches what a quiet server answers, which is then the only right answer, byte for byte.
// `refusals` lists what the kind may get instead, as "status code".

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const post = (route, object) => [route, JSON.stringify(object)];

// Together several times the size of the cache, and asked in turn, so each is evicted before its
// next use.
const uncached = range(10, 129).flatMap((tau) => [
  `/semigroups/5,7/conditions?tau=${tau}`,
  `/semigroups/5,8/ideals?tau=${tau}&notation=latex,text,tree`,
  `/semigroups/6,7,11/ideals?tau=${tau}&basis=full`,
  `/semigroups/9,10/orders?tau=${tau}&limit=2000`,
  `/curves/t^4,t^6+t^7/conditions?tau=${tau}&format=singular`,
  `/curves/t^5,t^7+1/2*t^8/hilbert?tau=${tau}`,
  `/semigroups/4,5,6/hilbert?tau=${tau}&fields=by_generators`,
  `/curves/t^4,t^6+${tau}*t^7/knot`,
  `/curves/y^3=x^7+${tau}*x^5*y/ideals?tau=6&generators=xy`,
  `/curves/(y^2-x^3)^2=${tau}*x^5*y/classify?ideal=y^2-x^3,x^4&generators=xy`,
  `/semigroups/5,6/ideals?tau=${tau}&status=affine&dimension=4`,
  `/semigroups/4,7/orders?tau=${tau}..${tau + 5}&format=csv`,
  `/semigroups/4,5/ideals?tau=${tau}..${tau + 1}&format=text`,
  `/semigroups/4,7/conditions?tau=${tau}&format=macaulay2`,
  `/curves/t^4,t^6+t^7/ideals?tau=${tau}&fields=index,contradiction`,
  post("/classify", { semigroup: [3, 4], ideal: [`t^6+${tau}*t^7`, `t^${tau}`] }),
]);

export const KINDS = [
  {
    name: "cached",
    connections: 4,
    pause: 0,
    status: /200/,
    refusals: [],
    requests: [
      "/semigroups/3,4/conditions?tau=6",
      "/semigroups/E6/conditions?tau=6",
      "/semigroups/3,5/ideals?tau=8&format=latex",
      "/semigroups/4,6,13",
      "/semigroups/4,5/zeta",
      "/curves/t^4,t^6+t^7/knot",
      "/curves/t^4,t^6+t^7/ideals?tau=4",
      "/curves/y^3=x^4+x^5/knot",
      "/semigroups/3,4/orders?tau=1..6&format=text",
      post("/orders", { semigroup: [4, 7], tau: 9 }),
      "/healthz",
    ],
  },
  {
    name: "uncached",
    connections: 3,
    pause: 0,
    status: /200/,
    refusals: ["503 busy"],
    requests: uncached,
  },
  {
    name: "hopeless",
    connections: 8,
    pause: 100,
    refusals: ["422 time_limit", "422 memory_limit", "422 level_too_large", "503 busy"],
    requests: range(0, 7).flatMap((i) => [
      `/semigroups/20,21/conditions?order_set=${400 + i}`,
      `/semigroups/20,21/orders?tau=${380 + i}&offset=3000000`,
      `/semigroups/${30 + i},${31 + i}/zeta`,
      `/semigroups/${30 + i},${31 + i}/knot`,
      `/semigroups/3,3001,3002/hilbert?tau=${800 + i}`,
      `/curves/t^16,t^24+t^28+t^30+t^31/hilbert?tau=${150 + i}`,
      `/semigroups/20,21/ideals?tau=${380 + i}&status=empty`,
      post("/conditions", { semigroup: [23, 24], order_set: [600 + i] }),
    ]),
  },
  {
    name: "malformed",
    connections: 2,
    pause: 2,
    status: /4\d\d/,
    refusals: [],
    requests: [
      "/semigroups/3,4/ideals?tau=six",
      "/semigroups/3,4/ideals?tau=6&tau=7",
      `/semigroups/3,4/ideals?${"a&".repeat(700)}`,
      "/semigroups/4,6",
      "/semigroups/3,4,5/knot",
      "/semigroups/3%00,%ff%zz",
      "/curves/t^2,t^3/0",
      `/curves/t^2,${"(".repeat(3000)}t^3`,
      "/curves/y^2=a*x^3",
      "/curves/y^2=x^2+x^3",
      "/curves/(y^2-x^3)^2",
      "/semigroups/3,4/orders?tau=6..1&format=csv",
      "/nowhere",
      "/ideals",
      "/semigroups/".padEnd(9000, "1"),
      ["/ideals", '{"semigroup": [3, 4'],
      ["/ideals", "[".repeat(60000)],
      ["/ideals", " ".repeat(70000)],
    ],
  },
];
