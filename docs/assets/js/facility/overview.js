/** What the facility page shows of the open facility. */

import { core } from "../core.js";
import { join } from "../storage/pieces.js";
import { Regions } from "./regions.js";

/** @typedef {import("./document.js").Source} Source */

/** @extends {Regions<Answers["facility.overview"]>} */
export class Overview extends Regions {
  page = 0;
  search = "";
  /** @type {number | undefined} the source whose page of the list is to be shown next */
  reveal;
  /** @type {import("../storage/pieces.js").Pieces | undefined} the facility to compare with */
  compared;
  /** @type {Set<Source>} those on show that could not be calculated */
  #faulty = new Set();

  /** @param {Source} source */
  isFaulty(source) {
    return this.#faulty.has(source);
  }

  /** @param {Values} request */
  ask(request) {
    const { page, search, reveal, compared } = this;
    const written = { ...this.facility.written, ...(compared && { compared: join(compared) }) };
    return core.ask("facility.overview", { ...request, page, search, reveal }, { written });
  }

  /** @param {Answers["facility.overview"]} answer */
  receive({ page, faults }) {
    this.#faulty = new Set(faults.map((index) => this.facility.sources[index]));
    this.page = page;
    this.reveal = undefined;
  }
}
