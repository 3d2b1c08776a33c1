/** Changes on their way to IndexedDB. A closing tab may abandon a transaction, but `localStorage` is written at once. */

import { stampOf } from "./database.js";
import { attempt, entriesUnder } from "./local.js";

const PREFIX = "isuri:change:";
/** WebKit has room for about this many characters. */
const LONGEST = 2_500_000;
const TAB = newId();

/** @typedef {import("./database.js").Change} Change */

let count = 0;
/** @type {WeakSet<Change>} */
const written = new WeakSet();

/** @returns {string} an id that sorts after all earlier ones */
export function newId() {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
}

/**
 * @param {string} id of a facility
 * @returns {Change} this tab's next, which changes nothing yet
 */
export function newChange(id) {
  return { id, tab: TAB, count: ++count, time: Date.now(), notes: {} };
}

/** @param {Change} change */
export function add(change) {
  if ((change.patch ?? []).reduce((sum, item) => sum + item.length, 0) > LONGEST) return;
  attempt(() => {
    localStorage.setItem(PREFIX + stampOf(change), JSON.stringify(change));
    written.add(change);
  });
}

/** @param {Change} change */
export const has = (change) => written.has(change);

/** @param {Change[]} changes */
export function forget(changes) {
  for (const change of changes) attempt(() => localStorage.removeItem(PREFIX + stampOf(change)));
}

/** @returns {Change[][]} what other tabs have left: each one's changes to each facility, in order */
export function leftOver() {
  /** @type {Map<string, Change[]>} */
  const groups = new Map();
  for (const [, text] of entriesUnder(PREFIX)) {
    /** @type {Change | undefined} */
    const change = attempt(() => JSON.parse(text));
    if (!change?.notes || change.tab === TAB) continue;
    written.add(change);
    const key = `${change.tab} ${change.id}`;
    groups.set(key, [...(groups.get(key) ?? []), change]);
  }
  const sorted = [...groups.values()].map((group) => group.sort((a, b) => a.count - b.count));
  return sorted.sort(([a], [b]) => a.time - b.time);
}
