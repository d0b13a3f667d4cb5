import { defineConfig } from "@playwright/test";
import { chromiumLaunchOptions } from "./scripts/programs.js";

export default defineConfig({
  testDir: "tests/journeys",
  fullyParallel: true,
  workers: 2,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 90_000,
  expect: { timeout: 10_000 },
  use: { launchOptions: chromiumLaunchOptions(), actionTimeout: 10_000, screenshot: "only-on-failure" },
});
