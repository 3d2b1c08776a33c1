/** The facility page: which facility is open, and what each control does to it. */

import { core, InputError } from "../core.js";
import { followCore } from "../core-status.js";
import { all, button, languageRoot, ofKind, one, plural, required, t } from "../page.js";
import { bindActions } from "./actions.js";
import { blankFacility, FacilityDocument } from "./document.js";
import { abandonEditor, isEditing, mountEditor, openEditor } from "./editor.js";
import { alertBox, discardRecord, explain, openFile, readFacility, saveFile } from "./files.js";
import { control, findFrame, part, root, showChoices, showDetails, showState } from "./frame.js";
import { storeIdentification } from "./identification.js";
import { mountKeeping } from "./keeping.js";
import { Overview } from "./overview.js";
import * as storage from "./storage.js";
import { toast } from "./toast.js";

/** @typedef {import("./document.js").Source} Source */

/** @type {FacilityDocument | undefined} */
let facility;
/** @type {Overview | undefined} */
let overview;
let comparedId = "";
/** @type {HTMLDialogElement | undefined} the page of amounts, while it is open */
let amounts;

/** For the controls that are on show only while a facility is open. */
const openFacility = () => required(facility, "the open facility");
const openOverview = () => required(overview, "the open facility");

/** @param {FacilityDocument | undefined} opened */
function open(opened) {
  abandonEditor();
  amounts?.close();
  overview?.close();
  discardRecord();
  toast("");
  for (const name of ["error", "storage"]) part(name).replaceChildren();
  root.removeAttribute("aria-busy");
  control("search").value = "";
  part("examples").toggleAttribute("open", !opened);
  facility = opened;
  overview = facility && new Overview(root, facility, onAnswer);
  showDetails(facility);
  showState(facility);
  comparedId = earlierYear();
  listFacilities();
  if (!facility) return;
  storage.setCurrentId(facility.id);
  facility.addEventListener("change", () => facility === opened && onChange());
  facility.addEventListener("fork", onFork);
  openOverview().refresh();
}

function openCurrent() {
  const id = storage.currentId();
  open(id ? new FacilityDocument(id) : undefined);
}

/** @returns {string} the id of the same facility's latest earlier year, if there is one */
function earlierYear() {
  const { name = "", year = 0 } = facility?.data?.facility ?? {};
  return storage.list().find((other) => other.name === name && other.year && other.year < year)?.id ?? "";
}

function listFacilities() {
  const listed = storage.list();
  showChoices(listed, facility?.id, comparedId);
  const isSound = listed.some(({ id, damaged }) => id === comparedId && !damaged);
  if (overview) overview.compared = isSound ? storage.piecesOf(comparedId) : undefined;
}

function onChange() {
  discardRecord();
  toast("");
  showState(facility);
  openOverview().keepsRecord = true;
  // Behind the editor the figures are hidden, and Python is kept free for the form.
  if (isEditing() || amounts) openOverview().outdate();
  else openOverview().refresh();
}

function onFork() {
  storage.setCurrentId(openFacility().id);
  listFacilities();
  const words = t(
    "Otra pestaña había cambiado esta instalación. Para no perder nada, tus cambios siguen en una copia: tienes las dos en la lista.",
  );
  showError(words);
}

/** @param {Error} [fault] */
function onAnswer(fault) {
  showState(facility);
  if (!fault || core.state === "failed") return;
  const words = t("No se puede calcular esta instalación.");
  const save = button(t("Guardar el archivo"), () => saveFile(openFacility()));
  showError(`${words} ${explain(fault)}`, save, button(t("Borrar la instalación"), ACTIONS.delete));
}

/**
 * @param {string} words
 * @param {...HTMLElement} actions
 */
function showError(words, ...actions) {
  part("error").replaceChildren(alertBox(words, ...actions));
  part("error").scrollIntoView({ block: "nearest" });
}

/** Another tab, or a calculator in this page, has written to the storage. */
function sync() {
  if (!facility || !overview) return openCurrent();
  const [outcome, compared] = [facility.sync(), overview.compared];
  listFacilities();
  showState(facility);
  if (outcome === "changed") {
    abandonEditor();
    amounts?.close();
    discardRecord();
    showDetails(facility);
    toast(t("Se muestran los cambios hechos en otra pestaña."));
  }
  if (outcome !== "changed" && compared === overview.compared) return undefined;
  overview.keepsRecord = false;
  return overview.refresh();
}

/** @param {Source} source */
function edit(source) {
  const [editing, shown] = [openFacility(), openOverview()];
  /** @param {number} index */
  const onClose = async (index) => {
    if (editing !== facility) return;
    const isNew = index >= 0 && !root.querySelector(`#source-${index}`);
    if (isNew) shown.reveal = index;
    await shown.refresh();
    if (document.activeElement === document.body) document.getElementById(`source-${index}-edit`)?.focus();
  };
  openEditor(editing, source, { faulty: shown.isFaulty(source), onClose });
}

async function showAmounts() {
  const { openAmounts } = await import("./amounts.js");
  if (amounts || !facility?.data || !root.isConnected) return;
  const onClose = async () => {
    amounts = undefined;
    if (isEditing()) return;
    await overview?.refresh();
    // The button that opened it may have gone with its notice.
    if (document.activeElement === document.body) ofKind(root.querySelector("[data-action=amounts]"))?.focus();
  };
  toast("");
  amounts = openAmounts(facility, { onEdit: edit, onClose });
}

function openLinkedAmounts() {
  if (location.hash !== "#amounts") return;
  history.replaceState(history.state, "", location.pathname);
  showAmounts();
}

/**
 * Change the list of sources, then put the focus on a control of the source at `index`.
 * @param {(sources: Source[]) => void} change
 * @param {number} index
 * @param {string} action
 */
async function rearrange(change, index, action) {
  openFacility().change(({ sources }) => change(sources));
  openOverview().reveal = index;
  await openOverview().refresh();
  const wanted = [`#source-${index}-${action}:enabled`, `#source-${index}-edit`, "#sources"];
  wanted
    .map((selector) => ofKind(root.querySelector(selector)))
    .find(Boolean)
    ?.focus();
}

/**
 * @param {number} from
 * @param {-1 | 1} step
 */
function move(from, step) {
  if (!openFacility().sources[from + step]) return undefined;
  return rearrange(
    (sources) => sources.splice(from + step, 0, ...sources.splice(from, 1)),
    from + step,
    step < 0 ? "up" : "down",
  );
}

function checkRoom() {
  const most = Number(root.dataset.maxSources);
  if (openFacility().sources.length >= most)
    throw new InputError(plural("El máximo es de {n} fuente.", "El máximo es de {n} fuentes.", most), []);
}

/** @param {Promise<FacilityDocument | undefined>} reading a file, which becomes a new facility */
async function openContent(reading) {
  part("error").replaceChildren();
  try {
    const opened = await reading;
    if (opened) open(opened);
  } catch (error) {
    showError(explain(error));
  }
}

/** @param {HTMLElement} card */
function openExample(card) {
  const read = async () => {
    const response = await fetch(new URL(`examples/${card.dataset.name}.json`, languageRoot));
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return response.arrayBuffer();
  };
  return openContent(readFacility(one(card, "b").textContent, read));
}

function openLinkedExample() {
  const name = new URLSearchParams(location.hash.slice(1)).get("example");
  const card = all(root, "[data-action=example]").find((each) => each.dataset.name === name);
  if (!card) return;
  // A reload must not open it once more.
  history.replaceState(history.state, "", location.pathname);
  openExample(card);
}

/** @satisfies {Record<string, import("./actions.js").Action>} */
const ACTIONS = {
  new() {
    open(FacilityDocument.create(blankFacility()));
    part("name").focus();
  },
  "choose-file": () => part("file").click(),
  example: openExample,
  async "next-year"() {
    const from = openFacility();
    open(await (await import("./amounts.js")).copyForNextYear(from));
    comparedId = from.id;
    listFacilities();
    const year = String(openFacility().data?.facility?.year);
    const words = t("Esta es la copia para {year}, con las cantidades sin confirmar.", { year });
    toast(words, button(t("Poner al día las cantidades"), showAmounts, "link-button"));
    one(part("toast"), "button").focus();
  },
  amounts: showAmounts,
  async "empty-example"() {
    open(await (await import("./amounts.js")).copyEmptied(openFacility()));
    const words = t(
      "Esta copia no tiene las cantidades del ejemplo. Comprueba que sus equipos y combustibles son los tuyos.",
    );
    toast(words, button(t("Escribir mis cantidades"), showAmounts, "link-button"));
    part("name").focus();
  },
  delete() {
    const question = t("¿Borrar esta instalación de este navegador?");
    if (!confirm(question)) return;
    const { id } = openFacility();
    storage.remove(id);
    openCurrent();
    const restore = () => {
      storage.recover(id);
      open(new FacilityDocument(id));
    };
    toast(t("Instalación borrada."), button(t("Deshacer"), restore, "link-button"));
    one(part("toast"), "button").focus();
  },
  undo() {
    openFacility().undo();
    showDetails(facility);
    listFacilities();
  },
  redo() {
    openFacility().redo();
    showDetails(facility);
    listFacilities();
  },
  add() {
    checkRoom();
    edit({ calculator: control("calculator").value, inputs: {}, draft: true });
  },
  edit: (_, index) => edit(openFacility().sources[index]),
  copy(_, index) {
    checkRoom();
    const copy = structuredClone(openFacility().sources[index]);
    if (copy.name) copy.name = t("{name} (copia)", { name: [...copy.name].slice(0, 240).join("") });
    return rearrange((sources) => sources.splice(index + 1, 0, copy), index + 1, "edit");
  },
  up: (_, index) => move(index, -1),
  down: (_, index) => move(index, 1),
  remove(_, index) {
    const done = rearrange(
      (sources) => sources.splice(index, 1),
      Math.min(index, openFacility().sources.length - 2),
      "edit",
    );
    toast(t("Fuente quitada."), button(t("Deshacer"), ACTIONS.undo, "link-button"));
    return done;
  },
  page({ dataset }) {
    openOverview().page = Number(dataset.page);
    return openOverview().refresh();
  },
};

function bindControls() {
  bindActions(root, openOverview, ACTIONS);

  for (const name of ["name", "year", "sector", "regime"]) {
    part(name).addEventListener("input", () => {
      const { value } = control(name);
      openFacility().change(
        (data) => {
          /** @type {Values} */
          const holder = name === "regime" ? data : (data.facility ??= {});
          if (value) holder[name] = name === "year" ? Number(value) : value;
          else delete holder[name];
        },
        name,
        [],
      );
      listFacilities();
    });
  }

  storeIdentification(openFacility);
  part("current").addEventListener("change", () => open(new FacilityDocument(control("current").value)));
  part("compared").addEventListener("change", () => {
    comparedId = control("compared").value;
    listFacilities();
    openOverview().refresh();
  });
  part("search").addEventListener("input", () => {
    Object.assign(openOverview(), { search: control("search").value, page: 0 }).refresh();
  });
  part("file").addEventListener("change", () => openContent(openFile(one(root, "#facility-file", HTMLInputElement))));
}

function unmount() {
  overview?.close();
  discardRecord();
  facility = overview = amounts = undefined;
}

/** @param {AbortSignal} signal */
export async function mount(signal) {
  findFrame();
  mountEditor(signal);
  bindControls();
  followCore(part("core"), () => overview?.refresh(), signal);
  mountKeeping(root, signal);
  addEventListener("isuri:facility", ({ detail }) => open(new FacilityDocument(detail)), { signal });
  addEventListener("hashchange", openLinkedExample, { signal });
  addEventListener("hashchange", openLinkedAmounts, { signal });
  signal.addEventListener("abort", unmount);

  const [editingId, editingIndex] = storage.recall("editing")?.split(" ") ?? [];
  core.start();
  await storage.ready;
  if (signal.aborted) return;
  storage.watch(sync, signal);
  // The reader may have begun a facility meanwhile.
  sync();
  const interrupted = facility?.id === editingId && facility?.sources[Number(editingIndex)];
  // A link to an example or a calculation comes before the edit that a reload cut short.
  if (interrupted && !location.hash.includes("=")) edit(interrupted);
  openLinkedExample();
  if (!isEditing()) openLinkedAmounts();
  root.dataset.started = "";
}
