/** What the worker uses of Pyodide. */

interface PythonFiles {
  open(...given: unknown[]): unknown;
  mkdirTree(path: string): void;
  writeFile(path: string, content: Uint8Array, options: { canOwn: boolean }): void;
}

interface PythonObject<Converted = unknown> {
  toJs(): Converted;
  destroy(): void;
}

type Attempt = PythonObject<[answer: Uint8Array | undefined, download: Uint8Array | undefined, needed: string[]]>;

/** `isuri.web.late_imports`. */
interface LateImports {
  install(): void;
  arrived(): void;
  has_grown(): boolean;
  rehearse(): boolean;
  prepare(door: string): Attempt;
  attempt(message: PythonObject, content: PythonObject | undefined, progress: (fraction: number) => void): Attempt;
}

interface Pyodide {
  FS: PythonFiles;
  pyimport(name: "isuri.web.late_imports"): LateImports;
  toPy(content: Uint8Array): PythonObject;
  makeMemorySnapshot(): Uint8Array<ArrayBuffer>;
}

interface PyodideLoader {
  loadPyodide(options: {
    indexURL: string;
    lockFileContents: { info: object; packages: object };
    env: Record<string, string>;
    fsInit(files: PythonFiles): Promise<void>;
    _makeSnapshot: boolean;
    _loadSnapshot?: Uint8Array;
  }): Promise<Pyodide>;
}

/** What `pyodide.asm.js` leaves in the global scope, for the loader. */
type CreateModule = (settings: object) => Promise<{ API: { rawRun(code: string): [status: number, errors: string] } }>;

type ProgramImports = {
  env: { memory: WebAssembly.Memory; _PyEM_InitTrampoline_js(): void };
  "GOT.mem": Record<"__stack_low" | "__heap_base", WebAssembly.Global<"i32">>;
};
