/** Runs the Python core under Pyodide, off the page's thread. `core.js` is its other end. */

import { DownloadError, Parts, unpack } from "./parts.js";

const DOWNLOADED_AT_START = ["wasm", "stdlib", "core"];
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

/**
 * @param {WorkerSettings} settings
 * @returns {typeof started}
 */
async function start({ site, parts: manifest, pyodide: info }) {
  parts = new Parts(site, manifest, () => tell({ loaded: parts.arrived(DOWNLOADED_AT_START) }));
  // loadPyodide() waits for ever on a wasm file that fails, and refuses one served with the wrong type.
  // So the files are fetched and checked here, and handed over when it asks for them.
  const module = parts.compile("wasm");
  const archives = Promise.all([parts.fetch("stdlib").then(unpack), parts.fetch("core").then(unpack)]);
  const loading = Promise.all([parts.import("loader"), parts.import("glue")]).then(([loader]) => {
    const { loadPyodide } = /** @type {PyodideLoader} */ (loader);
    // All that Pyodide fetches is the wasm file and its library's archive. An empty answer serves for both.
    self.fetch = async () => new Response();
    WebAssembly.instantiateStreaming = async (_response, imports) => {
      const instance = module.then((compiled) => WebAssembly.instantiate(compiled, imports));
      return { instance: await instance.catch(halt), module: await module };
    };
    return loadPyodide({
      indexURL: site,
      lockFileContents: { info, packages: {} },
      fsInit: async (files) => write(files, (await archives.catch(halt)).flat()),
    });
  });
  const [pyodide] = await Promise.all([loading, module, archives]);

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

  return async ({ id, message, content }) => {
    const fetched = new Set();
    for (;;) {
      const file = content && pyodide.toPy(new Uint8Array(content));
      let reply;
      try {
        reply = python.attempt(message, file, (progress) => tell({ id, progress }));
      } finally {
        file?.destroy();
      }
      const [answer, download, needed] = reply.toJs();
      reply.destroy();
      // Storing the runtime must not hold up the first result.
      setTimeout(() => parts.keep());
      if (answer) return { answer, content: download };
      if (needed.every((part) => fetched.has(part))) return { crash: `a module is missing from ${needed}` };
      await Promise.all(needed.map((part) => fetched.add(part) && need(part)));
    }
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
