// The API's refusals speak of its parameters and paths. The pages have boxes and buttons instead.

const NAMES = {
  order_set: "the order set",
  tau: "τ",
  delta: "δ",
  semigroup: "the ring",
  curve: "the ring",
  singularity: "the ring",
  ideal: "the ideal",
};

/** Advice that only a request of one's own could follow. */
const API_SYNTAX = /\/(semigroups|curves|singularities)\b|\bPOST\b|\b(fields|equations|format|generators|order_set)=|\bhilbert\b|smaller limit|tau or limit/;
const LESS = "Try a smaller τ, or go to one order set by its generators.";

/** @param {string} words the API's own, with none of the reader's */
function reworded(words) {
  return words
    .replace(/, as in (?:tau|delta|multiplicity)=/, ", as in ")
    .replace(/\b(?:order_set|tau|delta)\b/g, (name) => NAMES[/** @type {"tau"} */ (name)])
    .replace(/\bIn (semigroup|curve|singularity|ideal) $/, (_, name) => `In ${NAMES[/** @type {"ideal"} */ (name)]} `)
    .replace(/(^|\. )the\b/g, "$1The");
}

/** @param {string} detail */
export function inPageWords(detail) {
  /** @type {string[]} */
  const quoted = [];
  // What the reader typed is set aside, so that it stays as it is.
  const own = detail.replace(/(?<=^|[ (])'.*?'(?=$|[ ,.:)])/g, (text) => `\0${quoted.push(text) - 1}\0`);
  const [cause, ...advice] = own
    .replace(/(?:as|in) \/curves\/(?=[([])/g, "in ")
    .replace(/(?:;|, and) [^.;]* under \/\w+\/[^.]*/g, "")
    .split(/(?<=\.) /);
  const kept = advice.flatMap((sentence) =>
    API_SYNTAX.test(sentence) ? (/^Try .*\b(tau|codimension)\b/.test(sentence) ? [LESS] : []) : [sentence],
  );
  const parts = [cause, ...kept].join(" ").split("\0");
  return parts.map((part, at) => (at % 2 ? quoted[Number(part)] : reworded(part))).join("");
}
