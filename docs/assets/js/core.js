/** The page's one Python worker: start it, ask it things, and notice when it fails. */

import { build, lang, languageRoot, siteRoot, t } from "./page.js";
import { versions } from "./versions.js";

/** A worker that has said nothing for this long while we wait on it is taken for dead. */
const PATIENCE_MS = 30_000;
/** The silence may have been the page's own, as when the device slept. The worker gets this long to speak again. */
const WAKING_MS = 3_000;
/** An idle worker takes a request at once. A browser that ends a worker tells nobody, so this is how we learn it. */
const IDLE_PATIENCE_MS = 4_000;

/** Input that the core refused. The message is in the page's language. */
export class InputError extends Error {
  /**
   * @param {string} message
   * @param {(string | number)[]} path
   */
  constructor(message, path) {
    super(message);
    this.path = path;
  }
}

/**
 * @param {unknown} thrown
 * @returns {Error}
 */
export function asError(thrown) {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}

/**
 * @typedef {object} Waiting
 * @property {Asked} request
 * @property {boolean} [taken] whether the worker has said that it has the request
 * @property {(value: unknown) => void} resolve
 * @property {(error: Error) => void} reject
 * @property {(fraction: number) => void} [onProgress]
 */

/** Fires `change` whenever `state` or `loaded` changes. */
class Core extends EventTarget {
  /** @type {"idle" | "loading" | "ready" | "failed"} */
  state = "idle";
  /** How much of the runtime has arrived, from 0 to 1. */
  loaded = 0;
  /** Why it failed, in technical words. */
  failure = "";
  /**
   * Why it failed, as the user needs to know it. `stale` is a download that failed because this page's version is gone.
   * @type {"download" | "stale" | "browser" | "stopped" | undefined}
   */
  cause;

  /** @type {Worker | undefined} */
  #worker;
  /** @type {Map<number, Waiting>} */
  #waiting = new Map();
  #lastId = 0;
  #timer = 0;

  /** Start Python, or start it again after a failure. */
  start() {
    if (this.state === "loading" || this.state === "ready") return;
    this.#launch();
  }

  /** Have the worker's thread waiting. It fetches none of Python until `start`. */
  prepare() {
    try {
      this.#worker ??= new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    } catch (error) {
      this.#fail("browser", String(error));
      return;
    }
    this.#worker.onmessage = (event) => this.#receive(event.data);
    this.#worker.onerror = (event) => {
      event.preventDefault();
      // Only a script that could not be loaded gives no message.
      if (event.message) this.#fail(this.#fault(), event.message);
      else this.#fail("download", "worker.js");
    };
  }

  #launch() {
    this.loaded = 0;
    this.prepare();
    if (!this.#worker) return;
    const { parts, pyodide } = build;
    // If Python itself has failed, its snapshot may be why.
    const afterFailure = this.cause === "browser" || this.cause === "stopped";
    const touchPoints = navigator.maxTouchPoints;
    this.#worker.postMessage({ start: { site: siteRoot.href, parts, pyodide, touchPoints, afterFailure } });
    for (const { request } of this.#waiting.values()) this.#worker.postMessage(request);
    this.#set("loading");
    this.#watch();
  }

  /**
   * Run a request of `isuri.web`. An answer that is a file comes as `{name, type, content}`.
   * Rejects with InputError for bad input or a part that cannot be fetched, and with Error when Python fails.
   * @template {keyof Answers} Op
   * @param {Op} op such as "calculator.update"
   * @param {object} [data]
   * @param {{content?: ArrayBuffer, onProgress?: (fraction: number) => void, isExample?: boolean, written?: Record<string, string>}} [options]
   *   `written` has more fields of `data`, as JSON, which spares writing a large facility out again
   * @returns {Promise<Answers[Op]>}
   */
  ask(op, data = {}, { content, onProgress, isExample, written = {} } = {}) {
    if (this.state === "idle") this.start();
    if (this.state === "failed") return Promise.reject(new Error(this.failure));
    const id = ++this.#lastId;
    const fields = Object.entries(written).map(([name, json]) => `"${name}":${json}`);
    const all = [JSON.stringify(data).slice(1, -1), ...fields].filter(Boolean).join(",");
    const message = `${JSON.stringify({ op, lang, root: languageRoot.pathname }).slice(0, -1)},"data":{${all}}}`;
    return new Promise((resolve, reject) => {
      const request = { id, message, content, isExample };
      this.#waiting.set(id, {
        request,
        resolve: (value) => resolve(/** @type {Answers[Op]} */ (value)),
        reject,
        onProgress,
      });
      this.#worker?.postMessage(request);
      if (this.#waiting.size === 1) this.#watch();
    });
  }

  /** @param {News} news */
  #receive(news) {
    if ("fatal" in news) {
      this.#fail(news.download ? "download" : this.#fault(), news.fatal);
      return;
    }
    if ("ready" in news) {
      this.loaded = 1;
      this.#set("ready");
    } else if ("loaded" in news) {
      this.loaded = news.loaded;
      if (this.state === "loading") this.#set("loading");
    } else if ("id" in news) {
      const waiting = this.#waiting.get(news.id);
      if ("taken" in news) {
        if (waiting) waiting.taken = true;
      } else if ("progress" in news) {
        waiting?.onProgress?.(news.progress);
      } else if (waiting) {
        this.#waiting.delete(news.id);
        settle(waiting, news);
      }
    }
    this.#watch();
  }

  #watch() {
    clearTimeout(this.#timer);
    /** @param {Core["cause"]} cause */
    const giveUp = (cause) => () => {
      this.#timer = setTimeout(() => this.#fail(cause, "timeout"), WAKING_MS);
    };
    if (this.state === "loading") {
      this.#timer = setTimeout(giveUp(this.loaded < 1 ? "download" : "stopped"), PATIENCE_MS);
    } else if ([...this.#waiting.values()].some(({ taken }) => taken)) {
      this.#timer = setTimeout(giveUp("stopped"), PATIENCE_MS);
    } else if (this.#waiting.size) {
      this.#timer = setTimeout(() => {
        this.#end();
        this.#launch();
      }, IDLE_PATIENCE_MS);
    }
  }

  #end() {
    if (this.#worker) Object.assign(this.#worker, { onmessage: null, onerror: null }).terminate();
    this.#worker = undefined;
  }

  /** @returns {Core["cause"]} what an error in the worker means now */
  #fault() {
    return this.state === "ready" ? "stopped" : "browser";
  }

  /**
   * @param {Core["cause"]} cause
   * @param {string} failure
   */
  async #fail(cause, failure) {
    clearTimeout(this.#timer);
    this.#end();
    // Until the cause is known, requests wait as they do for a start.
    this.state = "loading";
    this.cause = cause === "download" && (await versions.check()) ? "stale" : cause;
    clearTimeout(this.#timer);
    this.failure = failure;
    this.#set("failed");
    for (const waiting of this.#waiting.values()) waiting.reject(new Error(failure));
    this.#waiting.clear();
  }

  /** @param {Core["state"]} state */
  #set(state) {
    this.state = state;
    this.dispatchEvent(new Event("change"));
  }
}

/**
 * @param {Waiting} waiting
 * @param {Outcome} outcome
 */
async function settle(waiting, outcome) {
  if ("missing" in outcome)
    return waiting.reject(new InputError(`${await adviceOnMissingPart()} (${outcome.missing})`, []));
  if ("crash" in outcome) return waiting.reject(new Error(outcome.crash));
  const { answer, content } = outcome;
  const { value, error, path } = JSON.parse(answer);
  if (error) return waiting.reject(new InputError(error, path));
  return waiting.resolve(content ? { ...value, content } : value);
}

/** @returns {Promise<string>} */
async function adviceOnMissingPart() {
  versions.postponed = undefined;
  if (await versions.check()) {
    return t("Para esto hace falta la versión nueva del sitio. Pulsa «Actualizar» y vuelve a intentarlo.");
  }
  return t(
    "No se ha podido descargar una parte del programa que hace falta para esto. Comprueba la conexión y vuelve a intentarlo.",
  );
}

export const core = new Core();
