/** `node rollup.mjs ROLLUP`: reads modules and options as JSON, and writes the joined modules likewise. See `rollup.py`. */

import { createRequire } from "node:module";
import { posix } from "node:path";
import { json } from "node:stream/consumers";

const { rollup } = createRequire(import.meta.url)(process.argv[2]);
const { modules, entries, groups, prune } = await json(process.stdin);

const bundle = await rollup({
  input: Object.fromEntries(entries.map((name) => [name, name])),
  treeshake: prune && { tryCatchDeoptimization: false, unknownGlobalSideEffects: false },
  preserveEntrySignatures: "allow-extension",
  logLevel: "silent",
  plugins: [
    {
      name: "given",
      resolveId(name, importer) {
        if (!importer) return name;
        return name.startsWith(".") && posix.join(posix.dirname(importer), name);
      },
      load: (name) => modules[name],
    },
  ],
});
const { output } = await bundle.generate({
  entryFileNames: "[name]",
  chunkFileNames: "[name]",
  manualChunks: (name) => groups[name],
  minifyInternalExports: false,
  hoistTransitiveImports: false,
});
process.stdout.write(JSON.stringify(Object.fromEntries(output.map(({ fileName, code }) => [fileName, code]))));
