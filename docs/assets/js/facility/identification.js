/** The identification form. Its text is stored as it is typed, and Python reads it. */

import { isControl, readValues } from "../form-values.js";
import { one } from "../page.js";
import { root } from "./frame.js";

/** @param {() => import("./document.js").FacilityDocument} openFacility */
export function storeIdentification(openFacility) {
  const form = one(root, "[data-region=identification]");
  form.addEventListener("input", ({ target }) => {
    const typed = Object.entries(readValues(form)).filter(([, text]) => text !== "");
    const identification = typed.length ? { ...Object.fromEntries(typed), draft: true } : undefined;
    openFacility().change((data) => Object.assign(data, { identification }), isControl(target) && target.id, []);
  });
}
