/** Turns a row or a column of months, pasted in a box that adds up, into a sum. Python reads it, and queries it. */

import { ofKind } from "./page.js";

/**
 * A cell with words before a figure is its month's name. Any other block stays apart, so it is no number.
 * @param {string} text as a spreadsheet copies it
 * @returns {string[]}
 */
function terms(text) {
  const rows = text
    .replace(/\r?\n$/, "")
    .split(/\r?\n/)
    .map((line) => line.split("\t"));
  if (rows.length === 1) return rows[0];
  return rows.map((cells) => (cells.length === 2 && /\p{L}{3}/u.test(cells[0]) ? cells[1] : cells.join(" | ")));
}

document.addEventListener("paste", (event) => {
  const box = ofKind(event.target, HTMLInputElement);
  const pasted = terms(event.clipboardData?.getData("text/plain") ?? "");
  if (!box || !("sums" in box.dataset) || pasted.length < 2) return;
  event.preventDefault();
  box.value = pasted.map((term) => term.trim() || "?").join(" + ");
  box.dispatchEvent(new Event("input", { bubbles: true }));
});
