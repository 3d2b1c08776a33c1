/** "Add to my facility", from a calculator in any page. */

import { regimeChooser } from "../form-values.js";
import { button, element, languageRoot, one, required, t } from "../page.js";
import { field, finishedInputs, openDialog, report } from "./dialog.js";
import { blankFacility, FacilityDocument, pointOptions, processOptions } from "./document.js";
import { storageWarning } from "./files.js";
import { withSampleMarks } from "./sample.js";
import * as storage from "./storage.js";

/** @param {import("../calculator.js").IsuriCalculator} calculator */
export async function addToFacility(calculator) {
  const inputs = await finishedInputs(calculator);
  if (!inputs) return;
  await storage.ready;
  const title = one(calculator, ".calc-title").textContent;
  const name = element("input", { type: "text", maxlength: "500", placeholder: title });
  const point = element("input", { type: "text", maxlength: "500", list: "add-points" });
  const points = element("datalist", { id: "add-points" });
  const process = element("input", { type: "text", maxlength: "500", list: "add-processes" });
  const processes = element("datalist", { id: "add-processes" });
  const usable = storage.list().filter(({ damaged }) => !damaged);
  const current = storage.currentId();
  const options = usable.map(({ id, label }) => new Option(label, id, false, id === current));
  const target = element("select", {}, ...options, new Option(t("Una instalación nueva"), ""));
  const suggest = () => {
    const data = storage.content(target.value);
    points.replaceChildren(...pointOptions(data));
    processes.replaceChildren(...processOptions(data));
  };
  target.addEventListener("change", suggest);
  suggest();

  const marks = withSampleMarks(calculator);
  const sample = t(
    "Los datos del ejemplo que no has cambiado quedarán marcados, para que no los notifiques por error.",
  );
  const hint = t("Por ejemplo, F1. Lo medido en un foco sustituye a lo calculado para él.");
  const content = [
    ...(marks ? [element("p", { class: "facility-alert" }, sample)] : []),
    field("add-name", t("Nombre de la fuente"), name),
    field("add-point", t("Foco de emisión"), point, hint),
    points,
    field(
      "add-process",
      t("Proceso"),
      process,
      t("Por ejemplo, «Horno 1». Las fuentes que describen lo mismo llevan el mismo nombre."),
    ),
    processes,
    field("add-facility", t("Instalación"), target),
  ];
  openDialog(t("Añadir a mi instalación"), content, t("Añadir"), (dialog) => {
    const about = Object.entries({
      name: name.value.trim(),
      point: point.value.trim(),
      process: process.value.trim(),
    }).filter(([, text]) => text);
    dialog.close();
    const kind = required(calculator.getAttribute("calculator"), "calculator");
    add({ ...Object.fromEntries(about), calculator: kind, inputs, ...(marks && { marks }) }, target.value, calculator);
  });
}

/**
 * @param {import("./document.js").Source} source
 * @param {string} id of the facility; empty for a new one
 * @param {HTMLElement} calculator
 */
async function add(source, id, calculator) {
  const regime = required(regimeChooser(calculator), "the regime").value;
  const exists = storage.piecesOf(id);
  const facility = exists ? new FacilityDocument(id) : FacilityDocument.create({ ...blankFacility(), regime });
  const announce = () => dispatchEvent(new CustomEvent("isuri:facility", { detail: facility.id }));
  facility.change((data) => data.sources.push(source), undefined, []);
  storage.setCurrentId(facility.id);
  announce();
  if (!(await facility.whenStored())) return report(calculator, storageWarning(facility));

  const undo = () => {
    // The facility may have changed since, in another tab or from another calculator.
    facility.sync();
    const index = facility.sources.findLastIndex((other) => JSON.stringify(other) === JSON.stringify(source));
    if (index >= 0) facility.change((data) => data.sources.splice(index, 1));
    announce();
    const edited = t("La fuente ha cambiado: quítala en «Mi instalación».");
    report(calculator, element("p", {}, index >= 0 ? t("Fuente quitada.") : edited));
    one(calculator, ".calc-add").focus();
  };
  const link = element("a", { href: new URL("facility/", languageRoot).pathname }, t("Ver mi instalación"));
  const name = source.name ?? one(calculator, ".calc-title").textContent;
  const words = element("span", {}, t("Se ha añadido «{name}».", { name }));
  const again = button(t("Deshacer"), undo, "link-button");
  return report(
    calculator,
    element("p", { class: "facility-alert facility-alert-good facility-row" }, words, link, again),
  );
}
