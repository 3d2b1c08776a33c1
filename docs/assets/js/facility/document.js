/** One open facility: its content, saved at every change, with undo. It never overwrites what it has not seen. */

import { required } from "../page.js";
import { describe, join, parse, split } from "../storage/pieces.js";
import * as storage from "./storage.js";

const FORMAT = 2;
const UNDO_STEPS = 100;

/** @typedef {{calculator: string, inputs: Values, name?: string, point?: string, process?: string, captured?: number, traded?: boolean, draft?: boolean} & Values} Source */
/** @typedef {import("../storage/pieces.js").Pieces} Pieces */
/** @typedef {{name?: string, year?: number, sector?: string}} About */
/** @typedef {{format: number, facility?: About, regime?: string, fill?: string[] | "all", points?: {name: string}[], sources: Source[], record?: object}} Content */

/** @returns {Content} */
export function blankFacility() {
  // A declaration is for the year that has ended.
  const year = new Date().getFullYear() - 1;
  return { format: FORMAT, facility: { year }, regime: "e-prtr", fill: ["CO2", "CH4", "N2O"], sources: [] };
}

/** Fires `change` after each change made here, and `fork` when that had to be saved as a new facility. */
export class FacilityDocument extends EventTarget {
  /** @type {Content | null} null when the stored text is damaged */
  data = null;

  /** @type {string | undefined} the last stored edit that this document knows of */
  #seen;
  /** @type {Pieces} */
  #pieces = [];
  /** @type {Map<Source, string>} each source's piece */
  #texts = new Map();
  /** @type {Pieces[]} */
  #past = [];
  /** @type {Pieces[]} */
  #future = [];
  /** @type {unknown} */
  #run;

  /**
   * @param {string} id
   * @param {Content} [data] that is stored under it, if it is at hand
   */
  constructor(id, data) {
    super();
    this.id = id;
    this.#load(data);
  }

  /**
   * @param {Content} data which becomes the document's own
   * @param {number} [filedAt] when the file that it comes from was saved
   * @returns {FacilityDocument}
   */
  static create(data, filedAt) {
    const id = storage.newId();
    storage.write(id, split(data));
    if (filedAt) storage.markFiled(id, storage.lastEdit(id), filedAt);
    return new FacilityDocument(id, data);
  }

  get text() {
    return join(this.#pieces);
  }

  /** For `core.ask`. */
  get written() {
    return { facility: this.data ? this.text : "null" };
  }

  /** It differs after every edit. */
  get edit() {
    return this.#seen;
  }

  /** None when the stored text is damaged. */
  get sources() {
    return this.data?.sources ?? [];
  }

  /** The browser refuses a change only some time after it is made: `storage.watch` and `whenStored` tell. */
  get isStored() {
    return storage.stateOf(this.id) !== "unstored";
  }

  /** @returns {Promise<boolean>} whether the browser has stored the changes so far */
  async whenStored() {
    await storage.settled();
    this.#followFork();
    return this.isStored;
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /**
   * @param {(data: Content) => void} edit
   * @param {unknown} [run] successive changes of one run, such as typing in a field, are undone together
   * @param {(Source | undefined)[]} [touched] the only sources that it may alter, so that no other is written out again
   */
  change(edit, run, touched = this.sources) {
    const data = required(this.data, "the facility's content");
    const [before, suspects] = [this.#pieces, new Set(touched)];
    edit(data);
    let pieces = this.#split(data, suspects);
    if (pieces.length === before.length && pieces.every((piece, index) => piece === before[index])) return;
    // Stored work stays as an earlier release wrote it until it is edited. Format 2 only adds fields.
    if (data.format < FORMAT) pieces = this.#split(Object.assign(data, { format: FORMAT }));
    const isStep = run === undefined || run !== this.#run;
    if (isStep) this.#past = [...this.#past, before].slice(-UNDO_STEPS);
    this.#future = [];
    this.#run = run;
    this.#save(pieces, isStep);
  }

  undo() {
    this.#travel(this.#past, this.#future);
  }

  redo() {
    this.#travel(this.#future, this.#past);
  }

  /** @param {unknown} run to undo, if it made the last change */
  undoRun(run) {
    if (run === this.#run) this.undo();
  }

  /** @param {object} record of the last calculation. It is no edit, so it gives way to another tab's. */
  keepRecord(record) {
    if (!this.data || !this.#seen || storage.lastEdit(this.id) !== this.#seen) return;
    if (JSON.stringify(record) === JSON.stringify(this.data.record)) return;
    this.data.record = record;
    this.#pieces = this.#split(this.data);
    storage.writeRecord(this.id, this.#pieces);
  }

  /**
   * Follow what another tab did. Work that is only in this tab stays, and forks when it can be stored.
   * @returns {"same" | "changed" | "removed"}
   */
  sync() {
    this.#followFork();
    const now = storage.lastEdit(this.id);
    if (now === this.#seen) return "same";
    if (now === undefined) return "removed";
    this.#load();
    this.#past = [];
    this.#future = [];
    this.#run = undefined;
    return "changed";
  }

  #followFork() {
    const id = storage.forkOf(this.id, this.#seen);
    if (!id) return;
    this.id = id;
    this.dispatchEvent(new Event("fork"));
  }

  /** @param {Content} [data] */
  #load(data) {
    this.#seen = storage.lastEdit(this.id);
    this.#take(storage.piecesOf(this.id) ?? [], data);
  }

  /**
   * @param {Pieces} pieces
   * @param {Content | null} [data]
   */
  #take(pieces, data = parse(join(pieces))) {
    this.data = data;
    this.#texts = new Map(pieces.length > 1 ? this.sources.map((source, index) => [source, pieces[index + 1]]) : []);
    this.#pieces = data ? this.#split(data) : pieces;
  }

  /**
   * @param {Content} data
   * @param {Set<Source | undefined>} [suspects] sources that may have been altered
   */
  #split(data, suspects) {
    const known = this.#texts;
    this.#texts = new Map();
    return split(data, (source) => {
      const old = known.get(source);
      const fresh = old === undefined || suspects?.has(source) ? JSON.stringify(source) : old;
      // Versions share a string, not just its characters.
      const text = fresh === old ? old : fresh;
      this.#texts.set(source, text);
      return text;
    });
  }

  /**
   * @param {Pieces[]} from
   * @param {Pieces[]} to
   */
  #travel(from, to) {
    const [before, pieces] = [this.#pieces, from.pop()];
    if (pieces === undefined) return;
    to.push(before);
    this.#run = undefined;
    this.#take(pieces);
    this.#save(pieces, true, before);
  }

  /**
   * @param {Pieces} pieces
   * @param {boolean} isStep whether the version before stays in the history
   * @param {Pieces} [before]
   */
  #save(pieces, isStep, before = this.#pieces) {
    this.#followFork();
    const theirs = storage.lastEdit(this.id);
    const forks = theirs !== undefined && theirs !== this.#seen;
    if (forks) this.id = storage.newId();
    this.#pieces = pieces;
    storage.write(this.id, pieces, isStep ? describe(before, pieces) : undefined);
    this.#seen = storage.lastEdit(this.id);
    if (forks) this.dispatchEvent(new Event("fork"));
    this.dispatchEvent(new Event("change"));
  }
}

/**
 * @param {Content | null} data
 * @returns {HTMLOptionElement[]} the emission points in use, stages' own included, to suggest
 */
export function pointOptions(data) {
  /** @param {Values} inputs */
  const ofStages = (inputs) =>
    Object.keys(inputs ?? {}).flatMap((name) => (name.endsWith("_point") ? [inputs[name]] : []));
  const points = (data?.sources ?? []).flatMap((source) => [source.point, ...ofStages(source.inputs)]);
  return [...new Set(points.filter(Boolean))].slice(0, 200).map((point) => new Option(String(point)));
}

/**
 * @param {Content | null} data
 * @returns {HTMLOptionElement[]} the processes in use, to suggest
 */
export function processOptions(data) {
  const names = (data?.sources ?? []).map((source) => source.process);
  return [...new Set(names.filter(Boolean))].slice(0, 200).map((name) => new Option(name));
}
