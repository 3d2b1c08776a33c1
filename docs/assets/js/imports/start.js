/** Adds pasting and opening files to the calculators that take them. Every page loads this, so it stays small. */

import { IsuriCalculator } from "../calculator.js";
import { element, t } from "../page.js";
import { onEachPage } from "../visit.js";

const weather = () => t("Leer un archivo meteorológico");
/** @type {Record<string, (() => string) | undefined>} */
const TITLES = {
  stack: () => t("Pegar una tabla o abrir un archivo"),
  "material-handling": weather,
  "unpaved-road": weather,
  "paved-road": weather,
  "air-quality": () => t("Leer el archivo de una estación"),
};

/** @param {IsuriCalculator} calculator */
function attach(calculator) {
  const title = TITLES[calculator.getAttribute("calculator") ?? ""];
  const form = calculator.querySelector(".calc-form");
  if (!title || !form || calculator.querySelector(".importer")) return;
  const fold = element("details", { class: "fold importer" }, element("summary", {}, title()));
  fold.addEventListener("toggle", async () => {
    if (!fold.open || fold.querySelector("textarea")) return;
    fold.querySelector("p")?.remove();
    try {
      const { Importer } = await import("./importer.js");
      if (!fold.querySelector("textarea")) new Importer(calculator, fold, title === weather);
    } catch {
      const words = t("No se ha podido cargar. Comprueba la conexión.");
      fold.append(element("p", { role: "alert" }, words));
    }
  });
  form.before(fold);
}

onEachPage(() => document.querySelectorAll("isuri-calculator").forEach(attach));
document.addEventListener("isuri:result", ({ target }) => target instanceof IsuriCalculator && attach(target));
