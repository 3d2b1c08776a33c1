/** Keeps the parts of the page that Python renders in step with the open facility. */

import { asError, core } from "../core.js";
import { morph } from "../morph.js";
import { all } from "../page.js";

/** @typedef {import("./document.js").FacilityDocument} FacilityDocument */
/** @typedef {import("./document.js").Source} Source */

export class Overview {
  /** @type {Set<string>} the figures and long lists that are unfolded */
  opened = new Set();
  /** @type {Record<string, string>} what each `data-show` list has chosen */
  chosen = {};
  page = 0;
  search = "";
  /** @type {number | undefined} the source whose page of the list is to be shown next */
  reveal;
  /** @type {object | null} the content of the facility to compare with */
  compared = null;
  /** False after another tab's change: two versions of the site must not trade records for ever. */
  keepsRecord = true;

  /** @type {Source[]} those that the buttons on show stand for */
  #shown = [];
  /** @type {Set<Source>} those among them that could not be calculated */
  #faulty = new Set();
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

  /** @param {Source} source */
  isFaulty(source) {
    return this.#faulty.has(source);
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
        const { page, search, reveal, compared } = this;
        const facility = this.facility.data;
        answer = await core.ask("facility.overview", {
          facility,
          opened: [...this.opened],
          shown: this.chosen,
          page,
          search,
          reveal,
          compared,
        });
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

  /** @param {Answers["facility.overview"]} answer */
  #show({ regions, page, faults, record }) {
    this.#shown = [...this.facility.sources];
    this.#faulty = new Set(faults.map((index) => this.#shown[index]));
    this.page = page;
    this.reveal = undefined;
    for (const region of all(this.root, "[data-region]")) morph(region, regions[region.dataset.region ?? ""]);
    if (record && this.keepsRecord) this.facility.keepRecord(record);
  }

  #clear() {
    for (const region of this.root.querySelectorAll("[data-region]")) region.replaceChildren();
  }
}
