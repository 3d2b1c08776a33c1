/** What to ask the index for, given what was typed. */

import { fold } from "../fold.js";

/** @typedef {{typed: string[], used: string}} SynonymGroup */

const MOST_VARIANTS = 6;
const SHORTEST_STEM = 4;

/** As prefixes, these would match half the site. */
const LINKING_WORDS = new Set("a al con de del el en la las los o para por un una y da edo eta".split(" "));

/** Basque case endings, longest first. The index matches by prefix, so a bare stem finds every other case. */
const BASQUE_ENDING =
  /(?:(?:ar|)entza(?:t|ko)|(?:ar|)ekin|(?:ar|)en(?:a|ak|)|e?ta(?:rako|tik|ko|ra|n)|e?(?:tik|ko)|(?:e|(?<=[iou]))ra(?:ko)?|a?ri|rik|[ae]k|[ae]?z|ei|[ae]n|a)$/;

/**
 * The query itself, then its other spellings. Their results are merged.
 * @param {string} typed
 * @param {SynonymGroup[]} synonyms
 * @param {"es" | "eu"} lang
 * @returns {string[]}
 */
export function variants(typed, synonyms, lang) {
  const query = typed.normalize("NFKC").trim().replace(/\s+/g, " ");
  const pairs = query.match(/^\d\d(?:[ .-]?\d\d){2,}$/) && query.match(/\d\d/g);
  // A code's pairs of digits are everywhere. Only their sequence means something.
  if (pairs) return [`"${pairs.join(" ")}"`, ...(query.includes(" ") ? [] : [query])];
  if (query.startsWith('"')) return [query];

  const folded = fold(query);
  /** @type {Set<string>} */
  const found = new Set();
  for (const group of synonyms) {
    const typedAs = group.typed.map(pattern).find((name) => name.test(folded));
    if (typedAs) found.add(folded.replace(typedAs, fold(group.used)));
  }
  found.add(folded);
  if (lang === "eu") for (const words of [...found]) found.add(words.replace(/\S+/g, (word) => stem(word, lang)));
  // "freon-12", "freon12" and "freon 12" are one name.
  found.add(folded.replace(/(\p{L}{4,})-?(\d)/gu, "$1 $2"));
  return [...new Set([...found].map(withoutLinkingWords))].slice(0, MOST_VARIANTS);
}

/**
 * Whole words, in which `*` is any ending, and a hyphen and a space are alike.
 * @param {string} name
 * @returns {RegExp}
 */
function pattern(name) {
  const escaped = fold(name).replace(/[.+?^${}()|[\]\\]/g, "\\$&");
  return new RegExp(`(?<!\\S)${escaped.replace(/[ -]/g, "[ -]").replaceAll("*", "[a-z]*")}(?!\\S)`);
}

/**
 * @param {string} query
 * @returns {string}
 */
function withoutLinkingWords(query) {
  return (
    query
      .split(" ")
      .filter((word) => !LINKING_WORDS.has(word))
      .join(" ") || query
  );
}

/**
 * A folded word without its ending: a Basque case, or a Spanish plural and gender.
 * @param {string} word
 * @param {"es" | "eu"} lang
 * @returns {string}
 */
export function stem(word, lang) {
  const cut = word.replace(lang === "eu" ? BASQUE_ENDING : /[aeo]?s?$/, "");
  return cut.length >= SHORTEST_STEM ? cut : word;
}
