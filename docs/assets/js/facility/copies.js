/** The dialog of copies: all facilities to a file and back, the open one's earlier versions, and the deleted ones. */

import { button, element, one, t } from "../page.js";
import * as database from "../storage/database.js";
import { DAYS_DELETED } from "../storage/mirror.js";
import { restoreAll, saveAll } from "./backup.js";
import { alertBox, explain } from "./files.js";
import { filedWords, moment } from "./keeping.js";
import * as storage from "./storage.js";

/** @typedef {import("./storage.js").Listed} Listed */

/** @param {import("../storage/pieces.js").Step} step */
function stepWords({ kind, source = "" }) {
  const name = typeof source === "number" ? t("Fuente {n}", { n: source }) : source;
  return {
    added: t("Antes de añadir «{name}»", { name }),
    removed: t("Antes de quitar «{name}»", { name }),
    changed: t("Antes de cambiar «{name}»", { name }),
    details: t("Antes de cambiar datos de la instalación"),
    several: t("Antes de cambiar varias fuentes"),
    recovered: t("Antes de recuperar otra versión"),
  }[kind];
}

/**
 * @param {string} title
 * @param {string} detail
 * @param {...HTMLElement} buttons
 */
function row(title, detail, ...buttons) {
  for (const each of buttons) each.setAttribute("aria-label", `${each.textContent}: ${title}, ${detail}`);
  const words = element("span", {}, element("b", {}, title), " ", element("span", { class: "credit" }, detail));
  return element("li", {}, words, ...buttons);
}

/** @param {string} id that the page is to open */
const announce = (id) => dispatchEvent(new CustomEvent("isuri:facility", { detail: id }));

class Copies {
  dialog = element("dialog", {
    class: "facility-dialog facility-editor copies",
    id: "copies-dialog",
    "aria-labelledby": "copies-title",
  });
  #status = element("div", { id: "copies-status", role: "status" });
  #persistence = element("p", { class: "credit", id: "copies-persistence" });
  #filed = element("ul", { id: "copies-filed" });
  #versions = element("ul", { id: "copies-versions" });
  #deleted = element("ul", { id: "copies-deleted" });
  #historyTitle = element("h3");
  #deletedTitle = element("h3", { tabindex: "-1" }, t("Instalaciones borradas"));
  #isBusy = false;

  constructor() {
    const picker = element("input", { type: "file", accept: ".zip,.json", multiple: "", hidden: "" });
    picker.addEventListener("change", async () => {
      await this.#run(() => this.#restore([...(picker.files ?? [])]));
      picker.value = "";
    });
    const save = button(t("Guardar todas"), () => this.#run(async () => [good(await saveAll())]));
    const restore = button(t("Restaurar una copia"), () => picker.click(), "button button-quiet");
    const title = element("h2", { id: "copies-title" }, t("Copias e historial"));
    const kept = { n: database.VERSIONS_KEPT, mb: database.CHARACTERS_KEPT / 1e6 };
    const notes = [
      t(
        "Guarda todas tus instalaciones en un solo archivo ZIP. Al restaurarlo se añaden las que falten, y no se cambia ninguna de las que tienes.",
      ),
      t(
        "Se conservan las últimas {n} versiones de cada instalación, hasta {mb} MB de cambios. Al recuperar una, la de ahora pasa al historial.",
        kept,
      ),
      t("Se conservan {n} días, con su historial.", { n: DAYS_DELETED }),
    ].map((words) => element("p", { class: "credit" }, words));
    this.dialog.append(
      element(
        "div",
        { class: "dialog-bar" },
        title,
        button(t("Hecho"), () => this.dialog.close()),
      ),
      this.#status,
      element("h3", {}, t("Copia de seguridad")),
      notes[0],
      element("p", { class: "facility-row" }, save, restore, picker),
      this.#filed,
      this.#persistence,
      element("section", {}, this.#deletedTitle, notes[2], this.#deleted),
      element("section", {}, this.#historyTitle, notes[1], this.#versions),
    );
  }

  async draw() {
    await storage.settled();
    const [listed, id] = [storage.list(), storage.currentId()];
    const open = listed.find((each) => each.id === id);
    const head = open && (await database.headOf(open.id).catch(() => undefined));
    const isPersistent = await navigator.storage?.persisted?.().catch(() => false);
    this.#persistence.textContent = isPersistent
      ? t("El navegador ha aceptado conservar estos datos. Aun así, se pierden si borras los datos de navegación.")
      : t("El navegador puede borrar estos datos si le falta espacio o si tardas en volver.");
    fill(
      this.#filed,
      listed.map((each) => row(each.label, filedWords(each))),
    );
    fill(
      this.#deleted,
      storage.list(true).map((each) => this.#deletedRow(each)),
    );
    const versions = (head?.history ?? []).flatMap(({ step, time, stamp }) => {
      const recover = button(
        t("Recuperar"),
        () => this.#run(() => this.#recover(head?.id ?? "", stamp)),
        "link-button",
      );
      return step ? [row(stepWords(step), moment(time), recover)] : [];
    });
    fill(this.#versions, versions.reverse());
    this.#historyTitle.textContent = t("Historial: {name}", { name: open?.label ?? "" });
    this.#historyTitle.parentElement?.toggleAttribute("hidden", !open);
  }

  /** @param {Listed} facility */
  #deletedRow({ id, label, deleted = 0 }) {
    const recover = () => {
      storage.recover(id);
      announce(id);
      this.dialog.close();
    };
    const erase = async () => {
      const question = t("¿Borrar «{name}» para siempre, con su historial?", { name: label });
      if (confirm(question)) await storage.erase(id);
      this.#deletedTitle.focus();
      return [];
    };
    return row(
      label,
      moment(deleted),
      button(t("Recuperar"), recover, "link-button"),
      button(t("Borrar para siempre"), () => this.#run(erase), "link-button"),
    );
  }

  /**
   * @param {string} id
   * @param {string} stamp
   */
  async #recover(id, stamp) {
    const found = await database.read(id, stamp);
    if (!found) return [alertBox(t("Esa versión ya no está en el historial."))];
    storage.write(id, found.pieces, { kind: "recovered" });
    announce(id);
    this.dialog.close();
    return [];
  }

  /** @param {File[]} files */
  async #restore(files) {
    const { summary, faults } = await restoreAll(files);
    const id = storage.currentId();
    if (id) announce(id);
    return [...(summary ? [good(summary)] : []), ...faults.map((words) => alertBox(words))];
  }

  /** @param {() => Promise<HTMLElement[]>} task which gives what there is to say of it */
  async #run(task) {
    if (this.#isBusy) return;
    this.#isBusy = true;
    this.#status.replaceChildren(element("progress", { "aria-label": t("Preparando…") }));
    const said = await task().catch((error) => [alertBox(explain(error))]);
    await this.draw();
    this.#status.replaceChildren(...said);
    if (said.length) this.dialog.scrollTop = 0;
    this.#isBusy = false;
  }
}

/** @param {string} words */
const good = (words) => element("p", { class: "facility-alert facility-alert-good" }, words);

/**
 * @param {HTMLElement} list
 * @param {HTMLElement[]} rows
 */
function fill(list, rows) {
  list.replaceChildren(...(rows.length ? rows : [element("li", {}, t("Ninguna"))]));
}

/** @param {AbortSignal} signal of the page that it opens over */
export async function openCopies(signal) {
  const copies = new Copies();
  await copies.draw();
  if (signal.aborted || document.getElementById("copies-dialog")) return;
  copies.dialog.addEventListener("close", () => copies.dialog.remove());
  one(document, "article.md-typeset").append(copies.dialog);
  copies.dialog.showModal();
}
