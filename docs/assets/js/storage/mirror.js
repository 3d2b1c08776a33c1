/** Every stored facility, in memory. A change is made here at once, and follows to the database in turn. */

import * as database from "./database.js";
import * as journal from "./journal.js";
import * as legacy from "./legacy.js";
import { apply, diff } from "./pieces.js";

export const DAYS_DELETED = 30;
/** After a refusal all is sent again, which in a large facility is too much for each keystroke. */
const RETRY_MS = 1000;

/** @typedef {import("./database.js").Change} Change */
/** @typedef {import("./database.js").Notes} Notes */
/** @typedef {import("./pieces.js").Pieces} Pieces */
/** @typedef {{stamp: string | null, pieces: Pieces, notes: Notes}} State */

/**
 * @typedef {object} Progress
 * @property {string} id
 * @property {State} held what the database had when this tab last looked
 * @property {Change[]} queue from there to the latest state
 * @property {boolean} [refused] the database would not take the queue
 * @property {string} [forkedFrom] the id that it had until another tab's edit got there first
 * @property {string} [legacyId] of the `localStorage` entry that it stands in for, which could not be copied
 * @property {number} [timer]
 */
/** @typedef {State & Progress} Entry */

/** @type {State} */
const NOTHING = { stamp: null, pieces: [], notes: {} };

/** @type {Map<string, Entry>} */
export const entries = new Map();
/** Fires `news` when something changes that this tab did not just ask for, and `change` when anything does. */
export const events = new EventTarget();
/** True while the database cannot be read, so that there may be facilities that are not here. */
export let isUnreadable = false;

const channel = new BroadcastChannel("isuri:facilities");
/** @type {Promise<unknown>} */
let turn = Promise.resolve();
let isRefreshDue = false;

/**
 * @template T
 * @param {() => Promise<T>} task
 */
function inTurn(task) {
  const done = turn.then(task);
  turn = done.catch(() => {});
  return done;
}

/** @param {"news" | "change"} kind */
function tell(kind) {
  events.dispatchEvent(new Event(kind));
}

/**
 * @param {string} id
 * @param {State} state that the database has
 */
function hold(id, state = NOTHING) {
  /** @type {Entry} */
  const entry = { ...state, id, held: state, queue: [] };
  entries.set(id, entry);
  return entry;
}

/** @param {string} id */
async function readState(id) {
  const found = await database.read(id);
  return found && { stamp: found.head.stamp, pieces: found.pieces, notes: found.head.notes };
}

/**
 * @param {Entry} entry
 * @param {Change} change
 */
function enqueue(entry, change) {
  entry.queue.push(change);
  entry.notes = { ...entry.notes, ...change.notes };
  if (!change.patch) return;
  entry.pieces = apply(entry.pieces, change.patch, (piece) => piece);
  entry.stamp = database.stampOf(change);
}

/**
 * @param {string} id of a facility, or a new one
 * @param {{pieces?: Pieces, notes?: Notes, step?: import("./pieces.js").Step}} made
 */
export function change(id, { pieces, notes = {}, step }) {
  const entry = entries.get(id) ?? hold(id);
  const made = { ...journal.newChange(id), notes, step };
  if (pieces || !entry.stamp)
    Object.assign(made, { after: entry.stamp, patch: diff(entry.stamp ? entry.pieces : [], pieces ?? entry.pieces) });
  enqueue(entry, made);
  journal.add(made);
  clearTimeout(entry.timer);
  if (entry.refused) entry.timer = setTimeout(() => inTurn(() => send(entry)), RETRY_MS);
  else inTurn(() => send(entry));
  tell("change");
}

/**
 * Put one change in place of an entry's queue, from what the database has to the entry's latest state.
 * @param {Entry} entry
 * @param {State} held
 * @param {Change} last whose stamp it takes
 */
function rebase(entry, held, last) {
  const { id, queue, pieces } = entry;
  const notes = held.stamp ? Object.assign({}, ...queue.map((each) => each.notes)) : entry.notes;
  const step = queue.find((each) => each.step)?.step;
  const whole = { ...last, id, notes, step, after: held.stamp, patch: diff(held.pieces, pieces) };
  Object.assign(entry, { held, queue: [whole], stamp: database.stampOf(whole) });
  journal.forget(queue);
  journal.add(whole);
}

/** @param {Entry} entry */
async function send(entry) {
  const wasRefused = entry.refused;
  let isNews = false;
  try {
    while (entry.queue.length && entries.get(entry.id) === entry) {
      const [sent, { stamp, pieces, notes }] = [[...entry.queue], entry];
      const head = await database.commit(entry.id, sent);
      if (head) {
        Object.assign(entry, { held: { stamp, pieces, notes }, queue: entry.queue.slice(sent.length) });
        journal.forget(sent);
        channel.postMessage(null);
        if (head.stamp !== stamp || head.notes.edit !== notes.edit) refreshSoon();
      } else {
        settleClash(entry, await readState(entry.id));
        isNews = true;
      }
    }
    entry.refused = false;
  } catch {
    entry.refused = true;
    const last = entry.queue.at(-1);
    if (last && entry.queue.length > 1) rebase(entry, entry.held, last);
  }
  if (isNews || entry.refused !== Boolean(wasRefused)) tell("news");
  tell("change");
}

/**
 * The database has moved on. Where both sides hold an edit, this one goes on as a new facility.
 * @param {Entry} entry
 * @param {State | undefined} theirs
 */
function settleClash(entry, theirs) {
  const { id, held, notes, queue } = entry;
  if (theirs && [held.notes.edit, theirs.notes.edit].includes(notes.edit)) {
    journal.forget(queue);
    hold(id, theirs);
    for (const each of queue) if (!each.patch) change(id, { notes: each.notes });
  } else if (!theirs || theirs.notes.edit === held.notes.edit) {
    rebase(entry, theirs ?? NOTHING, journal.newChange(id));
  } else {
    hold(id, theirs);
    Object.assign(entry, { id: journal.newId(), forkedFrom: id, notes: { edit: notes.edit } });
    entries.set(entry.id, entry);
    rebase(entry, NOTHING, journal.newChange(entry.id));
  }
}

/**
 * Take in what other tabs have stored. An entry with changes on their way stays as it is.
 * @returns {Promise<database.Head[]>}
 */
async function follow() {
  const heads = await database.heads();
  for (const { id, stamp, notes } of heads) {
    const known = entries.get(id);
    if (known?.queue.length) continue;
    const state = known?.stamp === stamp ? { stamp, pieces: known.pieces, notes } : await readState(id);
    if (state && !entries.get(id)?.queue.length) hold(id, state);
  }
  const ids = new Set(heads.map(({ id }) => id));
  for (const { id, stamp, queue } of entries.values()) if (stamp && !queue.length && !ids.has(id)) entries.delete(id);
  return heads;
}

/**
 * Finish what a tab left in the journal when it closed.
 * @param {Change[]} left
 * @param {database.Head | undefined} head
 */
async function adopt(left, head) {
  const [{ id }] = left;
  const queued = new Set(entries.get(id)?.queue.map(database.stampOf));
  journal.forget(left.filter((each) => database.isApplied(head, each)));
  const due = left.filter((each) => !database.isApplied(head, each) && !queued.has(database.stampOf(each)));
  const after = due.find(({ patch }) => patch)?.after;
  const known = entries.get(id);
  if (after === undefined ? known?.stamp : after === (known?.stamp ?? null)) {
    const entry = known ?? hold(id);
    for (const each of unbroken(due, entry.stamp)) enqueue(entry, each);
    return send(entry);
  }
  if (isUnreadable) return undefined;
  const base = after ? (await database.read(id, after))?.pieces : [];
  const chain = unbroken(due, after ?? null);
  const edit = chain.findLast(({ notes }) => notes.edit)?.notes.edit;
  if (base && edit) {
    const pieces = chain.reduce((before, { patch }) => (patch ? apply(before, patch, (piece) => piece) : before), base);
    change(journal.newId(), { pieces, notes: { edit } });
  }
  return journal.forget(due);
}

/**
 * A change that was too large for the journal leaves a hole in it, and a patch means nothing without the one before.
 * @param {Change[]} changes
 * @param {string | null} stamp that they start from
 */
function unbroken(changes, stamp) {
  let last = stamp;
  return changes.filter((each) => {
    if (!each.patch) return true;
    if (each.after !== last) return false;
    last = database.stampOf(each);
    return true;
  });
}

/**
 * @param {string} legacyId
 * @param {string} text
 * @returns {Promise<boolean>} whether it is safe in the database. If not, an entry stands in for it
 */
async function inherit(legacyId, text) {
  const isCopied = !isUnreadable && (await legacy.copy(legacyId, text).catch(() => false));
  const standIn = [...entries.values()].find((entry) => entry.legacyId === legacyId && !entry.stamp);
  if (standIn) entries.delete(standIn.id);
  if (isCopied) channel.postMessage(null);
  else {
    const entry = hold(entries.has(legacyId) ? `${legacyId}-0` : legacyId);
    Object.assign(entry, { legacyId, pieces: [text], notes: { edit: legacy.digest(text) } });
    tell("news");
  }
  return isCopied;
}

/** @param {boolean} thorough also take over what closed tabs have left */
async function refresh(thorough) {
  const summary = () => String([...entries.values()].map(({ id, stamp, notes }) => [id, stamp, notes.deleted]));
  const before = summary();
  const heads = await follow().catch(() => undefined);
  isUnreadable = !heads;
  const headOf = new Map(heads?.map((head) => [head.id, head]));
  if (thorough) for (const left of journal.leftOver()) await adopt(left, headOf.get(left[0].id)).catch(() => {});
  if (summary() !== before) tell("news");
  tell("change");
}

/** @param {boolean} [thorough] */
function refreshSoon(thorough = false) {
  if (isRefreshDue && !thorough) return;
  isRefreshDue = true;
  inTurn(() => {
    isRefreshDue = false;
    return refresh(thorough);
  });
}

/** @param {string} id of a facility to take out for good */
export function erase(id) {
  return inTurn(async () => {
    const entry = entries.get(id);
    if (!entry?.notes.deleted) return;
    if (entry.held.stamp) await database.erase(id);
    entries.delete(id);
    journal.forget(entry.queue);
    for (const [legacyId, text] of legacy.entries()) if (legacyId === entry.legacyId) legacy.remove(legacyId, text);
    channel.postMessage(null);
    // There may be room now.
    for (const other of [...entries.values()]) if (other.refused) await send(other);
    tell("change");
  });
}

/** @returns {Promise<unknown>} when all that has been changed so far is stored, or refused */
export const settled = () => turn;

/** Never rejects. */
export const ready = inTurn(async () => {
  const inherited = legacy.entries();
  if (inherited.length) await refresh(false);
  for (const [id, text] of inherited) if (await inherit(id, text)) legacy.remove(id, text);
  await refresh(true);
  const expired = Date.now() - DAYS_DELETED * 86_400_000;
  for (const { id, notes } of entries.values()) if (notes.deleted && notes.deleted < expired) erase(id).catch(() => {});
});

// A hidden tab catches up when it is shown, so that it takes no time from the one that is being typed in.
channel.onmessage = () => document.hidden || refreshSoon();
document.addEventListener("visibilitychange", () => document.hidden || refreshSoon(true));
addEventListener("pageshow", ({ persisted }) => persisted && refreshSoon(true));
// The entry stays, since its tab is open and would take its removal for a loss.
legacy.watch((id, text) => inTurn(() => inherit(id, text)).then(() => refreshSoon()));
