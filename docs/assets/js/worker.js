/** Runs the Python core under Pyodide, off the page's thread. `core.js` is its other end. */

import { DownloadError, doorOf, Parts, unpack } from "./parts.js";
import { Snapshot } from "./snapshot.js";

const DOWNLOADED_AT_START = ["wasm", "stdlib", "core"];
const BEAT_MS = 1000;
const LONGEST_START_MS = 10 * 60_000;
const REST_MS = 100;
const LIBRARY = "/lib/python3.13";

/** @type {(news: News) => void} */
const tell = (news) => postMessage(news);

/** @type {Promise<(asked: Asked) => Promise<Outcome>>} */
let started;
/** @type {Parts} */
let parts;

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
    tell({ id, ...(await answer(data)) });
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
 * @param {Promise<Uint8Array | undefined> | undefined} saved a snapshot to start from
 * @returns {Promise<Pyodide>}
 */
async function boot({ site, pyodide: info, touchPoints }, saved) {
  // Pyodide leaves out a feature that crashes iPads. It tells one that poses as a Mac by this, which a worker lacks.
  if (!("maxTouchPoints" in navigator)) Object.defineProperty(navigator, "maxTouchPoints", { value: touchPoints });
  // loadPyodide() waits for ever on a wasm file that fails, and refuses one served with the wrong type.
  // So the files are fetched and checked here, and handed over when it asks for them.
  const module = parts.compile("wasm");
  const archives = Promise.all([parts.fetch("stdlib").then(unpack), parts.fetch("core").then(unpack)]);
  const loading = Promise.all([parts.import("loader"), parts.import("glue")]).then(async ([loader]) => {
    // All that Pyodide fetches is the wasm file and its library's archive. An empty answer serves for both.
    self.fetch = async () => new Response();
    WebAssembly.instantiateStreaming = async (_response, imports) => {
      const instance = module.then((compiled) => WebAssembly.instantiate(compiled, imports));
      return { instance: await instance.catch(halt), module: await module };
    };
    /** @param {Uint8Array} [snapshot] */
    const load = (snapshot) =>
      /** @type {PyodideLoader} */ (loader).loadPyodide({
        indexURL: site,
        lockFileContents: { info, packages: {} },
        _makeSnapshot: true,
        _loadSnapshot: snapshot,
        async fsInit(files) {
          write(files, (await archives.catch(halt)).flat());
          // While Python imports, no timer runs.
          const { open } = files;
          files.open = (...given) => {
            beat();
            return open(...given);
          };
        },
      });
    // Compiling shows no progress, and on a busy machine it is long.
    const until = performance.now() + LONGEST_START_MS;
    const beating = setInterval(
      () => parts.arrived(DOWNLOADED_AT_START) === 1 && performance.now() < until && beat(),
      BEAT_MS,
    );
    const snapshot = await saved;
    return load(snapshot)
      .catch((error) => (snapshot ? load() : Promise.reject(error)))
      .finally(() => clearInterval(beating));
  });
  return (await Promise.all([loading, module, archives]))[0];
}

/**
 * @param {WorkerSettings} settings
 * @returns {typeof started}
 */
async function start(settings) {
  parts = new Parts(settings.site, settings.parts, () => tell({ loaded: parts.arrived(DOWNLOADED_AT_START) }));
  const snapshot = new Snapshot(settings);
  if (settings.afterFailure) await snapshot.discard();
  const pyodide = await boot(settings, snapshot.read());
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
   * @returns {Promise<Outcome>}
   */
  async function run(attempt) {
    const fetched = new Set();
    for (;;) {
      const reply = attempt();
      const [answer, download, needed] = reply.toJs();
      reply.destroy();
      if (answer) return { answer, content: download };
      if (needed.every((part) => fetched.has(part))) return { crash: `a module is missing from ${needed}` };
      await Promise.all(needed.map((part) => fetched.add(part) && need(part)));
    }
  }

  /** Python has seen nothing of the user's. Only such a memory is ever copied, since what is freed stays readable. */
  let isClean = "caches" in self;
  /** @type {Uint8Array<ArrayBuffer> | undefined} */
  let copy;
  function copyMemory() {
    try {
      if (isClean && python.has_grown()) copy = pyodide.makeMemorySnapshot();
    } catch {
      isClean = false;
    }
  }

  let resting = 0;
  /** Storing must not hold up a result. */
  async function rest() {
    copyMemory();
    const made = copy;
    copy = undefined;
    await parts.keep();
    if (made) await snapshot.keep(made);
  }

  return async ({ id, message, content, isExample }) => {
    clearTimeout(resting);
    if (isClean && !isExample) {
      await run(() => python.prepare(doorOf(message)));
      copyMemory();
      isClean = false;
    }
    const outcome = await run(() => {
      const file = content && pyodide.toPy(new Uint8Array(content));
      try {
        return python.attempt(message, file, (progress) => tell({ id, progress }));
      } finally {
        file?.destroy();
      }
    });
    clearTimeout(resting);
    resting = setTimeout(rest, REST_MS);
    return outcome;
  };
}

/**
 * Report a failure that Pyodide would swallow, and leave it waiting until the page ends this worker.
 * @param {unknown} error
 * @returns {Promise<never>}
 */
function halt(error) {
  giveUp(error);
  return new Promise(() => {});
}

/**
 * @param {PythonFiles} files
 * @param {[string, Uint8Array][]} members
 */
function write(files, members) {
  let made;
  for (const [name, content] of members) {
    const path = `${LIBRARY}/${name}`;
    const folder = path.slice(0, path.lastIndexOf("/"));
    if (folder !== made) files.mkdirTree((made = folder));
    files.writeFile(path, content, { canOwn: true });
  }
}
