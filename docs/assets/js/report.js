/**
 * What a laboratory report's grid (`view/report.py`) does beyond any form: take a paste or a file, drop a sample, and
 * move between rows by the arrow keys. It never redraws the grid. It fires a bubbling `isuri:values`, whose `detail`
 * is the report's whole new inputs, and the page that holds the grid shows them.
 */

import { readValues } from "./form-values.js";
import { all, element, ofKind, one, t } from "./page.js";

/** @typedef {import("./form-values.js").Values} Values */

/** @param {EventTarget | null} target */
const reportOf = (target) => ofKind(ofKind(target, Element)?.closest(".report"));

/** @type {(report: HTMLElement, values: Values) => void} */
export const give = (report, values) =>
  report.dispatchEvent(new CustomEvent("isuri:values", { bubbles: true, detail: values }));

/**
 * Every page loads this module, so the reading comes only when it is wanted.
 * @param {HTMLElement} report
 * @param {import("./report-reading.js").Paste} paste
 */
async function read(report, paste) {
  const reading = await import("./report-reading.js").catch(() => undefined);
  if (reading) return reading.read(report, paste);
  const problem = element("p", { class: "import-problem" }, t("No se ha podido cargar. Comprueba la conexión."));
  return one(report, ".report-status").replaceChildren(problem);
}

/**
 * @param {HTMLElement} report
 * @param {number} index
 */
function removeSample(report, index) {
  const values = readValues(report);
  const rows = /** @type {Values[]} */ (values.pollutants);
  for (const list of [values.samples, ...rows.map((row) => row.results)])
    if (Array.isArray(list)) list.splice(index, 1);
  one(report, '[data-add="samples"]').focus();
  give(report, values);
}

document.addEventListener("paste", (event) => {
  // A list takes no paste of its own, so the event then goes to the page.
  const control = ofKind(document.activeElement);
  const report = reportOf(control ?? null);
  const [file] = event.clipboardData?.files ?? [];
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (!report || !control || !(text.trim() || file)) return;
  const isCell = control.matches(".report-cell input");
  const isBlock = (isCell ? /[\d.] +[<≤\d]|[\t\n]/ : /[\t\n]/).test(text.trim());
  if (text && !isBlock && control instanceof HTMLInputElement && control.type === "text") return;
  event.preventDefault();
  if (control instanceof HTMLTextAreaElement) control.value = text.slice(0, 50_000);
  read(report, { file: text.trim() ? new Blob([text]) : file, at: control.dataset.path, options: {} });
});

document.addEventListener("change", ({ target }) => {
  const report = reportOf(target);
  const picker = ofKind(target, HTMLInputElement);
  if (report && picker?.files?.length) read(report, { file: picker.files[0], options: {} });
});

document.addEventListener("input", ({ target }) => {
  // Undoing a paste now would also undo what has been typed since.
  if (ofKind(target)?.dataset.path) reportOf(target)?.querySelector(".report-status [name=undo]")?.remove();
});

document.addEventListener("click", ({ target }) => {
  const report = reportOf(target);
  const control = ofKind(target);
  if (!report || !control) return;
  // So that the same file can be chosen again once it is mended.
  if (control instanceof HTMLInputElement && control.type === "file") control.value = "";
  if (control.dataset.removeSample) removeSample(report, Number(control.dataset.removeSample));
  if (control.matches("[data-read]"))
    read(report, { file: new Blob([one(report, "textarea", HTMLTextAreaElement).value]), options: {} });
});

document.addEventListener("keydown", (event) => {
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 }[event.key];
  const cell = ofKind(event.target)?.closest(".report-cell:has(input)");
  const report = reportOf(event.target);
  if (!step || !cell?.parentElement || !report || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const place = [...cell.parentElement.children].indexOf(cell) + 1;
  const column = all(report, `.report-cell:nth-child(${place}) input`, HTMLInputElement);
  const next = column[column.findIndex((box) => cell.contains(box)) + step];
  next?.focus();
  next?.select();
});
