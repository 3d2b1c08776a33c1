/** The facilities in this browser, as the pages use them. Nothing here knows of them until `ready`. */

import { t } from "../page.js";
import { has as isInJournal, newId } from "../storage/journal.js";
import { attempt } from "../storage/local.js";
import * as mirror from "../storage/mirror.js";
import { join, outline, parse } from "../storage/pieces.js";

export { erase, isUnreadable, ready, settled } from "../storage/mirror.js";
export { newId };

/** @typedef {import("../storage/pieces.js").Pieces} Pieces */
/** @typedef {import("./document.js").Content} Content */
/** @typedef {import("../storage/database.js").Notes} Notes */
/** @typedef {{id: string, label: string, name: string, year: number, damaged: boolean} & Notes} Listed */

/** @type {WeakMap<Pieces, {name: string, year: number, damaged: boolean}>} */
const outlines = new WeakMap();
/** @type {string | undefined} */
let current;
let hasAskedToPersist = false;

/** @param {string} id */
function inUse(id) {
  const entry = mirror.entries.get(id);
  return entry?.notes.deleted ? undefined : entry;
}

/**
 * @param {string} id
 * @returns {Pieces | undefined} the latest, stored or not
 */
export const piecesOf = (id) => inUse(id)?.pieces;

/**
 * @param {string} id
 * @returns {Content | null} null if it is damaged or gone
 */
export const content = (id) => parse(join(piecesOf(id) ?? []));

/**
 * @param {string} id
 * @returns {string | undefined} what names its last edit, which another tab may have made
 */
export const lastEdit = (id) => inUse(id)?.notes.edit;

/**
 * @param {string} id
 * @param {string | undefined} edit
 * @returns {string | undefined} the id under which that edit went on, if it clashed with another tab's
 */
export function forkOf(id, edit) {
  return [...mirror.entries.values()].find((entry) => entry.forkedFrom === id && entry.notes.edit === edit)?.id;
}

/**
 * @param {string} id
 * @param {Pieces} pieces
 * @param {import("../storage/pieces.js").Step} [step] with it, the version before stays in the history
 */
export function write(id, pieces, step) {
  mirror.change(id, { pieces, step, notes: { edit: newId(), deleted: 0 } });
  // Firefox puts the question to the user, so it waits until there is work to keep.
  if (!hasAskedToPersist) navigator.storage?.persist?.().catch(() => {});
  hasAskedToPersist = true;
}

/**
 * @param {string} id
 * @param {Pieces} pieces that differ only in the record of the last calculation
 */
export const writeRecord = (id, pieces) => mirror.change(id, { pieces });

/**
 * @param {string} id
 * @param {Notes} notes
 */
function annotate(id, notes) {
  if (mirror.entries.has(id)) mirror.change(id, { notes });
}

/** @param {string} id */
export const remove = (id) => annotate(id, { deleted: Date.now() });

/** @param {string} id of a deleted facility */
export const recover = (id) => annotate(id, { deleted: 0 });

/**
 * @param {string} id
 * @param {string | undefined} edit the last that the file has
 * @param {number} [at]
 */
export const markFiled = (id, edit, at = Date.now()) => annotate(id, { filed: { at, edit } });

/**
 * @param {string} id
 * @returns {"stored" | "storing" | "unstored"} `storing` while closing the tab could lose a change
 */
export function stateOf(id) {
  const entry = inUse(id);
  if (!entry || entry.refused) return "unstored";
  return entry.queue.every(isInJournal) ? "stored" : "storing";
}

addEventListener("beforeunload", (event) => {
  const isAtRisk = [...mirror.entries.values()].some(
    ({ id, notes, held }) =>
      inUse(id) && stateOf(id) !== "stored" && ![held.notes.edit, notes.filed?.edit].includes(notes.edit),
  );
  if (isAtRisk) event.preventDefault();
});

/** @param {Pieces} pieces */
function about(pieces) {
  let found = outlines.get(pieces);
  if (!found) {
    const data = outline(pieces);
    found = { name: String(data?.facility?.name ?? ""), year: Number(data?.facility?.year) || 0, damaged: !data };
    outlines.set(pieces, found);
  }
  return found;
}

/**
 * @param {boolean} [deleted] list those, in place of the ones in use
 * @returns {Listed[]} by name, the latest year first
 */
export function list(deleted = false) {
  const counts = new Map();
  const wanted = [...mirror.entries.values()].filter(({ notes }) => Boolean(notes.deleted) === deleted);
  const listed = wanted
    .sort((a, b) => (a.id < b.id ? -1 : 1))
    .map(({ id, pieces, notes }) => {
      const { name, year, damaged } = about(pieces);
      const label = [name || t("Sin nombre"), year].filter(Boolean).join(" · ");
      const count = (counts.get(label) ?? 0) + 1;
      counts.set(label, count);
      return { ...notes, id, name, year, damaged, label: count > 1 ? `${label} (${count})` : label };
    });
  return listed.sort((a, b) => a.name.localeCompare(b.name) || b.year - a.year);
}

/**
 * @param {() => void} listener called when another tab may have changed a facility, or the browser has refused one
 * @param {AbortSignal} signal
 */
export function watch(listener, signal) {
  mirror.events.addEventListener("news", () => listener(), { signal });
}

/**
 * @param {() => void} listener called after any change, this tab's own too
 * @param {AbortSignal} signal
 */
export function observe(listener, signal) {
  mirror.events.addEventListener("change", () => listener(), { signal });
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
  const candidates = [current, recall("current"), attempt(() => localStorage.getItem("isuri:current"))];
  return candidates.find((id) => id && inUse(id)) ?? list()[0]?.id;
}

/** @param {string} id */
export function setCurrentId(id) {
  current = id;
  note("current", id);
  attempt(() => localStorage.setItem("isuri:current", id));
  mirror.events.dispatchEvent(new Event("change"));
}
