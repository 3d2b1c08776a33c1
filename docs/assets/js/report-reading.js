/** Takes a paste or a file from a report's grid to the core, asks what it leaves open, and says what was read. */

import { asError, core, InputError } from "./core.js";
import { failure } from "./core-status.js";
import { readValues } from "./form-values.js";
import { button, element, one, t } from "./page.js";
import { give } from "./report.js";

/** @typedef {import("./form-values.js").Values} Values */
/** @typedef {{file: Blob, at?: string, options: Record<string, string>}} Paste */

/** @type {WeakMap<Element, Paste>} Each grid's last paste. The answer to an earlier one is dropped. */
const latest = new WeakMap();

/** @type {(report: HTMLElement, ...parts: HTMLElement[]) => void} */
function say(report, ...parts) {
  const status = one(report, ".report-status");
  // A button that is about to go must not take the focus with it.
  if (status.contains(document.activeElement)) status.focus();
  status.replaceChildren(...parts);
  if (parts.length) status.scrollIntoView({ block: "nearest" });
}

/**
 * @param {HTMLElement} report
 * @param {Paste} paste
 */
export async function read(report, paste) {
  latest.set(report, paste);
  say(report, element("p", {}, t("Leyendo…")));
  try {
    if (core.state === "failed") core.start();
    const limit = Number(one(report, "[type=file]").dataset.limit);
    const content = await paste.file.slice(0, limit + 1).arrayBuffer();
    let values, answer;
    do {
      // Whatever is typed while Python reads must not be lost.
      values = readValues(report);
      answer = await core.ask("report.read", { values, at: paste.at, options: paste.options }, { content });
    } while (JSON.stringify(values) !== JSON.stringify(readValues(report)));
    if (latest.get(report) !== paste) return;
    if ("question" in answer) ask(report, paste, answer.question);
    else use(report, answer, values);
  } catch (thrown) {
    if (latest.get(report) !== paste) return;
    const error = asError(thrown);
    const retry = button(t("Volver a intentarlo"), () => read(report, paste));
    if (error instanceof InputError) say(report, element("p", { class: "import-problem" }, error.message));
    else say(report, failure(t("No se ha podido leer el archivo."), error.message, retry));
  }
}

/**
 * @param {HTMLElement} report
 * @param {Paste} paste
 * @param {ReportQuestion} question
 */
function ask(report, paste, { key, text, answers }) {
  const buttons = answers.map(({ value, label }) => {
    const answer = button(label, () => read(report, { ...paste, options: { ...paste.options, [key]: value } }));
    answer.dataset.answer = value;
    return answer;
  });
  const cancel = button(t("Cancelar"), () => say(report), "button button-quiet");
  const actions = element("div", { class: "report-actions" }, ...buttons, cancel);
  say(report, element("fieldset", {}, element("legend", {}, text), actions));
  buttons[0].focus();
}

/**
 * @param {HTMLElement} report
 * @param {ReportRead} answer
 * @param {Values} before
 */
function use(report, { values, summary, warnings, remarks }, before) {
  const undo = () => {
    say(report);
    give(report, before);
  };
  one(report, "textarea", HTMLTextAreaElement).value = "";
  say(
    report,
    element("p", { class: "report-read" }, summary),
    ...warnings.map((warning) => element("p", { class: "report-warning" }, warning)),
    ...remarks.map((remark) => element("p", { class: "field-hint" }, remark)),
    Object.assign(button(t("Deshacer"), undo, "button button-quiet"), { name: "undo" }),
  );
  give(report, values);
}
