/** Says how safe the open facility is, in the browser and in a file, and leads to its copies and its history. */

import { all, lang, one, t } from "../page.js";
import * as storage from "./storage.js";

/** @typedef {import("./storage.js").Listed} Listed */

/**
 * Chromium has no Basque dates of its own.
 * @param {number} time
 */
export function moment(time) {
  const at = new Date(time);
  const [day, month, hour, minute] = [at.getDate(), at.getMonth() + 1, at.getHours(), at.getMinutes()].map((number) =>
    String(number).padStart(2, "0"),
  );
  const date = [day, month, at.getFullYear()];
  return `${(lang === "eu" ? date.reverse() : date).join("/")}, ${hour}:${minute}`;
}

/** @param {Listed} facility */
export const isFiled = ({ filed, edit }) => Boolean(filed) && filed?.edit === edit;

/** @param {Listed} facility */
export function filedWords(facility) {
  if (!facility.filed) return t("Aún no la has guardado en un archivo.");
  const terms = { when: moment(facility.filed.at) };
  return isFiled(facility)
    ? t("Último archivo guardado: {when}.", terms)
    : t("Último archivo guardado: {when}. Le faltan los últimos cambios.", terms);
}

/** @param {Listed | undefined} facility */
function savedWords(facility) {
  const unreadable = t("El navegador no deja leer lo que guarda: puede haber instalaciones que no ves.");
  const states = { stored: t("Guardado en este navegador."), storing: t("Guardando…"), unstored: "" };
  const own = facility ? [states[storage.stateOf(facility.id)], filedWords(facility)] : [];
  return [storage.isUnreadable && unreadable, ...own].filter(Boolean).join(" ");
}

/**
 * @param {HTMLElement} root with a `data-keeping` button, and places marked `data-saved` or `data-filed`
 * @param {AbortSignal} signal
 */
export function mountKeeping(root, signal) {
  /** @type {(place: HTMLElement, words: string) => unknown} */
  const say = (place, words) => place.textContent === words || place.replaceChildren(words);
  const show = () => {
    const id = storage.currentId();
    const facility = storage.list().find((each) => each.id === id);
    for (const place of all(root, "[data-saved]")) say(place, savedWords(facility));
    for (const place of all(root, "[data-filed]")) {
      say(place, facility ? filedWords(facility) : "");
      place.classList.toggle("facility-alert-good", Boolean(facility && isFiled(facility)));
    }
  };
  storage.observe(show, signal);
  root.addEventListener("isuri:result", show, { signal });
  one(root, "[data-keeping]").addEventListener("click", async () => (await import("./copies.js")).openCopies(signal));
  show();
}
