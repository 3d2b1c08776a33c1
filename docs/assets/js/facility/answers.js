/** Stores the answers that the review offers or the user types. Python says which field each one sets. */

import { core } from "../core.js";
import { one } from "../page.js";
import { explain } from "./files.js";

/** @typedef {import("./document.js").Content} Content */
/** @typedef {import("./document.js").Source} Source */
/** @typedef {{shownAt: (index: number) => Source}} Overview what drew the controls */

/**
 * With neither `source` nor `point`, the field is the facility's. `key` picks one pollutant's answer in it.
 * A field inside a source's inputs goes by its path, as in `inputs.pollutants[2].standard`.
 * With no field, a change will `add` a source, or `remove` its own.
 * @typedef {{source?: number, point?: string, field?: string, key?: string | null, value?: unknown, add?: Source, remove?: boolean}} Change
 */

/**
 * @param {Overview} overview
 * @param {Change[]} changes a null value takes an answer back
 * @returns {(data: Content) => void} the edit. It does nothing if one of its sources has gone since
 */
export function answering(overview, changes) {
  const sources = changes.map(({ source }) => (source === undefined ? undefined : overview.shownAt(source)));
  return editing(changes, sources);
}

/**
 * @param {Change[]} changes
 * @param {(Source | undefined)[]} sources one for each change
 * @returns {(data: Content) => void}
 */
function editing(changes, sources) {
  return (data) => {
    if (sources.some((source) => source && !data.sources.includes(source))) return;
    changes.forEach(({ point, field: path, key, value, add, remove }, index) => {
      if (add) data.sources.push(add);
      if (remove) data.sources = data.sources.filter((source) => source !== sources[index]);
      if (!path) return;
      const steps = path.split(/[.[\]]+/);
      const field = steps.pop() ?? path;
      const start = sources[index] ?? (point === undefined ? data : pointOf(data, point));
      const owner = steps.reduce((holder, step) => holder?.[step], Object(start));
      if (!owner) return;
      if (key) {
        const answers = set({ ...Object(owner[field]) }, key, value);
        set(owner, field, Object.keys(answers).length ? answers : null);
      } else set(owner, field, value);
    });
  };
}

/**
 * @param {Record<string, unknown>} owner
 * @param {string} field
 * @param {unknown} value
 */
function set(owner, field, value) {
  if (value === null) delete owner[field];
  else owner[field] = value;
  return owner;
}

/**
 * @param {Content} data
 * @param {string} name
 */
function pointOf(data, name) {
  data.points ??= [];
  const found = data.points.find((point) => point.name === name) ?? { name };
  if (!data.points.includes(found)) data.points.push(found);
  return found;
}

/**
 * @param {Overview} overview
 * @param {HTMLFormElement} form
 * @returns {Promise<((data: Content) => void) | undefined>} the edit; none after a fault, which the form then shows
 */
export async function readAnswer(overview, form) {
  /** @type {Change} */
  const target = JSON.parse(form.dataset.change ?? "");
  // The list may be drawn anew while Python reads the answer, so its source is taken now.
  const source = target.source === undefined ? undefined : overview.shownAt(target.source);
  const typed = Object.fromEntries(new FormData(form));
  try {
    const values = await core.ask("facility.read_answer", { field: target.field, typed });
    return editing(
      values.map((value) => ({ ...target, ...value })),
      values.map(() => source),
    );
  } catch (error) {
    one(form, ".field-error").textContent = explain(error);
    return undefined;
  }
}
