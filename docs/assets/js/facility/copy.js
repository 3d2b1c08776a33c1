/** The copy buttons of the view for filing, on whatever page shows it. Each says what it did. */

import { element, ofKind, one, t } from "../page.js";

/** @param {HTMLElement} pressed */
async function copy(pressed) {
  const { copy: value = "", what = "" } = pressed.dataset;
  const status = one(pressed.closest(".filing") ?? document, ".filing-status");
  const pending = pressed.closest("[data-pending]") ? ` ${t("No está lista para firmar.")}` : "";
  try {
    await navigator.clipboard.writeText(value);
    status.replaceChildren(t("Copiado «{value}»: {what}.", { value, what }) + pending);
    pressed.dataset.copied = "";
  } catch {
    const selected = element("b", {}, value);
    status.replaceChildren(`${t("El navegador no deja copiar. Copia a mano lo seleccionado:")} `, selected);
    getSelection()?.selectAllChildren(selected);
  }
}

document.addEventListener("click", ({ target }) => {
  const pressed = ofKind(ofKind(target, Element)?.closest("button[data-copy]"));
  if (pressed) copy(pressed);
});
