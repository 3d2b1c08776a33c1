/** Tell the user that Python is loading, or that it failed and what to do. */

import { core } from "./core.js";
import { button, byId, element, one, required, t } from "./page.js";
import { versions } from "./versions.js";

const ADVICE = {
  download: t(
    "No se ha podido descargar la calculadora. Comprueba la conexión y vuelve a intentarlo; si sigue fallando, avisa a quien publica el sitio. Lo que has escrito sigue aquí, y el texto y las tablas no la necesitan.",
  ),
  stale: t(
    "Esta página es de una versión anterior del sitio, y su calculadora ya no está publicada. Actualiza la página: lo que has escrito se conserva.",
  ),
  browser: t(
    "Este navegador no ha podido poner en marcha la calculadora, que necesita WebAssembly. Cierra otras pestañas y vuelve a intentarlo, o usa un navegador reciente. El texto y las tablas no la necesitan.",
  ),
  stopped: t(
    "La calculadora se ha detenido, quizá por falta de memoria. Lo que has escrito sigue aquí: vuelve a intentarlo.",
  ),
};

/**
 * Show the core's state in a status element. It is left empty when there is nothing to say.
 * @param {HTMLElement} status
 */
export function showCoreStatus(status) {
  if (core.state === "failed") {
    const action =
      core.cause === "stale"
        ? button(t("Actualizar"), () => versions.update())
        : button(t("Volver a intentarlo"), () => core.start());
    // A browser can be set to run modules from `file://`, and still refuse what Python needs.
    const advice =
      location.protocol === "file:" ? byId("opened-as-file").textContent : ADVICE[required(core.cause, "the cause")];
    status.replaceChildren(failure(advice, core.failure, action));
  } else if (core.state === "loading") {
    if (!status.querySelector("progress")) {
      const words = t("Cargando la calculadora…");
      status.replaceChildren(element("p", {}, words, element("progress", { "aria-label": words })));
    }
    one(status, "progress", HTMLProgressElement).value = core.loaded;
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

/**
 * Keep a page's status element in step with the core.
 * @param {HTMLElement} status
 * @param {() => void} onRestart after a failure
 * @param {AbortSignal} signal
 */
export function followCore(status, onRestart, signal) {
  let failed = false;
  const follow = () => {
    showCoreStatus(status);
    if (failed && core.state === "loading") onRestart();
    failed = core.state === "failed";
  };
  core.addEventListener("change", follow, { signal });
  follow();
}
