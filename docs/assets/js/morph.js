/** Bring part of the page in line with HTML from the core, without disturbing whoever is using it. */

import { Idiomorph } from "./vendor/idiomorph.js";

/**
 * The focus, the caret and what the user has unfolded all stay.
 * @param {Element} container
 * @param {string} html which the core has escaped
 */
export function morph(container, html) {
  // Given the text, Idiomorph would make a whole document for each keystroke.
  const { content } = Object.assign(document.createElement("template"), { innerHTML: html });
  Idiomorph.morph(container, content, {
    morphStyle: "innerHTML",
    callbacks: {
      beforeAttributeUpdated: (name) => name !== "open",
      // Most of a form is the same from one keystroke to the next.
      beforeNodeMorphed: (present, wanted) =>
        !isScripted(present, wanted) && !(present.isEqualNode(wanted) && isUntouched(present)),
    },
  });
  for (const fault of container.querySelectorAll("details:not([open]) [aria-invalid]")) {
    fault.closest("details")?.toggleAttribute("open", true);
  }
}

/**
 * Whether both are the same `data-scripted` element, whose content a script looks after.
 * @param {Node} present
 * @param {Node} wanted
 */
function isScripted(present, wanted) {
  if (!(present instanceof Element && wanted instanceof Element)) return false;
  return present.hasAttribute("data-scripted") && present.id === wanted.id;
}

/**
 * Whether the controls in a node still show what its markup says.
 * @param {Node} node
 * @returns {boolean}
 */
export function isUntouched(node) {
  if (!(node instanceof Element)) return true;
  return [node, ...node.querySelectorAll("input, select, textarea")].every((control) => {
    if (control instanceof HTMLSelectElement) {
      return (
        control.selectedIndex ===
        Math.max(
          [...control.options].findIndex((each) => each.defaultSelected),
          control.length ? 0 : -1,
        )
      );
    }
    if (control instanceof HTMLTextAreaElement) return control.value === control.defaultValue;
    if (!(control instanceof HTMLInputElement)) return true;
    return ["checkbox", "radio"].includes(control.type)
      ? control.checked === control.defaultChecked
      : control.value === control.defaultValue;
  });
}
