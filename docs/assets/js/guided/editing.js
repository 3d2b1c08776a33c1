/** Stores what is typed, ticked and chosen in a screen, at once. Python's answer only draws it again. */

import { answering } from "../facility/answers.js";
import { toast } from "../facility/toast.js";
import { addRow, isControl, readControl, removeRow } from "../form-values.js";
import { button, ofKind, t } from "../page.js";

/** @typedef {import("./screen.js").Screen} Screen */
/** @typedef {{source?: number, at?: string[], flat?: boolean}} Owner where the file holds a form */

/**
 * @param {Screen} screen
 * @param {Element} inside a form
 * @param {(values: Values, form: HTMLElement) => void} edit
 * @param {unknown} [run]
 */
function editForm(screen, inside, edit, run) {
  const form = ofKind(inside.closest("[data-owner]"));
  if (!form) return;
  /** @type {Owner} */
  const { source, at = [], flat } = JSON.parse(form.dataset.owner ?? "");
  const edited = source === undefined ? undefined : screen.shownAt(source);
  /** @param {import("../facility/document.js").Content} data */
  const change = (data) => {
    const holder = at.reduce((outer, name) => (outer[name] ??= {}), Object(source === undefined ? data : edited));
    holder.draft = true;
    edit(flat ? holder : (holder.inputs ??= {}), form);
  };
  screen.facility.change(change, run, [edited]);
}

/**
 * A list shows a row before the file has one.
 * @param {HTMLElement} form
 * @param {Values} values
 * @param {string} list its path
 */
function readShownRows(form, values, list) {
  for (const control of form.querySelectorAll(`[data-path^="${list}."]`))
    if (isControl(control)) readControl(control, values);
}

/**
 * @param {Screen} screen
 * @param {HTMLElement} control that carries changes, or whose chosen option does
 * @param {() => void} undo
 */
export function store(screen, control, undo) {
  const carrier = control instanceof HTMLSelectElement ? control.selectedOptions[0] : control;
  /** @type {import("../facility/answers.js").Change[]} */
  const changes = JSON.parse(carrier.dataset.stores ?? "[]");
  if (!control.matches("select, [type=radio]")) screen.spent.add(control.id);
  screen.typed = {};
  screen.facility.change(answering(screen, changes));
  if (changes.some(({ remove }) => remove))
    toast(t("Se ha quitado, con sus respuestas."), button(t("Deshacer"), undo, "link-button"));
  return screen.refresh();
}

/**
 * @param {HTMLElement} region that holds the screen
 * @param {() => Screen} shown
 * @param {() => void} undo
 */
export function bindEditing(region, shown, undo) {
  region.addEventListener("input", ({ target }) => {
    if (!isControl(target)) return;
    const screen = shown();
    if (target.dataset.path) {
      editForm(
        screen,
        target,
        (values, form) => {
          if (target.closest(".report")) readShownRows(form, values, target.dataset.path?.split(".")[0] ?? "");
          readControl(target, values);
        },
        target.id,
      );
    } else if ("typed" in target.dataset) {
      screen.typed[target.id] = target.value;
      screen.refresh();
    } else if (target.matches("[data-stores], :has(> [data-stores])")) store(screen, target, undo);
  });

  // Until it is drawn again, a control still carries the changes that it has just made.
  region.addEventListener("click", (event) => {
    const pressed = ofKind(ofKind(event.target, Element)?.closest("[data-stores], [data-add], [data-remove]"));
    const screen = shown();
    if (!pressed) return;
    const { add, remove } = pressed.dataset;
    if (screen.spent.has(remove ? "a row" : pressed.id)) {
      event.preventDefault();
      event.stopPropagation();
    } else if (add || remove) changeRows(screen, pressed, add, remove);
  });

  /**
   * @param {Screen} screen
   * @param {HTMLElement} pressed
   * @param {string | undefined} add a list's path
   * @param {string} [remove] a row's path
   */
  async function changeRows(screen, pressed, add, remove = "") {
    let focus = "";
    if (remove) screen.spent.add("a row");
    const owner = pressed.closest("[data-owner]")?.getAttribute("data-owner");
    editForm(screen, pressed, (values, form) => {
      readShownRows(form, values, add ?? remove.slice(0, remove.lastIndexOf(".")));
      focus = add ? `[data-row="${addRow(values, add)}"] [name]` : `[data-add="${removeRow(values, remove)}"]`;
    });
    await screen.refresh();
    ofKind(region.querySelector(`[data-owner='${owner}'] ${focus}`))?.focus();
  }

  region.addEventListener("isuri:values", (event) => {
    if (!(event instanceof CustomEvent && event.target instanceof Element)) return;
    editForm(shown(), event.target, (values) => {
      for (const name of Object.keys(values)) delete values[name];
      Object.assign(values, event.detail);
    });
  });
}
