import { defineConfig } from "vitest/config";

/** Only the tests beside the mutated code count: the server's and the web app's kill nothing. */
export default defineConfig({
  test: {
    include: ["src/{domain,client}/**/*.test.ts"],
    setupFiles: ["scripts/mutation/setup.js"],
    // A mutant that survives pays for every test that reaches it, so each property is tried on only a few cases.
    env: { FUZZ_RUNS: "8" },
    isolate: false,
    cache: false,
    reporters: [{}],
    testTimeout: 10_000,
  },
});
