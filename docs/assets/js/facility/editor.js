/** The dialog in which one source is edited. Every keystroke goes into the facility, valid or not. */

import { isControl } from "../form-values.js";
import { byId, element, one, t } from "../page.js";
import { pointOptions, processOptions } from "./document.js";
import { alertBox, showStorageWarning } from "./files.js";
import { withSampleMarks } from "./sample.js";
import { note } from "./storage.js";

/** @typedef {import("./document.js").FacilityDocument} FacilityDocument */
/** @typedef {import("./document.js").Source} Source */

/** @type {HTMLDialogElement} */
let dialog;
/** @param {string} name */
const part = (name) => one(dialog, `#editor-${name}`);
/** @param {"traded" | "captured"} name */
const input = (name) => one(dialog, `#editor-${name}`, HTMLInputElement);

/**
 * @typedef {object} Session
 * @property {FacilityDocument} facility
 * @property {Source} source
 * @property {import("../calculator.js").IsuriCalculator} calculator
 * @property {(index: number) => void} onClose
 * @property {boolean} [closed] the dialog has closed, and a late answer may still be saved
 * @property {boolean} [ended] nothing more is saved
 */

/** @type {Session | undefined} */
let session;

export function isEditing() {
  return session !== undefined;
}

/**
 * @param {FacilityDocument} facility
 * @param {Source} source one of the facility's, or a new one, which joins it at the first change
 * @param {{faulty: boolean, onClose: (index: number) => void}} options
 */
export function openEditor(facility, source, { faulty, onClose }) {
  const index = facility.sources.indexOf(source);
  const attributes = { calculator: source.calculator, regime: facility.data?.regime ?? "e-prtr", id: "editor-form" };
  const calculator = element("isuri-calculator", attributes);
  const mine = (session = { facility, source, calculator, onClose });
  part("title").textContent = index < 0 ? t("Fuente nueva") : t("Fuente {n}", { n: index + 1 });
  for (const box of [...dialog.querySelectorAll("[data-about]")].filter(isControl))
    box.value = String(source[box.dataset.about ?? ""] ?? "");
  input("traded").checked = source.traded === true;
  part("trading").hidden = !source.traded;
  part("points").replaceChildren(...pointOptions(facility.data));
  part("processes").replaceChildren(...processOptions(facility.data));
  input("captured").value = String(source.captured ?? "");
  part("captured-error").hidden = true;
  part("notice").replaceChildren();
  part("calculator").replaceChildren(calculator);
  calculator.toggleAttribute("data-untouched", index < 0);
  calculator.show(source.inputs);
  if (index >= 0) note("editing", `${facility.id} ${index}`);

  let edited = false;
  const keep = () => {
    const inputs = edited && (calculator.inputs ?? calculator.values);
    const isSample = calculator.inputs && calculator.dataset.invented;
    const marks = isSample ? withSampleMarks(calculator, source.marks) : source.marks;
    if (inputs) save(mine, { inputs, draft: !calculator.inputs, marks });
  };
  calculator.addEventListener("isuri:edit", () => {
    edited = true;
    calculator.removeAttribute("data-untouched");
    keep();
  });
  calculator.addEventListener("isuri:result", () => {
    keep();
    if (source.calculator !== "known-amount" && calculator.querySelector("[data-pollutant=CO2]"))
      part("trading").hidden = false;
    // The form has put a default in place of an option that is gone. The user must agree to that.
    if (!edited && faulty && calculator.inputs) offerForm(calculator);
  });
  if (!dialog.open) dialog.showModal();
  dialog.scrollTop = 0;
}

/** @param {import("../calculator.js").IsuriCalculator} calculator */
function offerForm(calculator) {
  const words = t(
    "Esta fuente no entra en la notificación tal como está guardada. Revisa el formulario y corrígelo, o confirma sus datos.",
  );
  const confirm = element("button", { type: "button", class: "button" }, t("Confirmar estos datos"));
  confirm.addEventListener("click", () => calculator.show(calculator.inputs));
  part("notice").replaceChildren(alertBox(words, confirm));
}

/**
 * @param {Session} from
 * @param {Partial<Source>} fields an empty one is taken out
 */
function save(from, fields) {
  const { facility, source } = from;
  if (from.ended) return;
  facility.change(
    ({ sources }) => {
      for (const [name, value] of Object.entries(fields)) {
        if (value || value === 0) source[name] = value;
        else delete source[name];
      }
      if (!sources.includes(source) && !from.closed) sources.push(source);
    },
    from,
    [source],
  );
  if (from !== session) return;
  note("editing", `${facility.id} ${facility.sources.indexOf(source)}`);
  showStorageWarning(part("notice"), facility);
}

/** Close without a further change: what is being edited is no longer the facility's. */
export function abandonEditor() {
  if (!session) return;
  session.ended = true;
  dialog.close();
}

/** @param {Event} event */
function onInput({ target }) {
  const [traded, captured] = [input("traded"), input("captured")];
  if (!session || !isControl(target)) return;
  if (target.dataset.about) save(session, { [target.dataset.about]: target.value });
  if (target === traded) save(session, { traded: traded.checked });
  if (target === captured) {
    const isValid = captured.validity.valid;
    part("captured-error").hidden = isValid;
    save(session, { captured: isValid && captured.value ? captured.valueAsNumber : undefined });
  }
}

function onDialogClose() {
  if (!session || dialog.open) return;
  const { facility, source, onClose } = session;
  // An answer that is still on its way turns the last keystrokes from text into numbers.
  session.closed = true;
  session = undefined;
  note("editing", "");
  part("calculator").replaceChildren();
  onClose(facility.sources.indexOf(source));
}

/** @param {AbortSignal} signal an edit that is cut short by leaving the page goes on when the reader comes back */
export function mountEditor(signal) {
  dialog = byId("facility-editor", HTMLDialogElement);
  dialog.addEventListener("input", onInput);
  dialog.addEventListener("close", onDialogClose, { signal });
  signal.addEventListener("abort", () => {
    if (session) session.ended = true;
    session = undefined;
  });
  part("done").addEventListener("click", () => dialog.close());
  part("example").addEventListener("click", () => session?.calculator.show(null));
  part("clear").addEventListener("click", () => session?.calculator.show({}));
  part("discard").addEventListener("click", () => {
    session?.facility.undoRun(session);
    abandonEditor();
  });
}
