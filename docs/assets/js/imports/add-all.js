/** Add all the sources of one table to a facility. */

import { field, openDialog, report } from "../facility/dialog.js";
import { blankFacility, FacilityDocument, pointOptions } from "../facility/document.js";
import { storageWarning } from "../facility/files.js";
import * as storage from "../facility/storage.js";
import { element, languageRoot, one, t } from "../page.js";

/**
 * @param {import("../facility/document.js").Source[]} sources
 * @param {HTMLElement} calculator to report back in
 */
export async function addAll(sources, calculator) {
  await storage.ready;
  const stored = () => storage.content(target.value);
  const target = element("select");
  for (const { id, label, damaged } of storage.list()) {
    if (!damaged) target.add(new Option(label, id, false, id === storage.currentId()));
  }
  target.add(new Option(t("Una instalación nueva"), ""));
  const points = element("datalist", { id: "import-points" }, ...pointOptions(stored()));
  target.addEventListener("change", () => points.replaceChildren(...pointOptions(stored())));
  const point = element("input", { type: "text", maxlength: "500", list: points.id });
  const hint = t("Las mediciones sustituyen a los factores de ese foco.");
  const content = [
    element("p", {}, sources.map(({ name }) => name).join("; ")),
    ...(sources.every((source) => source.point)
      ? []
      : [field("import-point", t("Foco de emisión"), point, hint), points]),
    field("import-facility", t("Instalación"), target),
  ];
  openDialog(t("Añadir las fuentes"), content, t("Añadir"), async (dialog) => {
    dialog.close();
    const facility = stored() ? new FacilityDocument(target.value) : FacilityDocument.create(blankFacility());
    facility.change((data) =>
      data.sources.push(...sources.map((source) => ({ ...source, point: source.point || point.value.trim() }))),
    );
    storage.setCurrentId(facility.id);
    dispatchEvent(new CustomEvent("isuri:facility", { detail: facility.id }));
    const link = element("a", { href: new URL("facility/", languageRoot).pathname }, t("Ver mi instalación"));
    const done = element(
      "p",
      { class: "facility-alert facility-alert-good" },
      t("Fuentes añadidas: {count}.", { count: sources.length }),
      " ",
      link,
    );
    report(calculator, (await facility.whenStored()) ? done : storageWarning(facility));
    one(calculator, ".importer", HTMLDetailsElement).open = false;
    link.focus();
  });
}
