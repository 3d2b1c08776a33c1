/** The facility page's fixed controls and messages: what they show, not what they do. */

import { isControl } from "../form-values.js";
import { byId, one, required, t } from "../page.js";
import { storageWarning } from "./files.js";

/** @typedef {import("./document.js").FacilityDocument} FacilityDocument */
/** @typedef {import("./storage.js").Listed} Listed */

const FIRST_YEAR_OFFERED = 2001;

/** @type {HTMLElement} that of the last visit to the page, so a task that ends after the reader has left does no harm */
export let root;

export function findFrame() {
  root = byId("facility");
}

/**
 * @param {string} name
 * @returns {HTMLElement}
 */
export function part(name) {
  return one(root, `#facility-${name}`);
}

/** @param {string} name of a part that holds a value */
export function control(name) {
  return required([part(name)].find(isControl), name);
}

/** @param {FacilityDocument | undefined} facility */
export function showDetails(facility) {
  const data = facility?.data;
  part("work").hidden = !data;
  part("save").hidden = !facility;
  if (!data) return;
  const { name = "", year = "", sector = "" } = data.facility ?? {};
  const latest = new Date().getFullYear() + 1;
  const offered = Array.from({ length: latest - FIRST_YEAR_OFFERED + 1 }, (_, index) => latest - index);
  const years = [...new Set([year, ...offered])].filter(Boolean).sort((a, b) => Number(b) - Number(a));
  part("year").replaceChildren(new Option(t("Sin indicar"), ""), ...years.map((each) => new Option(String(each))));
  for (const [key, value] of Object.entries({ name, year, sector, regime: data.regime ?? "e-prtr" }))
    control(key).value = String(value ?? "");
}

/** @param {FacilityDocument | undefined} facility */
export function showState(facility) {
  const unstored = facility && !facility.isStored;
  if (!unstored) part("storage").replaceChildren();
  else if (!part("storage").hasChildNodes()) part("storage").append(storageWarning(facility));
  if (!facility?.data) return;
  one(root, "[data-action=undo]", HTMLButtonElement).disabled = !facility.canUndo;
  one(root, "[data-action=redo]", HTMLButtonElement).disabled = !facility.canRedo;
  part("search-field").hidden =
    facility.data.sources.length <= Number(root.dataset.pageSize) && !control("search").value;
}

/**
 * @param {Listed[]} listed
 * @param {string | undefined} id of the open facility
 * @param {string} comparedId
 */
export function showChoices(listed, id, comparedId) {
  /** @type {(some: Listed[], chosen: string | undefined) => HTMLOptionElement[]} */
  const options = (some, chosen) => some.map((each) => new Option(each.label, each.id, false, each.id === chosen));
  const others = listed.filter((each) => each.id !== id);
  part("current").replaceChildren(...options(listed, id));
  control("current").value = id ?? "";
  part("chooser").hidden = !listed.length;
  part("compared").replaceChildren(new Option(t("Ninguna"), ""), ...options(others, comparedId));
  part("changes").hidden = !others.length;
}
