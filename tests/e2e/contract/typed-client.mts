// Compiled against the types that openapi-typescript generates from openapi.yaml.
import createClient from "openapi-fetch";
import type { paths } from "./punctual.mjs";

function connect(baseUrl: string) {
  return createClient<paths, `application/${string}`>({
    baseUrl,
    querySerializer: { array: { style: "form", explode: false } },
  });
}

export async function ask(baseUrl: string) {
  const client = connect(baseUrl);
  const page = await client.GET("/semigroups/{semigroup}/conditions", {
    params: { path: { semigroup: "3,4" }, query: { order_set: [6], notation: ["text", "latex"] } },
  });
  const solved: string[] | undefined = page.data?.items[0].conditions?.flatMap((condition) =>
    condition.kind === "solved" ? [condition.variable] : [],
  );

  const level = await client.POST("/hilbert", { body: { semigroup: [3, 4], tau: 6 } });
  const betti: number[] | null | undefined = level.data?.betti;

  const ideal = await client.GET("/curves/{curve}/classify", {
    params: { path: { curve: "t^4,t^6+t^7" }, query: { ideal: ["x + y/2", "y^2"] } },
  });
  const tau: number | undefined = ideal.data?.tau;

  const refused = await client.POST("/zeta", { body: { semigroup: [4, 6] } });
  const code: string | undefined = refused.error?.code;

  const exported = await client.GET("/semigroups/{semigroup}/ideals", {
    params: { path: { semigroup: "E6" }, query: { tau: 6, format: "singular" } },
    parseAs: "text",
  });
  return { solved, betti, tau, code, script: exported.data?.slice(0, 2) };
}

// Never called: the compiler must refuse each of these.
export async function mistakes(client: ReturnType<typeof connect>) {
  // @ts-expect-error tau is required
  await client.POST("/hilbert", { body: { semigroup: [3, 4] } });
  // @ts-expect-error a ring is required
  await client.POST("/ideals", { body: { tau: 6 } });
  // @ts-expect-error only ideals have generators
  await client.POST("/orders", { body: { semigroup: [3, 4], tau: 6, fields: ["generators"] } });
  const { data, error } = await client.POST("/zeta", { body: { semigroup: [3, 4] } });
  // @ts-expect-error the numerator may be null
  void data?.numerator.text;
  // @ts-expect-error there is no such code
  void (error?.code === "no_such_code");
}
