import { defineConfig, type Plugin } from "vite";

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

/** Tells Node.js that the program's folder, unlike the rest of the package, is CommonJS. */
const markAsCommonJs: Plugin = {
  name: "mark-as-commonjs",
  generateBundle() {
    this.emitFile({ type: "asset", fileName: "package.json", source: '{ "type": "commonjs" }\n' });
  },
};

/** Builds the `tickmark` program. Starting is most of a command's time, and CommonJS starts sooner than ES modules. */
export default defineConfig({
  publicDir: false,
  logLevel: "warn",
  plugins: [markAsCommonJs],
  ssr: { noExternal: [...BUNDLED, ...ONLY_ES_MODULES] },
  build: {
    ssr: "src/cli/main.ts",
    outDir: "dist/cli",
    target: "node20",
    license: { fileName: "licenses.md" },
    rolldownOptions: {
      output: {
        format: "cjs",
        entryFileNames: "[name].js",
        chunkFileNames: "assets/[name]-[hash].js",
        comments: false,
      },
    },
  },
});
