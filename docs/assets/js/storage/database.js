/** Facilities and their earlier versions in IndexedDB. A version is a list of keys, so versions share their pieces. */

import { apply } from "./pieces.js";

export const VERSIONS_KEPT = 100;
export const CHARACTERS_KEPT = 50_000_000;
const WRITERS_KEPT = 20;
const PATIENCE_MS = 10_000;
const STORES = ["facilities", "pieces", "versions"];

/** @typedef {import("./pieces.js").Pieces} Pieces */
/** @typedef {import("./pieces.js").Step} Step */

/**
 * @typedef {object} Notes
 * @property {string} [edit] names its last edit. Keeping the record of a calculation is no edit
 * @property {{at: number, edit?: string}} [filed] when it was last saved to a file, and as of which edit
 * @property {number} [deleted] when; zero or absent while it is in use
 * @property {string} [inherited] the last edit that came from `localStorage`
 * @property {string} [copied] the digest of the `localStorage` text that was last copied here and read back
 */

/**
 * @typedef {object} Change
 * @property {string} id of the facility
 * @property {string} tab that made it
 * @property {number} count among that tab's changes
 * @property {number} time
 * @property {Notes} notes to set
 * @property {import("./pieces.js").Patch} [patch]
 * @property {string | null} [after] the stamp of the version that the patch is for; null for a new facility
 * @property {Step} [step] with it, the version before stays in the history
 */

/**
 * An earlier version. Keys only grow, so it has every piece under `nextKey` that its successor drops.
 * @typedef {object} Version
 * @property {string} stamp
 * @property {number} time at which it was replaced
 * @property {Step} [step] that replaced it
 * @property {number} nextKey
 * @property {number[]} own the keys that no later version has
 * @property {number} size of those pieces
 */

/**
 * @typedef {object} Head
 * @property {string} id
 * @property {string | null} stamp of the change that gave it its text
 * @property {number[]} keys of its pieces
 * @property {number[]} sizes
 * @property {number} nextKey
 * @property {Notes} notes
 * @property {[string, number][]} writers the last change of each tab that wrote lately
 * @property {Version[]} history the oldest first
 */

/** @typedef {Record<"facilities" | "pieces" | "versions", IDBObjectStore>} Stores */

/** @type {Promise<IDBDatabase> | undefined} */
let connection;

/** @returns {Promise<IDBDatabase>} */
function connect() {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open("isuri", 1);
    request.onupgradeneeded = () => {
      for (const name of STORES) request.result.createObjectStore(name);
    };
    request.onsuccess = () => {
      request.result.onversionchange = () => request.result.close();
      resolve(request.result);
    };
    request.onerror = () => reject(request.error);
    // Safari has been known never to answer.
    setTimeout(() => reject(new Error("IndexedDB does not open")), PATIENCE_MS);
  });
}

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function answer(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(stores: Stores) => Promise<T>} work which may wait for nothing but its own requests
 * @returns {Promise<T>} once all of it is on disk. If it rejects, none of it is
 */
async function transact(mode, work) {
  /** @param {Promise<IDBDatabase>} opening */
  const begin = async (opening) => (await opening).transaction(STORES, mode, { durability: "strict" });
  const reconnect = () => (connection = connect());
  // The browser closes a connection when it clears the site's data, and Safari when it pleases.
  const transaction = await begin(connection ?? reconnect()).catch((error) => {
    connection = undefined;
    if (error?.name !== "InvalidStateError") throw error;
    return begin(reconnect());
  });
  const [facilities, pieces, versions] = STORES.map((name) => transaction.objectStore(name));
  const ended = new Promise((resolve) => {
    transaction.oncomplete = () => resolve(true);
    transaction.onabort = () => resolve(false);
  });
  const result = await work({ facilities, pieces, versions }).catch((error) => {
    if (!transaction.error) transaction.abort();
    throw error;
  });
  if (!(await ended)) throw transaction.error ?? new Error("IndexedDB gave up a transaction");
  return result;
}

/** @param {string} id */
const within = (id) => IDBKeyRange.bound([id], [id, []]);

/** @param {Pick<Change, "tab" | "count">} change */
export const stampOf = ({ tab, count }) => `${tab}:${count}`;

/**
 * @param {Head | undefined} head
 * @param {Change} change
 */
export function isApplied(head, change) {
  return Boolean(head?.writers.some(([tab, count]) => tab === change.tab && count >= change.count));
}

/** @returns {Promise<Head[]>} */
export function heads() {
  return transact("readonly", ({ facilities }) => answer(facilities.getAll()));
}

/**
 * @param {string} id
 * @returns {Promise<Head | undefined>}
 */
export function headOf(id) {
  return transact("readonly", ({ facilities }) => answer(facilities.get(id)));
}

/**
 * @param {string} id
 * @param {string} [stamp] of an earlier version
 * @returns {Promise<{head: Head, pieces: Pieces} | undefined>}
 */
export function read(id, stamp) {
  return transact("readonly", async ({ facilities, pieces, versions }) => {
    /** @type {Head | undefined} */
    const head = await answer(facilities.get(id));
    /** @type {number[] | undefined} */
    const keys = stamp && stamp !== head?.stamp ? await answer(versions.get([id, stamp])) : head?.keys;
    if (!head || !keys) return undefined;
    const found = await Promise.all(stretches(keys).map((ends) => answer(pieces.getAll(between(id, ends)))));
    return { head, pieces: found.flat() };
  });
}

/**
 * @param {number[]} keys
 * @returns {[number, number][]} the first and last of each run of consecutive ones
 */
function stretches(keys) {
  /** @type {[number, number][]} */
  const found = [];
  for (const key of keys) {
    const last = found.at(-1);
    if (last?.[1] === key - 1) last[1] = key;
    else found.push([key, key]);
  }
  return found;
}

/**
 * @param {string} id
 * @param {[number, number]} ends
 */
const between = (id, [first, last]) => IDBKeyRange.bound([id, first], [id, last]);

/**
 * A change that is already there is passed over, so two tabs may both send it.
 * @param {string} id
 * @param {Change[]} changes
 * @returns {Promise<Head | undefined>} none, and nothing is written, if they are for a version that is no longer the last
 */
export function commit(id, changes) {
  return transact("readwrite", async (stores) => {
    const blank = { id, stamp: null, keys: [], sizes: [], nextKey: 0, notes: {}, writers: [], history: [] };
    /** @type {Head} */
    const head = (await answer(stores.facilities.get(id))) ?? blank;
    const due = changes.filter((change) => !isApplied(head, change));
    const first = due.find(({ patch }) => patch);
    if (first ? first.after !== head.stamp : head.stamp === null) return undefined;
    for (const change of due) {
      if (change.patch) rewrite(stores, head, change, change.patch);
      Object.assign(head.notes, change.notes);
      head.writers = head.writers.filter(([tab]) => tab !== change.tab).slice(-WRITERS_KEPT);
      head.writers.push([change.tab, change.count]);
    }
    trim(stores, head);
    stores.facilities.put(head, id);
    return head;
  });
}

/**
 * @param {Stores} stores
 * @param {Head} head
 * @param {Change} change
 * @param {import("./pieces.js").Patch} patch
 */
function rewrite({ pieces, versions }, head, change, patch) {
  const { id, stamp, keys, sizes, nextKey } = head;
  // Another tab's version always stays: that tab may have closed with a change to it still in the journal.
  if (stamp && (change.step || !stamp.startsWith(`${change.tab}:`))) {
    versions.put(keys, [id, stamp]);
    head.history.push({ stamp, time: change.time, step: change.step, nextKey, own: [], size: 0 });
  }
  head.stamp = stampOf(change);
  head.sizes = apply(sizes, patch, (piece) => piece.length);
  head.keys = apply(keys, patch, (piece) => {
    pieces.put(piece, [id, head.nextKey]);
    return head.nextKey++;
  });
  const [staying, earlier] = [new Set(head.keys), head.history.at(-1)];
  keys.forEach((key, index) => {
    if (staying.has(key)) return;
    if (earlier && key < earlier.nextKey) {
      earlier.own.push(key);
      earlier.size += sizes[index];
    } else pieces.delete([id, key]);
  });
}

/**
 * @param {Stores} stores
 * @param {Head} head
 */
function trim({ pieces, versions }, { id, history }) {
  const isOver = () =>
    history.filter(({ step }) => step).length > VERSIONS_KEPT ||
    history.length > 2 * VERSIONS_KEPT ||
    history.reduce((sum, { size }) => sum + size, 0) > CHARACTERS_KEPT;
  while (history.length > 1 && isOver()) {
    const [{ stamp, own }] = history.splice(0, 1);
    versions.delete([id, stamp]);
    for (const ends of stretches(own)) pieces.delete(between(id, ends));
  }
}

/** @param {string} id of a facility to take out for good, with its history */
export function erase(id) {
  return transact("readwrite", async ({ facilities, pieces, versions }) => {
    facilities.delete(id);
    pieces.delete(within(id));
    versions.delete(within(id));
  });
}
