/** Facilities that earlier releases keep in `localStorage`. A tab of one may still be open, and go on writing there. */

import * as database from "./database.js";
import { newChange } from "./journal.js";
import { attempt, entriesUnder } from "./local.js";
import { join } from "./pieces.js";

const PREFIX = "isuri:facility:";

/** @returns {[string, string][]} each one's id and text */
export const entries = () => entriesUnder(PREFIX);

/** @param {(id: string, text: string) => void} listener called when such a tab writes */
export function watch(listener) {
  addEventListener("storage", ({ key, newValue }) => {
    if (key?.startsWith(PREFIX) && newValue !== null) listener(key.slice(PREFIX.length), newValue);
  });
}

/**
 * @param {string} id
 * @param {string} text the entry stays if it holds anything else by now
 */
export function remove(id, text) {
  attempt(() => localStorage.getItem(PREFIX + id) === text && localStorage.removeItem(PREFIX + id));
}

/**
 * The length and two multiplicative hashes. `crypto.subtle` is missing where the site is served without HTTPS.
 * @param {string} text
 */
export function digest(text) {
  let [a, b] = [0x811c9dc5, 1];
  for (let index = 0; index < text.length; index++) {
    a = Math.imul(a ^ text.charCodeAt(index), 0x01000193);
    b = Math.imul((b ^ (b >>> 15)) + text.charCodeAt(index), 0x9e3779b1);
  }
  return [text.length, a >>> 0, b >>> 0].join("-");
}

/**
 * Copy an entry over its earlier copy. Once that has been edited or deleted here, it goes on as `ID-2`, and so on.
 * @param {string} legacyId
 * @param {string} text
 * @returns {Promise<boolean>} whether the copy has been read back
 */
export async function copy(legacyId, text) {
  const copied = digest(text);
  for (let turn = 1; ; ) {
    const id = turn > 1 ? `${legacyId}-${turn}` : legacyId;
    const head = await database.headOf(id);
    if (head?.notes.copied === copied) return true;
    if (head && (head.notes.edit !== head.notes.inherited || head.notes.deleted)) {
      turn++;
      continue;
    }
    /** @type {import("./database.js").Change} */
    const change = { ...newChange(id), notes: { edit: copied, inherited: copied, copied: "" }, patch: [text] };
    Object.assign(change, { after: head?.stamp ?? null, step: head && { kind: "several" } });
    // Another tab may be copying it too.
    if (!(await database.commit(id, [change]))) continue;
    const back = await database.read(id, database.stampOf(change));
    if (back && join(back.pieces) === text)
      return Boolean(await database.commit(id, [{ ...newChange(id), notes: { copied } }]));
    if (!head && back?.head.stamp === database.stampOf(change)) await database.erase(id);
    return false;
  }
}
