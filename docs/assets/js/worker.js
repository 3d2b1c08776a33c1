/** Runs the Python core under Pyodide, off the page's thread. `core.js` is its other end. */

import { DownloadError, doorOf, inflate, Parts, unpack } from "./parts.js";
import { startPython, write } from "./python.js";
import { Snapshot } from "./snapshot.js";

const BEAT_MS = 1000;
const LONGEST_START_MS = 10 * 60_000;
const REST_MS = 100;
const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

/** @type {(news: News) => void} */
const tell = (news) => postMessage(news);

/** @type {Promise<(asked: Asked) => Promise<void>>} */
let started;
/** @type {Parts} */
let parts;
/** The parts whose arrival is shown as the start's progress. */
const awaited = ["wasm", "core"];

/** @param {MessageEvent<{start: WorkerSettings} | Asked>} event */
self.onmessage = async ({ data }) => {
  if ("start" in data) {
    started = start(data.start);
    started.then(() => tell({ ready: true }), giveUp);
    return;
  }
  const { id } = data;
  tell({ id, taken: true });
  parts.expect(data.message);
  const answer = await started.catch(() => undefined);
  if (!answer) return;
  try {
    await answer(data);
  } catch (error) {
    if (error instanceof DownloadError) tell({ id, missing: error.message });
    else if (error instanceof Error && error.name === "PythonError")
      tell({ id, crash: error.message.trim().split("\n").at(-1) ?? "" });
    else giveUp(error);
  }
};

/** @param {unknown} error */
function giveUp(error) {
  // Emscripten throws objects that have a message and are no Error.
  const fatal = String(error instanceof Object && "message" in error ? error.message : error);
  tell({ fatal, download: error instanceof DownloadError });
}

let lastBeat = 0;

/** The page takes a long silence for a dead worker. */
function beat() {
  if (performance.now() - lastBeat < BEAT_MS) return;
  lastBeat = performance.now();
  tell({ alive: true });
}

/**
 * @param {WorkerSettings} settings
 * @param {Promise<Uint8Array<ArrayBuffer> | undefined>} snapshot this device's own memory, if it has one
 * @returns {Promise<import("./python.js").Python>}
 */
async function boot({ pyodide: info, touchPoints }, snapshot) {
  // Pyodide leaves out a feature that crashes iPads. It tells one that poses as a Mac by this, which a worker lacks.
  if (!("maxTouchPoints" in navigator)) Object.defineProperty(navigator, "maxTouchPoints", { value: touchPoints });
  // loadPyodide() waits for ever on a wasm file that fails, and refuses one served with the wrong type.
  // So the files are fetched and checked here, and handed over when it asks for them.
  const module = parts.compile("wasm");
  const files = parts.fetch("core").then(unpack);
  const scripts = Promise.all([parts.import("loader"), parts.import("glue")]);
  /** @param {Uint8Array<ArrayBuffer> | Promise<Uint8Array<ArrayBuffer>>} bytes */
  const startFrom = async (bytes) => {
    const [[loader], memory] = await Promise.all([scripts, bytes]);
    return startPython({ loader: /** @type {PyodideLoader} */ (loader), info, module, files, memory });
  };
  const fromShipped = () => {
    awaited.push("memory");
    return startFrom(parts.fetch("memory").then(inflate));
  };
  const starting = snapshot.then((own) => (own ? startFrom(own).catch(fromShipped) : fromShipped()));
  // Compiling shows no progress, and on a busy machine it is long.
  const until = performance.now() + LONGEST_START_MS;
  const beating = setInterval(() => parts.arrived(awaited) === 1 && performance.now() < until && beat(), BEAT_MS);
  const [python] = await Promise.all([starting, module, files, scripts]).finally(() => clearInterval(beating));
  // While Python imports, no timer runs.
  const { FS } = python.pyodide;
  const { open } = FS;
  FS.open = (...given) => {
    beat();
    return open(...given);
  };
  return python;
}

/**
 * @param {WorkerSettings} settings
 * @returns {typeof started}
 */
async function start(settings) {
  parts = new Parts(settings.site, settings.parts, () => tell({ loaded: parts.arrived(awaited) }));
  const snapshot = new Snapshot(settings);
  if (settings.afterFailure) await snapshot.discard();
  const { pyodide, copyMemory } = await boot(settings, snapshot.read());
  const python = pyodide.pyimport("isuri.web.late_imports");
  python.install();

  /** @type {Map<string, Promise<void>>} */
  const late = new Map();
  /** @param {string} part */
  const install = async (part) => {
    write(pyodide.FS, await parts.take(part).then(unpack));
    python.arrived();
  };
  /** @param {string} part */
  const need = (part) => {
    if (!late.has(part))
      late
        .set(part, install(part))
        .get(part)
        ?.catch(() => late.delete(part));
    return late.get(part);
  };

  /**
   * @param {() => Attempt} attempt
   * @param {(outcome: Outcome) => void} [done] called at once. A promise would settle after all the waiting requests
   */
  async function run(attempt, done) {
    const fetched = new Set();
    for (;;) {
      const reply = attempt();
      const [answer, download, needed] = reply.toJs();
      reply.destroy();
      if (answer) return done?.({ answer: decoder.decode(answer), content: download });
      if (needed.every((part) => fetched.has(part))) return done?.({ crash: `a module is missing from ${needed}` });
      await Promise.all(needed.map((part) => fetched.add(part) && need(part)));
    }
  }

  /** Python has seen nothing of the user's. Only such a memory is ever copied, since what is freed stays readable. */
  let isClean = "caches" in self;
  /** @type {Uint8Array<ArrayBuffer> | undefined} */
  let copy;
  function copyIfWorthIt() {
    try {
      if (isClean && python.has_grown()) copy = copyMemory();
    } catch {
      isClean = false;
    }
  }

  let resting = 0;
  /** While the reader reads. It goes in short steps, and a request puts off the next. */
  async function rest() {
    const kept = parts.keep();
    if (isClean && python.rehearse()) {
      resting = setTimeout(rest);
      return;
    }
    copyIfWorthIt();
    const made = copy;
    copy = undefined;
    await kept;
    if (made) await snapshot.keep(made);
  }

  return async ({ id, message, content, isExample }) => {
    clearTimeout(resting);
    if (isClean && !isExample) {
      await run(() => python.prepare(doorOf(message)));
      copyIfWorthIt();
      isClean = false;
    }
    const attempt = () => {
      const text = pyodide.toPy(encoder.encode(message));
      const file = content && pyodide.toPy(new Uint8Array(content));
      try {
        return python.attempt(text, file, (progress) => tell({ id, progress }));
      } finally {
        text.destroy();
        file?.destroy();
      }
    };
    await run(attempt, (outcome) => tell({ id, ...outcome }));
    clearTimeout(resting);
    resting = setTimeout(rest, REST_MS);
  };
}
