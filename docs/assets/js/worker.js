/** Runs the Python core under Pyodide, off the page's thread. `core.js` is its other end. */

/** @typedef {{site: string, pyodide: object, parts: Record<string, {path: string, size: number}>}} Start */

const DOWNLOADED_AT_START = ["wasm", "stdlib", "core"];

/** @type {Promise<(message: string, content: ArrayBuffer | undefined, id: number) => object>} */
let started;

self.onmessage = async ({ data }) => {
  if (data.start) {
    started = start(data.start);
    started.then(() => postMessage({ loaded: 1, ready: true }), giveUp);
    return;
  }
  const answer = await started.catch(() => undefined);
  if (!answer) return;
  try {
    postMessage({ id: data.id, ...answer(data.message, data.content, data.id) });
  } catch (error) {
    if (error.name === "PythonError") postMessage({ id: data.id, crash: error.message.trim().split("\n").at(-1) });
    else giveUp(error);
  }
};

/** @param {unknown} error */
function giveUp(error) {
  postMessage({ fatal: String(error) });
}

/** @param {Start} settings */
async function start({ site, parts, pyodide: info }) {
  const url = (part) => new URL(parts[part].path, site).href;
  const total = DOWNLOADED_AT_START.reduce((sum, part) => sum + parts[part].size, 0);
  let arrived = 0;
  const count = (bytes) => postMessage({ loaded: (arrived += bytes) / total });
  const [wasm, stdlib, core] = DOWNLOADED_AT_START.map((part) => download(url(part), parts[part].size, count));

  // loadPyodide() waits for ever on a wasm file that fails, and refuses one served with the wrong type.
  // So the files are fetched and checked here, and handed over when it asks for them.
  const [module, library, coreArchive, { loadPyodide }] = await Promise.all([
    wasm.then((bytes) => WebAssembly.compile(bytes)),
    stdlib,
    core,
    import(url("loader")),
    import(url("glue")),
  ]);
  self.fetch = async (asked) => new Response(String(asked) === url("stdlib") ? library : null);
  WebAssembly.instantiateStreaming = async (_response, imports) => ({
    module,
    instance: await WebAssembly.instantiate(module, imports).catch(giveUp),
  });
  const pyodide = await loadPyodide({
    indexURL: new URL("./", url("wasm")).href,
    stdLibURL: url("stdlib"),
    lockFileContents: { info, packages: {} },
  });

  pyodide.unpackArchive(coreArchive, "zip", { extractDir: pyodide.runPython("import sys; sys.path[-1]") });
  pyodide.pyimport("isuri.web.late_imports").install((part) => fetchLate(pyodide, url(part), parts[part].size));
  const { handle } = pyodide.pyimport("isuri.web");
  const toBytes = pyodide.runPython("lambda buffer: buffer.to_bytes() if buffer else b''");

  return (message, content, id) => {
    const bytes = toBytes(content && new Uint8Array(content));
    const reply = handle(message, bytes, (progress) => postMessage({ id, progress }));
    const [answer, file] = reply.toJs();
    reply.destroy();
    bytes.destroy();
    return { answer, content: file };
  };
}

/**
 * @param {string} url
 * @param {number} size the file's true size, by which one cut short is told
 * @param {(bytes: number) => void} count
 * @returns {Promise<Uint8Array>}
 */
async function download(url, size, count) {
  const name = url.split("/").at(-1);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${name}: HTTP ${response.status}`);
  const bytes = new Uint8Array(size);
  let filled = 0;
  for (const reader = response.body.getReader(); ; ) {
    const { done, value } = await reader.read();
    if (done) break;
    if (filled + value.length <= size) bytes.set(value, filled);
    filled += value.length;
    count(value.length);
  }
  if (filled !== size) throw new Error(`${name}: ${filled} / ${size} B`);
  return bytes;
}

/**
 * Fetch an archive in the middle of a Python `import`, which cannot wait for a promise.
 * @param {any} pyodide
 * @param {string} url
 * @param {number} size
 * @returns {string} its path in Python's file system
 */
function fetchLate(pyodide, url, size) {
  const path = `/lib/${url.split("/").at(-1)}`;
  if (!pyodide.FS.analyzePath(path).exists) {
    const request = new XMLHttpRequest();
    request.open("GET", url, false);
    request.responseType = "arraybuffer";
    request.send();
    if (request.status !== 200 || request.response.byteLength !== size) throw new Error(`${path}: HTTP ${request.status}`);
    pyodide.FS.writeFile(path, new Uint8Array(request.response));
  }
  return path;
}
