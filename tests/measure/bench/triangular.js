// Checks triangular H of a principal stratum of ⟨p,q⟩ at one point, by linear algebra modulo a prime.
import assert from "node:assert/strict";

const PRIME = 32003;

/**
 * @param {string} sum of terms of degree at most 2, such as "a_6_7^2 - 2*a_6_8"
 * @param {Map<string, number>} values
 */
function evaluate(sum, values) {
  let total = 0;
  for (const term of sum.replaceAll(" ", "").match(/[+-]?[^+-]+/g)) {
    const factors = term.replace(/^[+-]/, "").replace(/(\w+)\^2/, "$1*$1").split("*");
    assert.ok(factors.filter((factor) => values.has(factor)).length <= 2, `${term} has too high a degree`);
    const product = factors.reduce((value, factor) => (value * (values.get(factor) ?? Number(factor))) % PRIME, 1);
    assert.ok(Number.isInteger(product), `${term} holds something not yet solved`);
    total = (total + (term[0] === "-" ? PRIME - product : product)) % PRIME;
  }
  return total;
}

/**
 * @param {any} item with its conditions as text
 * @param {number} p
 * @param {number} q
 * @param {number} least the one generator of the order set, at least c
 */
export function assertSpansIdeal({ parameters, variables, conditions }, p, q, least) {
  const conductor = (p - 1) * (q - 1);
  assert.equal(parameters.length, conductor / 2);
  const values = new Map(parameters.map((name, i) => [name, (i ** 3 * 7919 + 12345) % PRIME]));
  for (const { variable, text } of conditions) {
    const [left, right] = text.split(" = ");
    if (variable) values.set(variable, evaluate(right, values));
    else assert.equal(evaluate(left, values), 0);
  }
  assert.equal(values.size, variables.length);

  // Orders count from `least`. The ideal holds every series from the conductor on.
  const forms = [];
  for (let order = 0; order < conductor; order++) {
    if (order !== 0 && !forms[order - p] && !forms[order - q]) continue;
    const coefficient = (_, j) => values.get(`a_${least + order}_${least + j}`) ?? Number(j === order);
    forms[order] = Array.from({ length: conductor }, coefficient);
  }
  forms.forEach((form, order) => {
    for (const shift of [p, q]) {
      const rest = form.map((_, j) => form[j - shift] ?? 0);
      forms.forEach((other, lead) => {
        const factor = PRIME - rest[lead];
        for (let j = lead; j < conductor; j++) rest[j] = (rest[j] + factor * other[j]) % PRIME;
      });
      assert.ok(rest.every((value) => value === 0), `t^${shift}·f_${least + order} leaves the span`);
    }
  });
}
