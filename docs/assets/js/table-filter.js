/**
 * A box that narrows the rows of the table inside a `[data-filter]` element.
 * A `select[data-filter-by=x]` in there narrows them further, to rows whose `data-x` lists its value.
 */

import { fold } from "./fold.js";
import { isControl } from "./form-values.js";
import { all, element, ofKind, t } from "./page.js";
import { onEachPage } from "./visit.js";

onEachPage((signal) => {
  for (const [index, holder] of all(document, "[data-filter]").entries()) addFilter(holder, `filter-${index}`, signal);
});

/**
 * @param {HTMLElement} holder
 * @param {string} id
 * @param {AbortSignal} signal
 */
function addFilter(holder, id, signal) {
  const input = element("input", { type: "search", id, autocomplete: "off" });
  const controls =
    ofKind(holder.querySelector(".filter-controls")) ?? element("div", { class: "filter-controls fields" });
  const count = element("p", { class: "credit", role: "status" });
  controls.append(element("div", { class: "field" }, element("label", { for: id }, t("Filtrar por texto")), input));
  controls.hidden = false;
  holder.prepend(controls, count);

  const rows = all(holder, "tbody tr:not(.group)", HTMLTableRowElement);
  /** @param {Element} row */
  const groupOf = (row) => row.parentElement?.querySelector(".group");
  const texts = rows.map((row) => fold([groupOf(row), ...row.cells].map((part) => part?.textContent ?? "").join(" ")));

  const apply = () => {
    const typed = fold(input.value).trim();
    // Digits alone are a code, whose parts count only in their order.
    const words = /^[\d\s]+$/.test(typed) ? [typed] : typed.split(/\s+/);
    const chosen = all(controls, "[data-filter-by]", HTMLSelectElement).filter((select) => select.value);
    for (const [index, row] of rows.entries()) {
      const fits = chosen.every((select) =>
        row.dataset[select.dataset.filterBy ?? ""]?.split(" ").includes(select.value),
      );
      row.hidden = !(fits && words.every((word) => texts[index].includes(word)));
    }
    for (const group of all(holder, "tr.group")) {
      group.hidden = !group.parentElement?.querySelector("tr:not(.group, [hidden])");
    }
    const [shown, total] = [rows.filter((row) => !row.hidden).length, rows.length];
    count.textContent = t("Filas: {shown} / {total}", { shown, total });
  };
  controls.addEventListener("input", apply);
  // A link to a row must find it on show.
  const reveal = () => {
    const target = holder.querySelector("tr[hidden]:target, tr[hidden] :target");
    if (!target) return;
    for (const control of controls.querySelectorAll("input, select")) if (isControl(control)) control.value = "";
    apply();
    target.scrollIntoView();
  };
  addEventListener("hashchange", reveal, { signal });
  apply();
}
