/** Offline use, and news of a later version. `partials/offline.html` holds the markup. */

import { asError, core } from "./core.js";
import { MismatchError, removeCopy, saveCopy, savedCopy, startServiceWorker } from "./offline-copy.js";
import { all, build, byId, element, one, t } from "./page.js";
import { reloadWithWork, restoreWork } from "./typed-work.js";
import { versions } from "./versions.js";
import { onEachPage } from "./visit.js";

const CHECK_AFTER_MS = 500;
const CHECK_EVERY_MS = 30 * 60_000;

const panel = byId("offline");
const notice = byId("new-version");
const toggle = one(panel, "button");
const size = `${panel.dataset.megabytes} MB`;

/** What the panel says in each state, and its button. */
const STATES = {
  off: [
    t("Guarda todo el sitio en este navegador, con su buscador y sus calculadoras. Ocupa {size}.", { size }),
    t("Usar sin conexión"),
  ],
  saving: [t("Guardando el sitio…"), t("Cancelar")],
  on: [t("El sitio está guardado en este navegador ({size}) y funciona sin conexión.", { size }), t("Borrar la copia")],
};

/** @type {AbortController | undefined} */
let saving;

/**
 * @param {keyof typeof STATES} state
 * @param {string} [words] in place of the state's own
 */
function show(state, words = STATES[state][0]) {
  panel.dataset.state = state;
  toggle.textContent = STATES[state][1];
  const status = one(panel, "[role=status]");
  if (status.textContent !== words) status.textContent = words;
  for (const progress of all(document, ".offline-progress")) progress.hidden = state !== "saving";
}

/**
 * @param {number} done
 * @param {number} total
 */
function showProgress(done, total) {
  for (const progress of all(document, ".offline-progress")) {
    one(progress, "progress", HTMLProgressElement).value = done / total;
    one(progress, "span").textContent = `${Math.floor(done / 1e6)} / ${Math.ceil(total / 1e6)} MB`;
  }
}

/** @returns {Promise<string | undefined>} what went wrong and what to do, if the copy was not saved */
async function save() {
  const { signal } = (saving = new AbortController());
  showProgress(0, Number(panel.dataset.megabytes) * 1e6);
  show("saving");
  let fault;
  try {
    await caches.keys();
    await startServiceWorker();
    await saveCopy(showProgress, signal);
  } catch (thrown) {
    const error = asError(thrown);
    fault = signal.aborted ? t("Se ha cancelado la descarga.") : advice(error);
    const unwanted = signal.aborted || error.name === "QuotaExceededError";
    if (unwanted && !(await savedCopy()).id) await removeCopy().catch(() => {});
  }
  saving = undefined;
  show((await savedCopy()).id ? "on" : "off", fault);
  return fault;
}

/**
 * @param {Error} error
 * @returns {string}
 */
function advice(error) {
  if (!isSecureContext) {
    return t("El uso sin conexión solo es posible si el sitio se abre con HTTPS.");
  }
  if (error.name === "QuotaExceededError") {
    return t("No hay espacio para guardar el sitio. Libera {size} y vuelve a intentarlo.", { size });
  }
  if (!navigator.serviceWorker || ["SecurityError", "NotSupportedError"].includes(error.name)) {
    return t(
      "El navegador no deja guardar el sitio. Permite que guarde datos, o sal de la navegación privada. Con conexión todo funciona igual.",
    );
  }
  if (error instanceof MismatchError) {
    return t(
      "Falta un archivo del sitio o está dañado ({file}). Puede que se esté publicando otra versión: vuelve a intentarlo en unos minutos.",
      { file: error.message },
    );
  }
  return t("La descarga se ha cortado. Comprueba la conexión y vuelve a intentarlo: seguirá donde se quedó.");
}

async function onToggle() {
  if (saving) {
    saving.abort();
  } else if (panel.dataset.state === "on") {
    await removeCopy();
    show("off");
  } else {
    // Asks the browser not to evict the copy when it runs short of space. It works without, too.
    navigator.storage?.persist().catch(() => {});
    await save();
  }
}

async function onVersionKnown() {
  if (!versions.outdated) {
    notice.replaceChildren();
    // A forced reload has passed the copy by.
    const { id } = await savedCopy();
    if (id && id !== build.id && !saving) await save();
  } else if (versions.published !== versions.postponed) {
    announce();
  }
}

function announce() {
  if (notice.firstElementChild) return;
  notice.append(byId("new-version-notice", HTMLTemplateElement).content.cloneNode(true));
  one(notice, "[name=update]").addEventListener("click", update);
  one(notice, "[name=later]").addEventListener("click", () => {
    versions.postponed = versions.published;
    notice.replaceChildren();
  });
}

/** An offline copy is brought up to date first, since the page is about to be loaded from it. */
async function update() {
  announce();
  if (saving) return;
  notice.querySelector(".calc-failure")?.remove();
  const { id } = await savedCopy();
  const fault = id ? id !== versions.published && (await save()) : await unreachable();
  if (fault) notice.querySelector("p")?.after(element("p", { class: "calc-failure" }, fault));
  else reloadWithWork();
}

/** @returns {Promise<string | undefined>} advice, if a reload would end on the browser's error page */
async function unreachable() {
  const response = await fetch(location.href, { cache: "reload" }).catch(() => undefined);
  if (response?.ok) return undefined;
  return t("No se ha podido cargar la versión nueva de esta página. Comprueba la conexión y vuelve a intentarlo.");
}

async function start() {
  document.documentElement.dataset.scripts = "running";
  restoreWork();
  show("off");
  panel.hidden = false;
  toggle.addEventListener("click", onToggle);
  versions.addEventListener("change", onVersionKnown);
  versions.addEventListener("update", update);
  // Without an offline copy too, the service worker spares the next page from fetching the runtime's scripts.
  core.addEventListener(
    "change",
    () => core.state === "ready" && setTimeout(() => startServiceWorker().catch(() => {}), 100),
  );

  const check = () => document.hidden || versions.check();
  addEventListener("online", check);
  document.addEventListener("visibilitychange", check);
  setInterval(check, CHECK_EVERY_MS);

  const { id, begun } = await savedCopy();
  if (id) show("on");
  // The reader left a page while it was saving.
  else if (begun && navigator.onLine) save();
  onEachPage(async (signal) => {
    // While Python is starting, the connection and the processor are its alone.
    await new Promise((resolve) => setTimeout(resolve, CHECK_AFTER_MS));
    while (core.state === "loading")
      await new Promise((resolve) => core.addEventListener("change", resolve, { once: true }));
    if (!signal.aborted) check();
  });
}

start();
