/** Starts Pyodide from files that are already in hand. The build runs this too, to make the memory that the site ships. */

import { packMemory, readMemory, restoreMemory } from "./memory.js";

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */
/** @typedef {{pyodide: Pyodide, copyMemory: () => Bytes}} Python */

export const LIBRARY = "/lib/python3.13";

const scope = /** @type {{_createPyodideModule: CreateModule}} */ (/** @type {unknown} */ (self));
/** @type {CreateModule | undefined} */
let createModule;

/**
 * @param {object} given
 * @param {PyodideLoader} given.loader imported after `pyodide.asm.js` or beside it
 * @param {object} given.info from Pyodide's lock file
 * @param {Promise<WebAssembly.Module>} given.module
 * @param {Promise<[string, Uint8Array][]>} given.files for Python's library
 * @param {Bytes} [given.memory] to start from. Without it, Python starts from its files
 * @param {Record<string, string>} [given.env] for a start from files
 * @returns {Promise<Python>}
 */
export function startPython({ loader, info, module, files, memory, env = {} }) {
  const saved = memory && readMemory(memory);
  /** @type {ProgramImports} */
  let imports;
  /** @type {import("./memory.js").Layout} */
  let layout;

  const create = (createModule ??= scope._createPyodideModule);
  scope._createPyodideModule = async (settings) => {
    const made = await create(Object.assign(settings, { INITIAL_MEMORY: saved?.size }));
    if (!saved) return made;
    restoreMemory(new Uint8Array(imports.env.memory.buffer), saved, layout);
    // The one word of memory that depends on the browser: how C functions are called, which differs on an iPad.
    imports.env._PyEM_InitTrampoline_js();
    // Its one use is an import that this memory has done, and it would have all of Python's parser compiled.
    made.API.rawRun = () => [0, ""];
    return made;
  };

  return new Promise((resolve, reject) => {
    /**
     * Pyodide would swallow the failure. It is left waiting instead.
     * @param {unknown} error
     * @returns {Promise<never>}
     */
    const halt = (error) => new Promise(() => reject(error));
    // All that Pyodide fetches is the wasm file and its library's archive. An empty answer serves for both.
    self.fetch = async () => new Response();
    WebAssembly.instantiateStreaming = async (_response, given) => {
      imports = /** @type {ProgramImports} */ (given);
      const instance = module.then((compiled) => WebAssembly.instantiate(compiled, given));
      return { instance: await instance.catch(halt), module: await module };
    };
    const loading = loader.loadPyodide({
      indexURL: new URL(".", location.href).href,
      lockFileContents: { info, packages: {} },
      env,
      _makeSnapshot: true,
      _loadSnapshot: saved?.header,
      async fsInit(system) {
        const { __stack_low, __heap_base } = imports["GOT.mem"];
        const unused = new Uint32Array(imports.env.memory.buffer.slice(0, __stack_low.value));
        layout = { unused, heapAt: __heap_base.value };
        write(system, await files.catch(halt));
      },
    });
    loading.then(
      (pyodide) => resolve({ pyodide, copyMemory: () => packMemory(pyodide.makeMemorySnapshot(), layout) }),
      reject,
    );
  });
}

/**
 * @param {PythonFiles} system
 * @param {[string, Uint8Array][]} members
 */
export function write(system, members) {
  let made;
  for (const [name, content] of members) {
    const path = `${LIBRARY}/${name}`;
    const folder = path.slice(0, path.lastIndexOf("/"));
    if (folder !== made) system.mkdirTree((made = folder));
    system.writeFile(path, content, { canOwn: true });
  }
}
