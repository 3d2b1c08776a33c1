/** The controls that Python draws with a facility's figures and questions, in whichever page shows them. */

import { core } from "../core.js";
import { button, ofKind, t } from "../page.js";
import { answering, readAnswer } from "./answers.js";
import "./copy.js";
import { discardRecord, download, explain, printRecord, saveFile } from "./files.js";
import { toast, toastProgress } from "./toast.js";

/** @typedef {(pressed: HTMLElement, index: number) => unknown} Action gets its control, and its source's index */
/** @typedef {import("./regions.js").Regions<any>} Regions */

/** @param {(onProgress: (fraction: number) => void) => Promise<void>} task */
async function preparing(task) {
  await task(toastProgress(t("Preparando…")));
  toast("");
}

/**
 * @param {HTMLElement} root
 * @param {() => Regions} shown that draws the open facility
 * @param {Record<string, Action> & {undo: () => void}} own the page's other actions, by `data-action`
 */
export function bindActions(root, shown, own) {
  /**
   * @param {(data: import("./document.js").Content) => void} answer
   * @param {string} stays the id of a control that outlasts its answer, and keeps the focus
   */
  async function storeAnswer(answer, stays = "") {
    shown().facility.change(answer);
    toast(t("Respuesta guardada."), button(t("Deshacer"), own.undo, "link-button"));
    await shown().refresh();
    // The question has gone, and its control with it. Its place may hold another's, which a second press must not answer.
    (document.getElementById(stays) ?? document.getElementById("review"))?.focus({ preventScroll: true });
  }

  /** @type {Record<string, Action>} */
  const actions = {
    answer: (pressed) => storeAnswer(answering(shown(), JSON.parse(pressed.dataset.changes ?? "[]")), pressed.id),
    accept: () => shown().facility.change((data) => delete data.record),
    save: () => saveFile(shown().facility),
    toggle({ dataset: { key = "" } }) {
      const { opened } = shown();
      if (!opened.delete(key)) opened.add(key);
      return shown().refresh();
    },
    export: ({ dataset: { format } }) =>
      preparing(async (onProgress) => {
        download(await core.ask("facility.export", { facility: shown().facility.data, format }, { onProgress }));
      }),
    print: ({ dataset }) =>
      preparing((onProgress) => printRecord(shown().facility, onProgress, shown().chosen.pollutant, dataset.part)),
    ...own,
  };

  root.addEventListener("click", async ({ target }) => {
    const pressed = ofKind(ofKind(target, Element)?.closest("[data-action]"));
    if (!pressed || pressed.closest("isuri-calculator")) return;
    const index = pressed.dataset.index ? shown().indexOf(pressed) : Number.NaN;
    if (index === -1) return;
    try {
      await actions[pressed.dataset.action ?? ""](pressed, index);
    } catch (error) {
      toast(explain(error));
    }
  });

  root.addEventListener("submit", async (event) => {
    const form = ofKind(event.target, HTMLFormElement);
    if (!form?.dataset.change) return;
    event.preventDefault();
    const asked = shown();
    const answer = await readAnswer(asked, form);
    if (answer && asked === shown()) await storeAnswer(answer);
  });

  root.addEventListener("change", ({ target }) => {
    const list = ofKind(target, HTMLSelectElement);
    if (!list?.dataset.show) return;
    shown().chosen[list.dataset.show] = list.value;
    discardRecord();
    shown().refresh();
  });
}
