import { chmodSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { defineConfig, type Plugin } from "vite";

/** Bytecode is only for the Node.js that made it. */
const BYTECODE_FOLDER = `bytecode-${process.version}-${process.platform}-${process.arch}`;

/** The task commands load these, and Node.js takes far longer over their hundreds of files than over a few. */
const BUNDLED = [
  "commander",
  "env-paths",
  "fractional-indexing",
  "get-east-asian-width",
  "is-safe-filename",
  "kysely",
  "node-diff3",
  "uuid",
];

/** Not every Node.js that Tickmark runs on can `require` these. */
const ONLY_ES_MODULES = ["csv-parse"];

/** Makes each chunk a function, and saves its bytecode, as src/cli/main.ts expects them. */
const precompile: Plugin = {
  name: "precompile",
  enforce: "post",
  generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== "chunk" || chunk.name === "main") continue;
      chunk.code = `(function (exports, require, __filename) {"use strict";${chunk.code}\n})`;
      const fileName = `${BYTECODE_FOLDER}/${chunk.fileName}.v8`;
      this.emitFile({ type: "asset", fileName, source: bytecodeOf(chunk.code, chunk.fileName) });
    }
    // The rest of the package is ES modules, which start later than CommonJS does.
    this.emitFile({ type: "asset", fileName: "package.json", source: '{ "type": "commonjs" }\n' });
  },
};

/** V8 would compile each function only at its first call. The flag is put back first, since bytecode records it. */
function bytecodeOf(code: string, filename: string): Uint8Array {
  setFlagsFromString("--no-lazy");
  const script = new Script(code, { filename });
  setFlagsFromString("--lazy");
  return script.createCachedData();
}

/** `npm link` sets this once, and each build replaces the file. */
const keepExecutable: Plugin = {
  name: "keep-executable",
  writeBundle: ({ dir }) => chmodSync(`${dir}/main.js`, 0o755),
};

/** Builds the `tickmark` program. */
export default defineConfig({
  publicDir: false,
  logLevel: "warn",
  plugins: [precompile, keepExecutable],
  ssr: { noExternal: [...BUNDLED, ...ONLY_ES_MODULES] },
  build: {
    ssr: true,
    outDir: "dist/cli",
    target: "node20",
    license: { fileName: "licenses.md" },
    rolldownOptions: {
      input: ["src/cli/main.ts", "src/cli/program.ts"],
      output: {
        format: "cjs",
        dynamicImportInCjs: false,
        entryFileNames: "[name].js",
        chunkFileNames: "[name]-[hash].js",
        comments: false,
      },
    },
  },
});
