// Prints the questions of tests/data/release-1.1.0.jsonl, for release.js to ask.
const asked = new Set();
const ask = (...question) => asked.add(JSON.stringify(question));
const words = (text) => text.split(" ");
const escaped = (text) => text.replace(/[^!-~]+/gu, encodeURIComponent);

/** Each kind of ring, with a level that is small but has something to show. */
const RINGS = [
  ["semigroup", "3,4", 6],
  ["curve", "t^4,t^6+t^7", 2],
  ["curve", "y^3=x^4+x^5", 3],
  ["semigroup", "6,9,10", 2],
  ["curve", "t^4,t^5+1/2*t^7,t^6", 2],
  ["semigroup", "1", 2],
  ["semigroup", "5..9", 1],
  ["curve", "(2;5)", 4],
  ["curve", "t^5-2*t^7,t^3", 3],
];
const MAIN_RINGS = RINGS.slice(0, 3);
const NOT_PLANE = words("6,9,10 t^4,t^5+1/2*t^7,t^6 5..9");

const PLACE = "index order_set complement conductor parents children";
const STRATUM = `${PLACE} status dimension class by_generators contradiction parameters`;
const FIELDS = {
  ring: "semigroup curve multiplicity conductor frobenius delta gaps apery symmetric plane equation characteristic multiplicity_sequence",
  orders: PLACE,
  ideals: `${STRATUM} generators constraints`,
  conditions: `${STRATUM} variables normal_forms conditions`,
  classify: "ring tau order_set complement conductor generators coordinates minimal_generator_count",
  hilbert: "ring tau class euler_characteristic dimension betti strata by_generators",
  zeta: "ring levels numerator denominator",
  knot: "ring cable_pairs alexander homfly superpolynomial",
};
const PAGING = "limit=1 offset=1 offset=1&limit=1 index=2";
const STRATA = `${PAGING} names=letters basis=full basis=minimal status=affine status=affine,empty&limit=1 dimension=1`;
const VARIATIONS = {
  orders: PAGING,
  ideals: `${STRATA} generators=xy generators=xy&names=letters generators=xy&basis=full`,
  conditions: `${STRATA} equations=triangular equations=closure equations=triangular&names=letters equations=closure&names=letters`,
  classify: "generators=xy",
};
const isPage = (route) => ["orders", "ideals", "conditions"].includes(route);
const formatsOf = (route) => words(isPage(route) ? "json text csv latex singular macaulay2" : "json text latex");

function pairsOf(query) {
  return query.split("&").filter(Boolean).map((pair) => pair.split("="));
}

function get([kind, name], route, query) {
  const pairs = pairsOf(query).filter((pair) => pair.join("=") !== "format=json");
  const search = pairs.map((pair) => pair.join("=").replaceAll("+", "%2B")).join("&");
  ask("GET", escaped(`/${kind}s/${name}${route === "ring" ? "" : `/${route}`}${search && `?${search}`}`));
}

function post([kind, name], route, query) {
  if (route !== "ring") ask("POST", `/${route}`, { [kind]: name, ...Object.fromEntries(pairsOf(query)) });
}

function command([, name], route, query) {
  const pairs = pairsOf(query).filter((pair) => pair.join("=") !== "format=text");
  ask("punctual", route, name, ...pairs.flatMap(([key, value]) => [`--${key.replace("_", "-")}`, value]));
}

for (const ring of RINGS) {
  const [, name, tau] = ring;
  const isMain = MAIN_RINGS.includes(ring);
  const isFirst = ring === RINGS[0];
  for (const [route, fields] of Object.entries(FIELDS)) {
    if (route === "knot" && NOT_PLANE.includes(name)) {
      for (const way of [get, command]) way(ring, route, "");
      continue;
    }
    const ideal = name === "1" ? "x^2" : "x^2+2*x*y-1/3*y^2,y^3";
    const needed = route === "classify" ? `ideal=${ideal}` : isPage(route) || route === "hilbert" ? `tau=${tau}` : "";
    for (const format of formatsOf(route)) {
      const base = `${needed}&format=${format}`;
      const isTable = ["text", "csv", "latex"].includes(format);
      const takesFields = !isPage(route) || ["json", "text", "csv"].includes(format);
      get(ring, route, base);
      if (isMain || format === "text") command(ring, route, base);
      if (isMain && (format !== "json" || isFirst)) post(ring, route, base);
      if (takesFields) get(ring, route, `${base}&fields=${words(fields)}${format === "json" && route !== "ring" ? "&notation=latex" : ""}`);
      if (isPage(route) && isTable) for (const way of isMain ? [get, command] : [get]) way(ring, route, `tau=0..3&format=${format}`);
      if (!isMain && ["ideals", "classify"].includes(route)) get(ring, route, `${base}&generators=xy`);
      if (!isMain) continue;

      for (const variation of VARIATIONS[route]?.split(" ") ?? []) {
        get(ring, route, `${base}&${variation}`);
        if (isFirst && ["text", "singular"].includes(format)) command(ring, route, `${base}&${variation}`);
      }
      if (takesFields && ring === RINGS[1]) for (const field of words(fields)) get(ring, route, `${base}&fields=${field}`);
      if (takesFields && isFirst) command(ring, route, `${base}&fields=${words(fields).slice(1, 4).reverse()}`);
      if (format !== "json" || route === "ring" || (route === "zeta" && !isFirst)) continue;
      for (const notation of isFirst ? words("text tree latex,text,tree") : ["text"]) get(ring, route, `${base}&notation=${notation}`);
      if (isFirst) command(ring, route, `${base}&notation=latex`);
    }
  }
}

// Strata that are constrained, empty or long; the unit ideal; filters; levels too large to list.
const [E6, CABLE, EQUATION, SPACE] = RINGS;
const SPECIAL = [
  [SPACE, "order_set=6,9"],
  [["semigroup", "6,7,11"], "order_set=12,13,17,21"],
  [CABLE, "order_set=4,6"],
  [CABLE, "tau=4&status=empty"],
  [["semigroup", "5,6"], "order_set=20"],
  [E6, "tau=0"],
  [E6, "tau=10000&index=5"],
  [E6, "order_set=6,9,10&tau=6"],
];
for (const [ring, query] of SPECIAL)
  for (const route of ["ideals", "conditions"])
    for (const format of formatsOf(route)) {
      get(ring, route, `${query}&format=${format}`);
      if (format === "text") command(ring, route, query);
      if (route === "conditions" && ["json", "latex", "singular"].includes(format) && !query.includes("status"))
        for (const form of ["triangular", "closure"]) get(ring, route, `${query}&format=${format}&equations=${form}`);
      if (["json", "text", "csv"].includes(format))
        get(ring, route, `${query}&format=${format}&fields=order_set,class,by_generators,contradiction`);
    }
for (const query of words("offset=99 status=empty status=unknown status=constrained dimension=9 dimension=2&limit=1"))
  get(E6, "ideals", `tau=6&fields=index&${query}`);

// Whole levels of larger rings, which a digest holds in one line.
for (const [name, tau] of [["5,7", 24], ["6,7,11", 12], ["6,9,10", 9], ["4,6,13", 16], ["t^4,t^6+t^7", 16], ["t^6,t^8+t^9", 14], ["t^6,t^9+t^10", 9], ["y^3=x^7+x^5*y", 12]]) {
  const ring = [/[ty]/.test(name) ? "curve" : "semigroup", name];
  for (const route of ["orders", "ideals", "conditions"]) command(ring, route, `tau=1..${tau}&format=csv`);
  for (const format of ["latex", "singular", "macaulay2"]) command(ring, "conditions", `tau=${tau}&format=${format}`);
  command(ring, "ideals", `tau=${tau}&generators=xy&format=csv`);
  command(ring, "ideals", `tau=${tau}&fields=order_set,by_generators,contradiction,parents,children&format=csv`);
  get(ring, "hilbert", `tau=${tau}&fields=class,betti,strata,by_generators&notation=text`);
}
for (const name of words("4,5 5,6 2,101 (4;6,9) (6;8,9)"))
  for (const format of ["text", "latex"]) {
    command(["", name], "knot", `fields=cable_pairs,alexander,homfly,superpolynomial&format=${format}`);
    command(["", name], "zeta", `format=${format}`);
  }

const SPELLINGS = {
  semigroup: ["4,3,8", "<3,5>", "⟨3, 4⟩", "3 5", "3;5", "E6", "E_8", "A4", "W_{18}", "T(3,4)", "T_{2,5}", "{0,3,5,->}", "{0,2,4,6,7,8,...}", "NumericalSemigroup(3,4)", "Γ = ⟨3,4⟩"],
  curve: ["s^2,s^3", "x=t^4,y=t^6+t^7", "t⁴,t⁶+t⁷", "t4,t6+t7", "k[[t^3,t^4]]", "t**2,0.5t^{5}", "t^2,\\frac{1}{2}t^3", "t^3,t^4(1+t)", "(4;6,7)", "y=x^(3/2)+x^(7/4)", "y^2-x^3", "v^2=u^5", "x^2=y^3", "2*y^2=3*x^3", "(y^2-x^3)^2-4*x^5*y-x^7", "(y^2-x^3)*(1+x)", "y=x^2", "t^4+O(t^20),t^6+t^7+O(t^20)", "x=1+t^2,y=t^3", "(t-1)^2,(t-1)^3", "t^4,t^6+t^7,t^10+t^11"],
};
for (const [kind, names] of Object.entries(SPELLINGS))
  for (const name of names) {
    get([kind, name], "ring", "");
    command([kind, name], "hilbert", "tau=3&fields=class");
  }
for (const ideal of ["1+x", "<6, 7>", "t^6+t^7", "(x,y)^2", "(x,y)*(x,y^2)+(y,t^7)", "ideal(x^2,y);", "x_1^2,x_2", "x2,y", "x+O(t^30)", "y^3-x^4,x^5"])
  for (const ring of ideal.includes("O(") ? [E6] : [E6, EQUATION]) post(ring, "classify", `ideal=${ideal}&notation=text`);

const TARGETS = `/ /docs /openapi.yaml /openapi.json /metrics /healthz
/semigroups/3,4/classify?ideal=x^2&ideal=y /semigroups/20,21/orders?tau=380&limit=2&fields=order_set
/semigroups/40,41/orders?tau=1560&limit=1&fields=index /semigroups/20,21/ideals?order_set=400&fields=status,dimension
/semigroups/20,21/orders?tau=380&limit=2&format=latex /semigroups/1001,1002?fields=gaps,conductor
/semigroups/20,21/knot?fields=cable_pairs /semigroups/333,555,757/classify?ideal=x&fields=tau
/semigroups/3,4/ideals?tau=%FF /semigroups/3,4/ideals?tau=-1 /semigroups/3,4/ideals?tau=2&format=pdf
/semigroups/3,4/ideals?tau=2&fields=nothing /semigroups/3,4/ideals?tau=3..1&format=csv /semigroups/3,4/ideals
/semigroups/3,4/classify /semigroups/3,4/ideals?tua=6 /semigroups/3,4/ideals?tau=6&tau=6
/semigroups/3,4/ideals?tau=6&index=1&offset=1 /semigroups/3,4/ideals?tau=2&fields=index&format=singular
/semigroups/3,4/conditions?tau=2&equations=closure&fields=class /semigroups/3,4/ideals?tau=1..3&limit=1&format=csv
/semigroups/3,four /curves/t^4,t^^6 /semigroups/3,4/ideal?tau=6 /semigroups/3,4/ideals?tau=6&index=6
/semigroups/4,6 /semigroups/D4 /curves/y^2=x^2+x^3 /curves/(y^2-x^3)^2 /curves/y^2=x^3+1 /curves/t^2,t^4
/semigroups/4,6,13/knot /semigroups/3,4/ideals?order_set=5 /semigroups/3,4/orders?order_set=8,9&tau=5
/semigroups/3,4/classify?ideal=t^5 /curves/t^4,t^6+O(t^7) /semigroups/3,4/classify?ideal=x^4-y^3
/semigroups/3,4/ideals?tau=10001 /semigroups/3,4/ideals?tau=1&limit=10001 /semigroups/20,21/orders?tau=380&offset=3000000`;
for (const target of TARGETS.split(/\s/)) {
  ask("GET", target);
  if (/^\/(semigroups|curves)/.test(target)) ask("punctual", "get", target);
}
ask("GET", `/semigroups/${"3,".repeat(4100)}4`);
for (const method of words("HEAD OPTIONS DELETE PUT"))
  for (const target of ["/semigroups/3,4/orders?tau=6&limit=2", "/knot"]) ask(method, target);
ask("POST", "/ideals", "{semigroup: [3,4]}");
ask("POST", "/ideals", { tau: 2 });
ask("POST", "/ideals", { semigroup: [3, 4], curve: ["t^3", "t^4"], tau: 2 });
ask("POST", "/ideals", { semigroup: [3, 4], order_set: [6], fields: ["generators"], notation: ["latex"], tau: null });
ask("POST", "/conditions", { curve: ["t^4", "t^6+t^7"], tau: 4, status: ["affine"], limit: 1 });
ask("POST", "/classify", { curve: ["t^4", "t^6+t^7"], ideal: ["x y", "x^2 + y"] });

const COMMANDS = `--version|--help|help|manual|completion|help ideals|nonsense|ideals|ideals 3,4|ideals 3,4 --tau
ideals 3,4 --tua 6|ideals 3,4 --tau 1 --tau 2|ideals 3,4 --tau x|ideals 3,4 --tau=2 --names=letters|ideals --tau 2 3,4
ideals 3,4 --order_set 6|ideals 3,4 --order-set 5|ring 4,6|ring 4;6;7|ring --curve 4;6;7|ring --semigroup 4;6;7
ring 3,4 3,5|classify 3,4|classify 3,4 --ideal t^5|get|get /semigroups/3,4/ideals?tau=2&format=csv|serve --port x
zeta 3,4 --timeout 60 --memory-mb 64 --cache-mb 8 --workers 1|zeta 3,4 --workers x|orders 10,11 --tau 90 --format csv`;
for (const line of COMMANDS.split(/[|\n]/)) ask("punctual", ...words(line));
for (const route of Object.keys(FIELDS)) ask("punctual", route, "--help");

console.log([...asked].join("\n"));
