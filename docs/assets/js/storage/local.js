/** `localStorage` and `sessionStorage`, which throw where they are blocked or full. */

/**
 * @template T
 * @param {() => T} use of a storage
 * @returns {T | undefined} undefined if it threw
 */
export function attempt(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/**
 * @param {string} prefix
 * @returns {[string, string][]} the entries whose keys begin with it: the rest of each key, and its text
 */
export function entriesUnder(prefix) {
  return (attempt(() => Object.keys(localStorage)) ?? []).flatMap((key) => {
    const text = key.startsWith(prefix) ? attempt(() => localStorage.getItem(key)) : null;
    return typeof text === "string" ? [[key.slice(prefix.length), text]] : [];
  });
}
