/** A user's answers about files, by their headers: one `localStorage` entry, with the latest first. */

const KEY = "isuri:import-answers";
const MOST_LAYOUTS = 30;
const MOST_CHARACTERS = 50_000;

/** @typedef {Record<string, string>} Options */

/** @returns {[string, Options][]} none where the storage is blocked, or holds something else */
function stored() {
  try {
    /** @type {[string, Options][]} */
    const entries = JSON.parse(localStorage.getItem(KEY) ?? "[]");
    return entries.filter(([, answers]) => Object.values(answers).every((value) => typeof value === "string"));
  } catch {
    return [];
  }
}

/**
 * @param {string} headers
 * @returns {Options}
 */
export function recall(headers) {
  return { ...stored().find(([known]) => known === headers)?.[1] };
}

/**
 * @param {string | null} headers null for a table that has none
 * @param {Options} answers in place of the earlier ones; none forgets them
 */
export function remember(headers, answers) {
  if (!headers) return;
  const fits = (/** @type {unknown[]} */ entries) => JSON.stringify(entries).length <= MOST_CHARACTERS;
  const latest = Object.keys(answers).length && fits([[headers, answers]]) ? [[headers, answers]] : [];
  const entries = [...latest, ...stored().filter(([known]) => known !== headers)].slice(0, MOST_LAYOUTS);
  while (!fits(entries)) entries.pop();
  try {
    if (entries.length) localStorage.setItem(KEY, JSON.stringify(entries));
    else localStorage.removeItem(KEY);
  } catch {
    // Blocked or full. The next file is asked about again.
  }
}
