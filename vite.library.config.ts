import { defineConfig } from "vite";

/** Builds `tickmark` and `tickmark/testing` together, so that they share one copy of each class. */
export default defineConfig({
  publicDir: false,
  logLevel: "warn",
  build: {
    ssr: true,
    outDir: "dist/library",
    target: "node20",
    rolldownOptions: { input: ["src/library/index.ts", "src/library/testing.ts"] },
  },
});
