/** The page's one Python worker: start it, ask it things, and notice when it fails. */

import { build, lang, languageRoot, siteRoot } from "./page.js";

/** A worker that has said nothing for this long while we wait on it is taken for dead. */
const PATIENCE_MS = 30_000;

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
 * @typedef {object} Waiting
 * @property {(value: any) => void} resolve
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

  /** @type {Worker | undefined} */
  #worker;
  /** @type {Map<number, Waiting>} */
  #waiting = new Map();
  #lastId = 0;
  #timer = 0;

  /** Start Python, or start it again after a failure. */
  start() {
    if (this.state === "loading" || this.state === "ready") return;
    this.loaded = 0;
    try {
      this.#worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    } catch (error) {
      this.#fail(String(error));
      return;
    }
    this.#worker.onmessage = (event) => this.#receive(event.data);
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#fail(event.message || "worker.js");
    };
    this.#worker.postMessage({ start: { site: siteRoot.href, parts: build.parts, pyodide: build.pyodide } });
    this.#set("loading");
    this.#watch();
  }

  /**
   * Run a request of `isuri.web`. An answer that is a file comes as `{name, type, content}`.
   * Rejects with InputError for bad input, and with Error when Python fails.
   * @param {string} op such as "calculator.update"
   * @param {object} [data]
   * @param {{content?: ArrayBuffer, onProgress?: (fraction: number) => void}} [options]
   * @returns {Promise<any>}
   */
  ask(op, data = {}, { content, onProgress } = {}) {
    if (this.state === "idle") this.start();
    if (this.state === "failed") return Promise.reject(new Error(this.failure));
    const id = ++this.#lastId;
    const message = JSON.stringify({ op, data, lang, root: languageRoot.pathname });
    return new Promise((resolve, reject) => {
      this.#waiting.set(id, { resolve, reject, onProgress });
      this.#worker.postMessage({ id, message, content });
      if (this.#waiting.size === 1) this.#watch();
    });
  }

  /** @param {any} news */
  #receive(news) {
    const waiting = this.#waiting.get(news.id);
    if (news.fatal) {
      this.#fail(news.fatal);
    } else if (news.loaded !== undefined) {
      this.loaded = news.loaded;
      this.#set(news.ready ? "ready" : "loading");
    } else if (news.progress !== undefined) {
      waiting?.onProgress?.(news.progress);
    } else if (waiting) {
      this.#waiting.delete(news.id);
      settle(waiting, news);
    }
    this.#watch();
  }

  #watch() {
    clearTimeout(this.#timer);
    if (this.state === "loading" || this.#waiting.size) {
      this.#timer = setTimeout(() => this.#fail("timeout"), PATIENCE_MS);
    }
  }

  /** @param {string} failure */
  #fail(failure) {
    clearTimeout(this.#timer);
    this.#worker?.terminate();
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
 * @param {{answer?: string, content?: Uint8Array, crash?: string}} news
 */
function settle(waiting, { answer, content, crash }) {
  if (crash) return waiting.reject(new Error(crash));
  const { value, error, path } = JSON.parse(answer);
  if (error) return waiting.reject(new InputError(error, path));
  return waiting.resolve(content ? { ...value, content } : value);
}

export const core = new Core();
