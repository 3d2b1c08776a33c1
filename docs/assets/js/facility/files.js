/** The facility file, opened and saved, and what else leaves the page: the exports and the printed record. */

import { asError, core, InputError } from "../core.js";
import { button, element, t } from "../page.js";
import { FacilityDocument } from "./document.js";
import { markFiled } from "./storage.js";
import { toast, toastProgress } from "./toast.js";

const recordStyle = new CSSStyleSheet();
let recordsAsked = 0;

/**
 * A new facility with a file's content, once Python has found it sound.
 * @param {string} name
 * @param {() => Promise<ArrayBuffer>} read
 * @param {number} [filedAt] when the user's file was saved
 * @throws {InputError} with the whole message for the user
 */
export async function readFacility(name, read, filedAt) {
  const onProgress = toastProgress(t("Abriendo…"));
  try {
    const content = await core.ask("facility.open_file", {}, { content: await read(), onProgress });
    return FacilityDocument.create(content, filedAt);
  } catch (error) {
    const failed = t("No se ha abierto «{name}».", { name });
    throw new InputError(`${failed} ${explain(error)} ${t("Tu trabajo guardado sigue igual.")}`, []);
  } finally {
    toast("");
  }
}

/** @param {HTMLInputElement} picker with the largest size in `data-max-bytes` */
export async function openFile(picker) {
  const file = picker.files?.[0];
  if (!file) return undefined;
  // One byte past the limit is enough for Python to refuse a larger file.
  const read = () => file.slice(0, Number(picker.dataset.maxBytes) + 1).arrayBuffer();
  try {
    return await readFacility(file.name, read, file.lastModified);
  } finally {
    picker.value = "";
  }
}

/** @param {Download} file */
export function download({ name, type, content }) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * When Python cannot help, the text goes out as it is: the work must always have a way out.
 * @param {FacilityDocument} facility
 */
export async function saveFile(facility) {
  // Whatever is typed while the file is being made is not in it.
  const { text, edit, written } = facility;
  const asItIs = { name: "isuri.json", type: "application/json", content: text };
  download(await core.ask("facility.save", {}, { written }).catch(() => asItIs));
  markFiled(facility.id, edit);
}

/**
 * @param {FacilityDocument} facility that the browser would not store
 * @returns {HTMLElement}
 */
export function storageWarning(facility) {
  const words = t(
    "Los cambios no están guardados en el navegador: su almacenamiento está lleno, bloqueado o se ha vaciado. Guarda el archivo antes de salir de esta página.",
  );
  return alertBox(
    words,
    button(t("Guardar el archivo"), () => saveFile(facility)),
  );
}

/**
 * Once the browser has answered, put the warning in a place or empty it.
 * @param {HTMLElement} place
 * @param {FacilityDocument} facility
 */
export async function showStorageWarning(place, facility) {
  place.replaceChildren(...((await facility.whenStored()) ? [] : [storageWarning(facility)]));
}

/**
 * @param {string} words
 * @param {...HTMLElement} actions
 * @returns {HTMLElement}
 */
export function alertBox(words, ...actions) {
  const row = actions.length ? [element("p", { class: "facility-row" }, ...actions)] : [];
  return element("div", { class: "facility-alert facility-alert-bad" }, element("p", {}, words), ...row);
}

/**
 * @param {unknown} error
 * @returns {string}
 */
export function explain(error) {
  if (error instanceof InputError) return error.message;
  return t("Algo ha fallado. Vuelve a intentarlo. ({cause})", { cause: asError(error).message });
}

/**
 * The record takes the page's place on paper, until the facility changes.
 * @param {FacilityDocument} facility
 * @param {(fraction: number) => void} onProgress
 * @param {string} [pollutant] that the plant is drawn for
 * @param {string} [part] to print alone, in place of the record
 */
export async function printRecord(facility, onProgress, pollutant, part) {
  const asked = ++recordsAsked;
  const wanted = { facility: facility.data, pollutant, part };
  const { html, style } = await core.ask("facility.printable", wanted, { onProgress });
  // After a change meanwhile, this record would put the old figures on paper.
  if (asked !== recordsAsked) return;
  discardRecord();
  recordStyle.replaceSync(style);
  if (!document.adoptedStyleSheets.includes(recordStyle)) document.adoptedStyleSheets.push(recordStyle);
  document.body.appendChild(element("div", { id: "facility-record" })).innerHTML = html;
  print();
}

export function discardRecord() {
  recordsAsked++;
  document.getElementById("facility-record")?.remove();
}
