// Checks the answer of `knot` against what is known by other means.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

const PUBLISHED = JSON.parse(readFileSync(new URL("../../data/published.json", import.meta.url), "utf8"));

/** Each term n·a^k·T^i·L^d, as [k, i, d, n]. */
const termsOf = ({ coefficients }) =>
  coefficients.flatMap((rows, k) => rows.flatMap((row, i) => row.flatMap((n, d) => (n ? [[k, i, d, n]] : []))));

/** The coefficients of Σ n·x^power, from each [power, n]. */
function collect(terms, degree) {
  const sum = Array(degree + 1).fill(0);
  for (const [power, n] of terms) sum[power] += n;
  return sum;
}

export function assertRight({ alexander, homfly, superpolynomial }, { curve, delta, jacobiClass }) {
  assert.ok(homfly && superpolynomial, `(${curve}) has an unknown class`);
  const terms = termsOf(superpolynomial);
  const atZero = terms.filter(([k]) => k === 0).map(([, , d, n]) => [d, n]);
  assert.deepEqual(collect(atZero, delta), jacobiClass, `(${curve}) at a = 0, T = 1`);
  const signed = terms.map(([k, i, , n]) => [i, k % 2 ? -n : n]);
  assert.deepEqual(collect(signed, 2 * delta), alexander.coefficients, `(${curve}) at a = -1, L = 1`);
  for (const [k, i, d, n] of terms)
    assert.equal(superpolynomial.coefficients[k][2 * delta - i]?.[d + delta - i], n, `(${curve}) is not symmetric`);
  const published = PUBLISHED.find(({ ring }) => ring === `curves/${curve.replace(" ", "")}`)?.superpolynomial;
  if (published) assert.deepEqual(terms, published, curve);
}
