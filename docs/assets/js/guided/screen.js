/** The screen that the address names, drawn for the open facility. */

import { core } from "../core.js";
import { answering } from "../facility/answers.js";
import { Regions } from "../facility/regions.js";

/** @extends {Regions<Answers["guided.screen"]>} */
export class Screen extends Regions {
  route = "";
  /** The route that follows it. */
  next = "";
  /** @type {Record<string, string>} by id, the text of each box that Python reads before it is stored */
  typed = {};
  /** @type {Set<string>} the ids of the controls whose changes are stored and not yet drawn */
  spent = new Set();

  /** @param {Values} request */
  ask(request) {
    const { route, typed, facility } = this;
    return core.ask("guided.screen", { ...request, route, typed }, { written: facility.written });
  }

  /** @param {Answers["guided.screen"]} answer */
  receive({ next, changes }) {
    const { facility } = this;
    this.next = next;
    if (changes.length)
      facility.change(answering({ shownAt: (index) => facility.sources[index] }, changes), this.typed);
  }
}
