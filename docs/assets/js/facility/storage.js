/** The facilities in this browser: one `localStorage` entry each, which holds the text of a facility file. */

import { t } from "../page.js";

const PREFIX = "isuri:facility:";

/**
 * What the browser would not store, by id. It lasts as long as the page.
 * @type {Map<string, string>}
 */
const refused = new Map();
/** The texts that the user has saved as a file. */
const downloaded = new Set();

/** @typedef {{id: string, label: string, name: string, year: number}} Listed */

/** @returns {string} an id that sorts after all earlier ones */
export function newId() {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
}

/**
 * @template T
 * @param {() => T} use of a storage, which throws where that is blocked or full
 * @returns {T | undefined} undefined if it threw
 */
function attempt(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/**
 * @param {string} id
 * @returns {string | null} what the browser holds, which another tab may have written
 */
export function stored(id) {
  return attempt(() => localStorage.getItem(PREFIX + id)) ?? null;
}

/**
 * @param {string} id
 * @returns {string | null} the latest text, stored or not
 */
export function read(id) {
  return refused.get(id) ?? stored(id);
}

/**
 * @param {string} id
 * @param {string} text
 * @returns {boolean} whether the browser stored it
 */
export function write(id, text) {
  const done =
    attempt(() => {
      localStorage.setItem(PREFIX + id, text);
      return true;
    }) ?? false;
  if (done) refused.delete(id);
  else refused.set(id, text);
  return done;
}

/** @param {string} id */
export function remove(id) {
  refused.delete(id);
  attempt(() => localStorage.removeItem(PREFIX + id));
}

/** @param {string} id of a facility whose unstored changes now go on under another id */
export function abandon(id) {
  refused.delete(id);
}

/**
 * @param {string} id
 * @returns {boolean}
 */
export function isRefused(id) {
  return refused.has(id);
}

/** @param {string} text of a facility that is safe in a file, so that leaving the page needs no warning */
export function markDownloaded(text) {
  downloaded.add(text);
}

addEventListener("beforeunload", (event) => {
  if ([...refused.values()].some((text) => !downloaded.has(text))) event.preventDefault();
});

/**
 * @param {string | null} text
 * @returns {import("./document.js").Content | null} null unless it has a facility's outline
 */
export function parse(text) {
  const data = attempt(() => JSON.parse(text ?? "null"));
  return Array.isArray(data?.sources) ? data : null;
}

/** @returns {Listed[]} by name, the latest year first */
export function list() {
  const keys = attempt(() => Object.keys(localStorage)) ?? [];
  const ids = new Set([
    ...keys.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length)),
    ...refused.keys(),
  ]);
  const counts = new Map();
  const listed = [...ids].sort().map((id) => {
    const about = parse(read(id))?.facility;
    const [name, year] = [String(about?.name ?? ""), Number(about?.year) || 0];
    const label = [name || t("Sin nombre"), year].filter(Boolean).join(" · ");
    counts.set(label, (counts.get(label) ?? 0) + 1);
    return { id, name, year, label: counts.get(label) > 1 ? `${label} (${counts.get(label)})` : label };
  });
  return listed.sort((a, b) => a.name.localeCompare(b.name) || b.year - a.year);
}

/**
 * @param {() => void} listener called when another tab may have changed a facility
 * @param {AbortSignal} signal
 */
export function watch(listener, signal) {
  addEventListener("storage", ({ key }) => (key === null || key.startsWith(PREFIX)) && listener(), { signal });
  addEventListener("pageshow", ({ persisted }) => persisted && listener(), { signal });
}

/**
 * @param {string} name
 * @returns {string | undefined} what this tab last noted under that name
 */
export function recall(name) {
  return attempt(() => sessionStorage.getItem(`isuri:${name}`)) || undefined;
}

/**
 * @param {string} name
 * @param {string} value
 */
export function note(name, value) {
  attempt(() => sessionStorage.setItem(`isuri:${name}`, value));
}

/** @returns {string | undefined} the facility that this tab had open, or else the one that any had last */
export function currentId() {
  const candidates = [recall("current"), attempt(() => localStorage.getItem("isuri:current"))];
  return candidates.find((id) => id && read(id) !== null) ?? list()[0]?.id;
}

/** @param {string} id */
export function setCurrentId(id) {
  note("current", id);
  attempt(() => localStorage.setItem("isuri:current", id));
}
