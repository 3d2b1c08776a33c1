/** The page of a year's amounts, with last year's beside each. Any page that has a facility open can show it. */

import { core } from "../core.js";
import { morph } from "../morph.js";
import { all, button, element, ofKind, one, required, t } from "../page.js";
import { FacilityDocument } from "./document.js";
import { explain, showStorageWarning } from "./files.js";

/** @typedef {import("./document.js").Source} Source */
/** @typedef {(string | number)[]} Path */
/**
 * Where an amount is. Its paths start at its source or, with none, at the top of the file.
 * @typedef {{source: number | null, path: Path, form: Path | null, mark: [string | null, string]}} Target
 */
/** @typedef {{onEdit?: (source: Source) => void, onClose?: () => void}} Options */

/**
 * @param {FacilityDocument} facility
 * @returns {Promise<FacilityDocument>} its copy for the next year, with every amount unconfirmed
 */
export async function copyForNextYear({ data }) {
  const copy = await core.ask("facility.next_year", { facility: data, this_year: new Date().getFullYear() });
  return FacilityDocument.create(copy);
}

/**
 * @param {FacilityDocument} facility
 * @returns {Promise<FacilityDocument>} its copy with the invented amounts emptied, for the year that has ended
 */
export async function copyEmptied({ data }) {
  const copy = await core.ask("amounts.empty_example", { facility: data, year: new Date().getFullYear() - 1 });
  return FacilityDocument.create(copy);
}

/**
 * @param {Values} owner
 * @param {Path} path
 * @param {unknown} value null takes the field out
 */
function put(owner, path, value) {
  let holder = owner;
  for (const [index, part] of path.slice(0, -1).entries()) {
    const isList = typeof path[index + 1] === "number";
    if (!holder[part] || Array.isArray(holder[part]) !== isList) holder[part] = isList ? [] : {};
    holder = /** @type {Values} */ (holder[part]);
  }
  if (value === null) delete holder[path[path.length - 1]];
  else holder[path[path.length - 1]] = value;
}

/**
 * @param {Values} owner
 * @param {Target} target
 */
function unmark(owner, { mark: [kind, place] }) {
  const marks = /** @type {Record<string, Values> | undefined} */ (owner.marks);
  if (!kind || !marks?.[kind]) return;
  delete marks[kind][place];
  if (!Object.keys(marks[kind]).length) delete marks[kind];
  if (!Object.keys(marks).length) delete owner.marks;
}

/**
 * @param {Values} owner
 * @param {Target} target
 * @returns {(owner: Values) => void} what puts the amount and its mark back as they are now
 */
function restorer(owner, { path, mark: [kind, place] }) {
  const value = path.reduce((holder, part) => Object(holder)[part], /** @type {unknown} */ (owner)) ?? null;
  return (later) => {
    put(later, path, value);
    if (kind) put(later, ["marks", kind, place], value);
  };
}

/**
 * @param {Element} field
 * @returns {Target}
 */
function targetOf(field) {
  return JSON.parse(field.getAttribute("data-amount") ?? "");
}

class AmountsPage {
  /** @type {Record<string, string>} the text of each box that was typed in, by its id */
  #typed = {};
  /** @type {Record<string, (owner: Values) => void>} by a box's id, what puts its figure and its mark back */
  #restore = {};
  /** @type {Set<string>} */
  #opened = new Set();
  #changes = 0;
  /** @type {Promise<void> | undefined} */
  #running;

  list = element("div", { class: "amounts-list" });
  progress = element("p", { class: "amounts-progress", role: "status" }, t("Preparando…"));
  notice = element("div", { role: "alert" });

  /**
   * @param {FacilityDocument} facility
   * @param {Options["onEdit"]} onEdit
   */
  constructor(facility, onEdit) {
    this.facility = facility;
    this.onEdit = onEdit;
    this.list.addEventListener("input", ({ target }) =>
      this.#type(required(ofKind(target, HTMLInputElement), "a box")),
    );
    this.list.addEventListener("click", ({ target }) => {
      const pressed = ofKind(ofKind(target, Element)?.closest("[data-action]"));
      if (pressed) this.#press(pressed);
    });
  }

  /** One request at a time, and no answer is shown that a later keystroke has outdated. */
  refresh() {
    this.#changes++;
    this.list.setAttribute("aria-busy", "true");
    return (this.#running ??= this.#draw());
  }

  async #draw() {
    await undefined;
    try {
      let changes, answer;
      do {
        changes = this.#changes;
        const shown = { typed: this.#typed, opened: [...this.#opened], editable: Boolean(this.onEdit) };
        answer = await core.ask("amounts.page", shown, { written: this.facility.written });
      } while (changes !== this.#changes || this.#store(answer.figures));
      morph(this.list, answer.html);
      if (this.progress.textContent !== answer.progress) this.progress.textContent = answer.progress;
      showStorageWarning(this.notice, this.facility);
    } catch (error) {
      this.notice.replaceChildren(element("p", { class: "facility-alert facility-alert-bad" }, explain(error)));
    }
    this.#running = undefined;
    this.list.removeAttribute("aria-busy");
  }

  /**
   * @param {Element[]} fields
   * @param {(owner: Values, target: Target) => void} [write] with none, they are confirmed as they stand
   */
  #change(fields, write) {
    const targets = fields.map(targetOf);
    const edit = () => {
      for (const target of targets) {
        unmark(this.#owner(target), target);
        write?.(this.#owner(target), target);
      }
    };
    const touched = targets.flatMap(({ source }) => (source === null ? [] : [this.facility.sources[source]]));
    this.facility.change(edit, write && fields[0].id, touched);
  }

  /** @param {Target} target */
  #owner({ source }) {
    return /** @type {Values} */ (source === null ? this.facility.data : this.facility.sources[source]);
  }

  /** @param {HTMLInputElement} box */
  #type(box) {
    const field = required(box.closest("[data-amount]"), "its amount");
    const target = targetOf(field);
    const { path, form } = target;
    this.#typed[box.id] = box.value;
    if (form) {
      this.#change([field], (owner) => {
        put(owner, path, box.value);
        put(owner, [...form, "draft"], true);
      });
    } else this.#restore[box.id] ??= restorer(this.#owner(target), target);
    this.refresh();
  }

  /**
   * Where the file takes only a number, Python reads the text first. If it refuses 9000, the 900 typed before must go.
   * @param {Record<string, number | null | false>} figures
   * @returns {boolean} whether they changed the facility
   */
  #store(figures) {
    const before = this.facility.edit;
    for (const field of all(this.list, "[data-amount]")) {
      const id = field.id.replace(/-field$/, "");
      const figure = figures[id];
      if (figure === false) this.facility.change(() => this.#restore[id](this.#owner(targetOf(field))), field.id);
      else if (figure !== undefined) this.#change([field], (owner, { path }) => put(owner, path, figure));
    }
    return this.facility.edit !== before;
  }

  /** @param {HTMLElement} pressed */
  async #press(pressed) {
    const { action, key = "", index } = pressed.dataset;
    if (action === "edit") return this.onEdit?.(this.facility.sources[Number(index)]);
    if (action === "toggle") {
      if (!this.#opened.delete(key)) this.#opened.add(key);
      return this.refresh();
    }
    const sheet = required(pressed.closest(".amounts-sheet"), "its source");
    const field = pressed.closest("[data-amount]");
    // The button is about to go.
    (ofKind(field?.querySelector("input")) ?? one(sheet, "h3", HTMLElement)).focus({ preventScroll: true });
    this.#change(field ? [field] : all(sheet, "[data-mark=unconfirmed]"));
    return this.refresh();
  }
}

/**
 * Show the amounts over the present page. Close it if another tab changes the facility: its boxes are then out of place.
 * @param {FacilityDocument} facility
 * @param {Options} [options] with `onEdit`, each source offers its whole form
 * @returns {HTMLDialogElement}
 */
export function openAmounts(facility, { onEdit, onClose } = {}) {
  const attributes = { class: "facility-dialog facility-editor amounts", "aria-labelledby": "amounts-title" };
  const dialog = element("dialog", { ...attributes, id: "amounts" });
  /** @param {Source} source */
  const leaveFor = (source) => {
    dialog.close();
    onEdit?.(source);
  };
  const page = new AmountsPage(facility, onEdit && leaveFor);
  const year = facility.data?.facility?.year;
  const title = year ? t("Cantidades de {year}", { year: String(year) }) : t("Cantidades del año");
  const done = button(t("Hecho"), () => dialog.close());
  const help = t("Escribe cada cantidad encima de la que hay, o confírmala si no cambia. Se guarda mientras escribes.");
  dialog.append(
    element("div", { class: "dialog-bar" }, element("h2", { id: "amounts-title" }, title), done, page.progress),
    element("p", { class: "credit" }, help),
    page.notice,
    page.list,
  );
  dialog.addEventListener("close", () => {
    dialog.remove();
    onClose?.();
  });
  one(document, "article.md-typeset").append(dialog);
  dialog.showModal();
  page.refresh();
  return dialog;
}
