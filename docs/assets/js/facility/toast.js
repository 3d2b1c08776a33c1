/** A message at the foot of the window, where it is seen from any part of the page. */

import { button, element, t } from "../page.js";

/**
 * @param {string} words none takes the message away
 * @param {...HTMLElement} actions
 */
export function toast(words, ...actions) {
  const close = button(t("Cerrar"), () => toast(""), "link-button");
  const content = element("p", { class: "facility-row" }, element("span", {}, words), ...actions, close);
  document.getElementById("facility-toast")?.replaceChildren(...(words ? [content] : []));
}

/**
 * @param {string} words
 * @returns {(fraction: number) => void} to be told how far the task has come
 */
export function toastProgress(words) {
  const bar = element("progress", { "aria-label": words });
  toast(words, bar);
  return (fraction) => (bar.value = fraction);
}
