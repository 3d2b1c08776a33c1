/** A calculation as a link: `page/#share=INPUTS&in=ELEMENT`. A browser sends no fragment to the server. */

import { core } from "../core.js";
import { showCoreStatus } from "../core-status.js";
import { regimeChooser } from "../form-values.js";
import { element, one, t } from "../page.js";
import { field, finishedInputs, openDialog, report } from "./dialog.js";
import { alertBox, explain } from "./files.js";

/** @param {import("../calculator.js").IsuriCalculator} calculator */
export async function share(calculator) {
  const inputs = await finishedInputs(calculator);
  if (!inputs) return;
  const regime = regimeChooser(calculator)?.value;
  let packed;
  try {
    packed = await core.ask("sharing.pack", { calculator: calculator.getAttribute("calculator"), inputs, regime });
  } catch (error) {
    return report(calculator, alertBox(explain(error)));
  }
  const link = `${location.origin}${location.pathname}#${new URLSearchParams({ share: packed, in: calculator.id })}`;
  const box = element("input", { type: "text", readonly: "", value: link });
  box.addEventListener("focus", () => box.select());
  const hint = t("Los datos van dentro del enlace y no llegan a ningún servidor. Quien lo reciba podrá verlos.");
  const status = element("p", { role: "status" });
  const content = [field("share-link", t("Enlace a este cálculo"), box, hint), status];
  return openDialog(t("Compartir enlace"), content, t("Copiar"), async () => {
    try {
      await navigator.clipboard.writeText(link);
      status.textContent = t("Enlace copiado.");
    } catch {
      box.focus();
      status.textContent = t("Copia a mano el enlace seleccionado.");
    }
  });
}

/** Show the calculation that the address holds. */
export async function receive() {
  const asked = new URLSearchParams(location.hash.slice(1));
  if (!asked.has("share")) return;
  const inPage = [...document.querySelectorAll("isuri-calculator")].filter((found) => !found.closest("#facility"));
  const named = inPage.find((found) => found.id === asked.get("in"));
  const place = document.getElementById("facility-shared") ?? element("div", { id: "facility-shared" });
  const status = element("div", { class: "calc-status", role: "status" });
  if (named) named.before(place);
  else if (!place.isConnected) one(document, "article h1").after(place);
  place.replaceChildren(status);
  place.scrollIntoView();
  // Until then the form holds the page's example, which must not pass for what was shared.
  named?.setAttribute("data-receiving", "");
  const follow = () => showCoreStatus(status);
  core.addEventListener("change", follow);
  try {
    const shared = await core.ask("sharing.unpack", { packed: asked.get("share") });
    await show(shared, named?.getAttribute("calculator") === shared.calculator ? named : undefined, place);
    core.removeEventListener("change", follow);
  } catch (error) {
    const failed = t("No se ha podido abrir el cálculo compartido.");
    const example = named ? t("La calculadora no muestra los datos del enlace.") : "";
    core.removeEventListener("change", follow);
    status.replaceChildren(alertBox(`${failed} ${explain(error)} ${example}`));
    if (core.state === "failed") core.addEventListener("change", receive, { once: true });
  } finally {
    named?.removeAttribute("data-receiving");
  }
}

/**
 * @param {Answers["sharing.unpack"]} shared
 * @param {import("../calculator.js").IsuriCalculator | undefined} found the page's own calculator for it
 * @param {HTMLElement} place
 */
async function show({ calculator: id, inputs, regime }, found, place) {
  const words = t("Estos datos vienen de un enlace compartido.");
  const calculator = found ?? element("isuri-calculator", { calculator: id, regime, id: "calc-shared" });
  const chooser = regimeChooser(calculator);
  if (chooser) chooser.value = regime;
  place.replaceChildren(
    element("p", { class: "facility-alert", role: "status" }, words),
    ...(found ? [] : [calculator]),
  );
  await calculator.show(inputs);
}
