/** Search the Pagefind index of the page's language. */

import { fold } from "../fold.js";
import { lang, siteRoot } from "../page.js";
import { variants } from "./queries.js";

/**
 * @typedef {{url: string, title: string, excerpt: string}} Place `excerpt` is HTML that Pagefind has escaped.
 * @typedef {{title: string, places: Place[]}} Hit
 */

const MOST_PAGES = 12;
const MOST_PLACES = 3;
const bundle = new URL(`search/${lang}/`, siteRoot);

/** @type {Promise<[any, import("./queries.js").SynonymGroup[]]> | undefined} */
let loading;
let attempts = 0;

/** Fetch the index's code. A browser remembers a failed import, so another attempt asks for another address. */
export function load() {
  loading ??= Promise.all([
    import(`${bundle}pagefind.js${attempts++ ? `#${attempts}` : ""}`).then(async (pagefind) => {
      await pagefind.options({ basePath: bundle.pathname, baseUrl: siteRoot.pathname, excerptLength: 22 });
      return pagefind;
    }),
    fetch(new URL("synonyms.json", bundle)).then((response) => response.json()),
  ]);
  loading.catch(() => (loading = undefined));
  return loading;
}

/**
 * @param {string} typed
 * @returns {Promise<Hit[]>} the best pages, each with its best sections or rows
 */
export async function find(typed) {
  const [pagefind, synonyms] = await load();
  const pages = new Map();
  for (const query of variants(typed, synonyms, lang)) {
    for (const result of (await pagefind.search(query)).results) {
      if (result.score > (pages.get(result.id)?.result.score ?? -1)) pages.set(result.id, { result, query });
    }
  }
  const best = [...pages.values()].sort((a, b) => b.result.score - a.result.score).slice(0, MOST_PAGES);
  const hits = await Promise.all(best.map(async ({ result, query }) => hit(await result.data(), query)));
  return hits.filter(({ places }) => places.length);
}

/**
 * @param {any} page Pagefind's data for it
 * @param {string} query
 * @returns {Hit}
 */
function hit(page, query) {
  const terms = query.replaceAll('"', "").split(" ");
  const words = page.content.split(/\s+/);
  const scored = page.sub_results.map((place) => {
    const matched = place.locations.map((index) => fold(words[index] ?? ""));
    const covered = terms.filter((term) => matched.some((word) => resembles(word, term))).length;
    const weight = Math.max(0, ...place.weighted_locations.map((location) => location.weight));
    return { place, covered, rank: covered * 1000 + weight * 10 + Math.min(matched.length, 9) };
  });
  const mostCovered = Math.max(1, ...scored.map(({ covered }) => covered));
  const places = scored
    .filter(({ covered }) => covered === mostCovered)
    .sort((a, b) => b.rank - a.rank)
    .slice(0, MOST_PLACES);
  return { title: page.meta.title, places: places.map(({ place }) => place) };
}

/**
 * With nothing better, Pagefind offers words that share only a letter or two with a term. Those are no hits.
 * @param {string} word
 * @param {string} term
 * @returns {boolean}
 */
function resembles(word, term) {
  const bare = (text) => text.replace(/[^\p{L}\p{N}]/gu, "");
  const start = bare(term);
  return bare(word).includes(start.slice(0, Math.max(4, Math.ceil(start.length / 2))));
}
