/** Adds the facility buttons to calculators, and starts a facility's pages. Every page loads this, so it stays small. */

import { IsuriCalculator } from "../calculator.js";
import { all, button, t } from "../page.js";
import { onEachPage } from "../visit.js";

/** @param {IsuriCalculator} calculator */
function addButtons(calculator) {
  const actions = calculator.querySelector(".calc-actions");
  if (!actions || actions.querySelector(".calc-share")) return;
  const add = async () => (await import("./add.js")).addToFacility(calculator);
  const share = async () => (await import("./share.js")).share(calculator);
  // Only a calculator that gives emissions has thresholds to choose.
  const adds = calculator.querySelector(".calc-regime") && !calculator.closest("#facility-editor");
  actions.prepend(
    ...(adds ? [button(t("Añadir a mi instalación"), add, "button calc-add")] : []),
    button(t("Compartir enlace"), share, "button button-quiet calc-share"),
  );
}

function receiveLink() {
  if (location.hash.startsWith("#share=")) import("./share.js").then(({ receive }) => receive());
}

document.addEventListener("isuri:result", ({ target }) => target instanceof IsuriCalculator && addButtons(target));
onEachPage((signal) => {
  /** @param {{mount: import("../visit.js").Mount}} page */
  const start = ({ mount }) => {
    if (signal.aborted) return;
    mount(signal);
    // Until now, a press on these would have been lost.
    for (const control of all(document, "[data-unbound]")) control.removeAttribute("disabled");
  };
  document.querySelectorAll("isuri-calculator").forEach(addButtons);
  addEventListener("hashchange", receiveLink, { signal });
  receiveLink();
  if (document.getElementById("facility")) import("./page.js").then(start);
  if (document.getElementById("guided")) import("../guided/page.js").then(start);
});
