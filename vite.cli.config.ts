import { defineConfig } from "vite";

/** Builds the `tickmark` program. Its dependencies stay in node_modules. */
export default defineConfig({
  publicDir: false,
  logLevel: "warn",
  build: { ssr: "src/cli/main.ts", outDir: "dist/cli", target: "node20" },
});
