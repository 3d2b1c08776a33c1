/** Keeps the parts of a page that Python renders in step with the open facility. */

import { asError } from "../core.js";
import { morph } from "../morph.js";
import { all } from "../page.js";

/** @typedef {import("./document.js").FacilityDocument} FacilityDocument */
/** @typedef {import("./document.js").Source} Source */

/** @template {{regions: Record<string, string>, record: object | null}} Answer */
export class Regions {
  /** @type {Set<string>} the figures and long lists that are unfolded */
  opened = new Set();
  /** @type {Record<string, string>} what each `data-show` list has chosen */
  chosen = {};
  /** False after another tab's change: two versions of the site must not trade records for ever. */
  keepsRecord = true;

  /** @type {Source[]} those that the controls on show stand for */
  #shown = [];
  #changes = 0;
  /** @type {Promise<void> | undefined} */
  #running;
  #closed = false;

  /**
   * @param {HTMLElement} root
   * @param {FacilityDocument} facility
   * @param {(error?: Error) => void} onAnswer
   */
  constructor(root, facility, onAnswer) {
    this.root = root;
    this.facility = facility;
    this.onAnswer = onAnswer;
    this.#clear();
  }

  /**
   * @param {Values} _request with what is unfolded and chosen
   * @returns {Promise<Answer>}
   */
  ask(_request) {
    throw new TypeError("a page says what it asks for");
  }

  /**
   * A page takes here what else it needs of an answer. If that changes the facility, the answer is not drawn.
   * @param {Answer} _answer
   */
  receive(_answer) {}

  close() {
    this.#closed = true;
  }

  /**
   * @param {HTMLElement} control
   * @returns {number} where its source stands now; -1 if it has gone since the control was drawn
   */
  indexOf(control) {
    return this.facility.sources.indexOf(this.#shown[Number(control.dataset.index)]);
  }

  /** @param {number} index that a control on show gives */
  shownAt(index) {
    return this.#shown[index];
  }

  /** The figures on show, and an answer that is on its way, are no longer the facility's. */
  outdate() {
    this.#changes++;
    this.root.setAttribute("aria-busy", "true");
  }

  /**
   * One request at a time. Whatever changes meanwhile goes into the next.
   * @returns {Promise<void>}
   */
  refresh() {
    this.outdate();
    return (this.#running ??= this.#calculate());
  }

  async #calculate() {
    await undefined;
    let changes, answer, fault;
    try {
      do {
        changes = this.#changes;
        answer = await this.ask({ opened: [...this.opened], shown: this.chosen });
        if (changes === this.#changes && !this.#closed) this.receive(answer);
      } while (changes !== this.#changes && !this.#closed);
    } catch (error) {
      fault = asError(error);
    }
    this.#running = undefined;
    if (this.#closed) return;
    if (fault) this.#clear();
    else if (answer) this.#show(answer);
    this.root.removeAttribute("aria-busy");
    this.onAnswer(fault);
  }

  /** @param {Answer} answer */
  #show({ regions, record }) {
    this.#shown = [...this.facility.sources];
    for (const region of all(this.root, "[data-region]")) morph(region, regions[region.dataset.region ?? ""]);
    if (record && this.keepsRecord) this.facility.keepRecord(record);
  }

  #clear() {
    for (const region of this.root.querySelectorAll("[data-region]")) region.replaceChildren();
  }
}
