import { playwright } from "@vitest/browser-playwright";
import { defineConfig } from "vitest/config";
import { chromiumLaunchOptions } from "./scripts/programs.js";

export default defineConfig({
  test: {
    // A test may wait its turn on a small, busy machine. None relies on this to pass.
    testTimeout: 30_000,
    // By default one core is left free, which on a small machine is half of them.
    maxWorkers: "100%",
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["src/**/*.test.ts"],
          exclude: ["**/*.browser.test.ts"],
          isolate: false,
        },
      },
      { extends: true, test: { name: "simulation", include: ["tests/simulation/**/*.test.ts"] } },
      { extends: true, test: { name: "program", include: ["tests/program/**/*.test.ts"] } },
      {
        extends: true,
        optimizeDeps: { include: ["idb", "fractional-indexing"] },
        test: {
          name: "browser",
          include: ["src/**/*.browser.test.ts"],
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            provider: playwright({ launchOptions: chromiumLaunchOptions() }),
            instances: [{ browser: "chromium" }],
          },
        },
      },
    ],
  },
});
