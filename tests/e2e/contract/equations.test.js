// A ring that is named by its equation.
import assert from "node:assert/strict";
import test from "node:test";
import { useServer } from "./client.js";

const server = useServer();

test("only a ring that was given by an equation has one", async () => {
  assert.equal((await server.get("/curves/y^3=x^7+x^5*y")).json.equation, "y^3-x^5*y-x^7");
  assert.equal((await server.get("/curves/t^3,t^7")).json.equation, null);
  const ringOf = async (curve) => (await server.post("/ideals", { curve, tau: 2 })).json.ring;
  assert.equal((await ringOf("y^3=x^7+x^5*y")).equation, "y^3-x^5*y-x^7");
  assert.ok(!("equation" in (await ringOf("t^3,t^7"))));
});
