// From the text in the box to a ring of the API. The text only suggests where to ask first; the
// API's answers decide, and a branch is always shown as one.
import { ask, encode, Problem, refusal } from "./api.js";

/** @import { Branch, Ring, Singularity } from "./types.js" */

const FAMILY_NAMES = [
  /^\p{L}[\s_{]*\p{N}+\}?$/u, // E6
  /^T[\s_]*[({][\d\s,(){}]*$/, // T(3,4)
];
const KNOT_NAMES = [
  /^K?\s*\d+[\s_]*[an][\s_{]*\p{N}+\}?$/iu, // K10n21, 11a_367
  /^\p{L}{4,}([\s-]\p{L}{3,})*$/u, // trefoil
];
const CABLE_PAIRS = /^\[\s*[[\](]|\d\s*[)\]]\s*,?\s*[([]\s*\d/;
/** A parameter t, a characteristic, a Puiseux series, x = …, y = …, a label, or a list in one letter. */
const LIKE_A_BRANCH = /[t;]|\^\s*[({]\s*\d+\s*\/|x\s*=.*,\s*y\s*=|^[^xy\W]\s*(\(.*\))?\s*:?=|^(?=.*,)\P{L}*(\p{L})(\P{L}|\2)*$/u;
const NAMES_VARIABLES = /^\p{L}+\s*[[{]+\s*\p{L}\w*(\s*,\s*\p{L}\w*)*\s*[\]}]/u;
const BASIC_FACTS = "variables,equations,embedding_dimension,multiplicity";

/**
 * @param {string} kind
 * @param {string} text
 */
function pathOf(kind, text) {
  // A trailing space keeps ".." and "3,4/zeta" from being read as other routes.
  const name = /^\.*$|\/[a-z]*$/.test(text) ? `${text} ` : text;
  return `${kind}/${encode(name).replace(/%2B|%5E/g, decodeURIComponent)}`;
}

/**
 * @param {string} text
 * @param {boolean} isCurve
 * @param {AbortSignal} signal
 * @returns {Promise<Branch>}
 */
async function askBranch(text, isCurve, signal) {
  const kind = isCurve ? "curves" : "semigroups";
  const path = pathOf(kind, text);
  const facts = await ask({ path }, signal);
  // `curve` has the same ring, but not an equation's own x and y, nor the precision of a series.
  if (facts.equation || (isCurve && /O\s*[([]/.test(text))) return { ...facts, path, body: { curve: text } };

  const canonical = pathOf(kind, (isCurve ? facts.curve : facts.semigroup).join().replaceAll(" ", ""));
  return {
    ...facts,
    // Written out, a short parametrisation can outgrow an address.
    path: canonical.length <= Math.max(path.length, 500) ? canonical : path,
    body: isCurve ? { curve: facts.curve } : { semigroup: facts.semigroup },
  };
}

/**
 * @param {string} text
 * @param {AbortSignal} signal
 * @returns {Promise<Singularity>}
 */
async function askSingularity(text, signal) {
  const path = pathOf("singularities", text);
  const all = await ask({ path }, signal).catch(refusal);
  if (!(all instanceof Problem)) return { ...all, path, body: { singularity: text } };
  // The first levels may be within reach where the numbers of a plane curve are not.
  const basic = await ask({ path, query: { fields: BASIC_FACTS } }, signal);
  return { ...basic, path, body: { singularity: text }, lacking: all.message };
}

/** @param {string} escaped */
function decoded(escaped) {
  try {
    return decodeURIComponent(escaped);
  } catch {
    return escaped;
  }
}

/**
 * @param {string} text
 * @param {AbortSignal} signal
 * @returns {Promise<Ring>}
 */
export async function askRing(text, signal) {
  const [, kind, named] = /(?:^|\/)(semigroups|curves|singularities)\/(.+)/.exec(text) ?? [];
  if (kind === "singularities") return askSingularity(decoded(named), signal);
  if (kind) return askBranch(decoded(named), kind === "curves", signal);

  // Without LaTeX's commands, the label of a list, or a wrapper such as NumericalSemigroup(3,4).
  const bare = text
    .replace(/\$|\\[a-z]+|\p{L}{3,}(?=\s*[([])/giu, "")
    .replace(/^\s*\p{L}*\s*:?=(?!.*\p{L})/u, "")
    .trim();
  const isFamily = FAMILY_NAMES.some((name) => name.test(bare)) || /^(tac)?node$/i.test(bare);
  const isName = isFamily || KNOT_NAMES.some((name) => name.test(bare));
  const isCurve = !isName && (CABLE_PAIRS.test(bare) || /[\p{L};]/u.test(bare));
  const mayBeEquations = isFamily || (isCurve && /\p{L}/u.test(bare) && !LIKE_A_BRANCH.test(bare));

  const query = { fields: "branches" };
  const probe = mayBeEquations
    ? await ask({ path: pathOf("singularities", text), query }, signal).catch(refusal)
    : null;
  const isRead = probe && !(probe instanceof Problem);
  // The API gives z^2 = y^5 an x as well, but whoever types two letters means a plane curve.
  const letters = [...new Set(bare.match(/[\p{L},]/gu))].sort().join("");
  const mayBeBranch = isRead && (probe.branches?.length === 1 || /^(w[xyz]|[xy]z)$/.test(letters));
  if (isRead && !mayBeBranch) return askSingularity(text, signal);

  const branch = await askBranch(text, isCurve, signal).catch(refusal);
  if (!(branch instanceof Problem)) return branch;
  const advised = /use \/singularities\/([^\s,]\S*)/.exec(branch.detail)?.[1];
  if (advised || isRead) return askSingularity(advised ? decoded(advised) : text, signal);
  throw probe && isCurve && (bare.includes(",") || NAMES_VARIABLES.test(bare)) ? probe : branch;
}
