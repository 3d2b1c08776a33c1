/** Tell the user that Python is loading, or that it failed and what to do. */

import { core } from "./core.js";
import { button, element, t } from "./page.js";

/**
 * Show the core's state in a status element. It is left empty when there is nothing to say.
 * @param {HTMLElement} status
 */
export function showCoreStatus(status) {
  if (core.state === "failed") {
    const retry = button(t("Volver a intentarlo", "Saiatu berriro"), () => core.start());
    status.replaceChildren(
      failure(
        t(
          "No se ha podido poner en marcha Python, así que no se puede calcular. Comprueba la conexión. Lo que has escrito sigue aquí, y el texto y las tablas no lo necesitan.",
          "Ezin izan da Python abiarazi; beraz, ezin da kalkulatu. Egiaztatu konexioa. Idatzi duzuna hemen dago oraindik, eta testuak eta taulek ez dute haren beharrik.",
        ),
        core.failure,
        retry,
      ),
    );
  } else if (core.state === "loading") {
    if (!status.querySelector("progress")) {
      const words = t("Cargando la calculadora…", "Kalkulagailua kargatzen…");
      status.replaceChildren(element("p", {}, words, element("progress", { "aria-label": words })));
    }
    status.querySelector("progress").value = core.loaded;
  } else {
    status.replaceChildren();
  }
}

/**
 * @param {string} message what happened and what to do
 * @param {string} detail the technical cause
 * @param {...HTMLElement} actions
 * @returns {HTMLElement}
 */
export function failure(message, detail, ...actions) {
  const cause = element("p", { class: "credit", lang: "en" }, detail);
  return element("div", { class: "calc-failure" }, element("p", {}, message), cause, ...actions);
}
