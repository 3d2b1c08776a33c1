/** The guided form: which facility is open, and which of its screens the address names. */

import { core } from "../core.js";
import { followCore } from "../core-status.js";
import { bindActions } from "../facility/actions.js";
import { blankFacility, FacilityDocument } from "../facility/document.js";
import { alertBox, discardRecord, explain, openFile, saveFile, storageWarning } from "../facility/files.js";
import { mountKeeping } from "../facility/keeping.js";
import * as storage from "../facility/storage.js";
import { toast } from "../facility/toast.js";
import { button, byId, ofKind, one, required, t } from "../page.js";
import { bindEditing, store } from "./editing.js";
import { Screen } from "./screen.js";

/** @type {HTMLElement} that of the last visit to the page */
let root;
let pageTitle = "";
/** @param {string} id */
const part = (id) => one(root, `#${id}`);
const chooser = () => one(root, "#guided-current", HTMLSelectElement);

/** @type {Screen | undefined} */
let screen;
const shown = () => required(screen, "the open facility");

/**
 * @param {FacilityDocument | undefined} facility
 * @param {string} [route] to go to
 */
function open(facility, route) {
  if (!root.isConnected) return undefined;
  screen?.close();
  discardRecord();
  toast("");
  part("guided-error").replaceChildren();
  root.removeAttribute("aria-busy");
  screen = facility && new Screen(root, facility, onAnswer);
  if (facility) {
    storage.setCurrentId(facility.id);
    facility.addEventListener("change", () => facility === screen?.facility && onChange());
    facility.addEventListener("fork", onFork);
  }
  if (route !== undefined && route !== routeOfAddress()) history.pushState(null, "", `#/${route}`);
  return follow(route !== undefined);
}

function openCurrent() {
  const id = storage.currentId();
  return open(id ? new FacilityDocument(id) : undefined);
}

const routeOfAddress = () => (location.hash.startsWith("#/") ? location.hash.slice(2) : "");

/** @param {boolean} moved by the user, so that the focus follows */
async function follow(moved) {
  const route = screen ? routeOfAddress() : "";
  root.toggleAttribute("data-in-task", Boolean(route));
  root.toggleAttribute("data-empty", !screen);
  if (!route) listFacilities();
  const drawn = screen;
  if (!drawn) return;
  // A box's last keystroke may still be waiting to be read.
  if (Object.keys(drawn.typed).length) await drawn.refresh();
  await Object.assign(drawn, { route, typed: {} }).refresh();
  const title = ofKind(root.querySelector("#guided-title"));
  if (!title || drawn !== screen || route !== routeOfAddress()) return;
  document.title = route ? `${title.textContent} - ${pageTitle}` : pageTitle;
  if (route.startsWith("edit/")) {
    drawn.route = title.dataset.route ?? "";
    history.replaceState(history.state, "", `#/${drawn.route}`);
  }
  if (!moved) return;
  scrollTo(0, 0);
  title.focus({ preventScroll: Boolean(route) });
}

/** @param {string} route */
function go(route) {
  location.hash = `/${route}`;
}

function listFacilities() {
  const id = screen?.facility.id;
  chooser().replaceChildren(...storage.list().map((each) => new Option(each.label, each.id, false, each.id === id)));
}

function onChange() {
  discardRecord();
  toast("");
  shown().keepsRecord = true;
  shown().refresh();
  warnOfStorage();
}

function onFork() {
  storage.setCurrentId(shown().facility.id);
  const words = t(
    "Otra pestaña había cambiado esta instalación. Para no perder nada, tus cambios siguen en una copia: tienes las dos en la lista.",
  );
  part("guided-error").replaceChildren(alertBox(words));
}

function warnOfStorage() {
  const [place, { facility }] = [part("facility-storage"), shown()];
  if (facility.isStored) place.replaceChildren();
  else if (!place.hasChildNodes()) place.append(storageWarning(facility));
}

/** @param {Error} [fault] */
function onAnswer(fault) {
  shown().spent.clear();
  root.dispatchEvent(new Event("isuri:result", { bubbles: true }));
  warnOfStorage();
  if (!fault || core.state === "failed") return;
  root.removeAttribute("data-in-task");
  const save = button(t("Guardar el archivo"), () => saveFile(shown().facility));
  part("guided-error").replaceChildren(
    alertBox(`${t("No se puede calcular esta instalación.")} ${explain(fault)}`, save),
  );
}

function undo() {
  shown().typed = {};
  shown().facility.undo();
}

async function proceed() {
  await shown().refresh();
  if (!screen) return undefined;
  const wrong = ofKind(root.querySelector("[aria-invalid=true]"));
  if (!wrong) return go(shown().next);
  wrong.focus();
  return toast(t("Corrige lo que está marcado, o déjalo para luego."));
}

async function showAmounts() {
  const { openAmounts } = await import("../facility/amounts.js");
  const { facility } = shown();
  openAmounts(facility, {
    onEdit: (source) => go(`edit/${facility.sources.indexOf(source)}`),
    onClose: () => follow(true),
  });
}

function bindControls() {
  bindEditing(one(root, "[data-region=screen]"), shown, undo);
  bindActions(root, shown, {
    undo,
    new: () => open(FacilityDocument.create(blankFacility()), "sector"),
    "choose-file": () => part("guided-file").click(),
    continue: proceed,
    edit: (_, index) => go(`edit/${index}`),
    async store(pressed) {
      const { then } = pressed.dataset;
      const stored = store(shown(), pressed, undo);
      if (then !== undefined) go(then);
      await stored;
    },
    amounts: showAmounts,
    async "next-year"() {
      await open(await (await import("../facility/amounts.js")).copyForNextYear(shown().facility), "");
      await showAmounts();
    },
    async "empty-example"() {
      await open(await (await import("../facility/amounts.js")).copyEmptied(shown().facility), "plant");
    },
  });

  root.addEventListener("keydown", (event) => {
    const box = ofKind(event.target, HTMLInputElement);
    if (event.key === "Enter" && box?.closest(".calc-form") && !box.closest(".report")) proceed();
  });
  chooser().addEventListener("change", () => open(new FacilityDocument(chooser().value)));
  part("guided-file").addEventListener("change", async () => {
    try {
      const opened = await openFile(one(root, "#guided-file", HTMLInputElement));
      if (opened) await open(opened, "");
    } catch (error) {
      part("guided-error").replaceChildren(alertBox(explain(error)));
    }
  });
}

function sync() {
  if (!screen) return openCurrent();
  if (screen.facility.sync() !== "changed") return warnOfStorage();
  ofKind(document.getElementById("amounts"), HTMLDialogElement)?.close();
  discardRecord();
  toast(t("Se muestran los cambios hechos en otra pestaña."));
  Object.assign(screen, { keepsRecord: false, typed: {} });
  return follow(false);
}

/** @param {AbortSignal} signal */
export async function mount(signal) {
  root = byId("guided");
  pageTitle = document.title;
  bindControls();
  // Any other fragment is a place in the page, such as the one that the skip link leads to.
  addEventListener("hashchange", () => /^(#\/.*)?$/.test(location.hash) && follow(true), { signal });
  followCore(part("guided-core"), () => follow(false), signal);
  mountKeeping(root, signal);
  addEventListener("isuri:facility", ({ detail }) => open(new FacilityDocument(detail), ""), { signal });
  signal.addEventListener("abort", () => {
    screen?.close();
    screen = undefined;
    discardRecord();
  });
  core.start();
  await storage.ready;
  if (signal.aborted) return;
  storage.watch(sync, signal);
  // The reader may have begun a facility meanwhile.
  sync();
  root.dataset.started = "";
}
