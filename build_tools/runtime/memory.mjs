/** `node memory.mjs FOLDER`: start Python from the files that `memory.py` has put there, and save its memory beside them. */

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";

const { argv, exit } = process;
const folder = argv[2];
const read = (name) => readFileSync(join(folder, name));
const load = (name) => import(pathToFileURL(join(folder, name)));
const library = join(folder, "library");
const files = readdirSync(library, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => relative(library, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
  .sort()
  .map((name) => [name, read(`library/${name}`)]);

// Pyodide is to take this for a worker, and to learn nothing of the machine or the moment, so that builds are equal.
new Response(); // Node loads this class on first use, and needs its own globals for that.
const worker = {
  self: globalThis,
  WorkerGlobalScope: { [Symbol.hasInstance]: () => true },
  location: new URL("file:///"),
  navigator: { userAgent: "" },
  crypto: { getRandomValues: (bytes) => bytes.fill(1) },
  performance: { now: () => 0 },
  process: undefined,
};
for (const [name, value] of Object.entries(worker)) Object.defineProperty(globalThis, name, { value });
Date.now = () => 0;

let program;
const { instantiate } = WebAssembly;
WebAssembly.instantiate = async (module, imports) => {
  const instance = await instantiate(module, imports);
  if (imports?.env) program = instance.exports;
  return instance;
};

await load("pyodide.asm.js");
const { LIBRARY, startPython } = await load("python.js");
const { pyodide, copyMemory } = await startPython({
  loader: await load("pyodide.js"),
  info: JSON.parse(read("info.json")),
  module: WebAssembly.compile(read("pyodide.asm.wasm")),
  files: Promise.resolve(files),
  env: { PYTHONNODEBUGRANGES: "1" },
});
const heap = () => pyodide._module.HEAPU8;
const word = (address) => pyodide._module.HEAPU32[address / 4];
const python = (code) => pyodide.runPython(code).toJs();

/** What has been freed would be downloaded too. So all the gaps in the heap are taken, zeroed and given back. */
function clearFreed() {
  const { malloc, free } = program;
  const end = heap().findLastIndex(Boolean);
  const taken = [];
  for (let size = 1 << 16; size > 8; ) {
    const start = malloc(size);
    heap().fill(0, start, start + size);
    if (start + size < end) taken.push(start);
    else {
      free(start);
      size -= size > 256 ? size / 2 : 8;
    }
  }
  for (const start of taken) free(start);
}

/** Modules that are built into the program as bytecode, and are imported already. */
function frozenModules() {
  const codes = python(`import _imp, sys
[bytes(_imp.find_frozen(name, withdata=True)[0]) for name in _imp._frozen_module_names() if name in sys.modules]`);
  return codes.map((code) => {
    const start = Buffer.from(heap().buffer).indexOf(code);
    return [start, start + code.length];
  });
}

/**
 * Each table is a capsule, whose third word points to a name and two indexes. An index has 256 rows of two words: where
 * a run of 16-bit codes is, and its first and last column. See `Modules/cjkcodecs/cjkcodecs.h` in CPython.
 */
function eastAsianTables() {
  const capsules = python(`modules = [vars(__import__(f"_codecs_{region}")) for region in "cn hk jp kr tw".split()]
[id(names[name]) for names in modules for name in names if name.startswith("__map_") and "pair" not in name]`);
  return capsules
    .flatMap((capsule) => [4, 8].map((field) => word(word(capsule + 8) + field)).filter(Boolean))
    .flatMap((index) => Array.from({ length: 256 }, (_, row) => [word(index + 8 * row), word(index + 8 * row + 4)]))
    .filter(([start]) => start)
    .map(([start, columns]) => [start, start + 2 * (((columns >> 8) & 255) - (columns & 255) + 1)]);
}

const imported = python(read("prepare.py").toString()).map((path) => path.replace(`${LIBRARY}/`, ""));
clearFreed();
writeFileSync(join(folder, "memory"), copyMemory());
writeFileSync(
  join(folder, "found.json"),
  JSON.stringify({ imported, unused: [...frozenModules(), ...eastAsianTables()] }),
);
// Pyodide holds a message channel open.
exit();
