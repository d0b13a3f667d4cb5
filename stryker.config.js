/** `npm run test:mutation`. Add `-- --force` to run every mutant again, changed or not. */
export default {
  mutate: ["src/{domain,client}/**/*.ts", "!**/*.test.ts"],
  plugins: ["./scripts/mutation/runner.js"],
  testRunner: "warm-vitest",
  vitest: { configFile: "scripts/mutation/vitest.config.js", related: false },
  ignorePatterns: ["/*", "!/src", "!/scripts", "!/package.json", "!/tsconfig*.json", "/src/web"],
  disableTypeChecks: false,
  // A run that times out counts as a kill, so a busy machine must not cause one.
  timeoutMS: 60_000,
  incremental: true,
  incrementalFile: ".stryker/incremental.json",
  tempDirName: ".stryker/work",
  reporters: ["progress", "clear-text", "html"],
  clearTextReporter: { reportMutants: false, reportTests: false },
  htmlReporter: { fileName: ".stryker/report.html" },
  warnings: { slow: false, unknownOptions: false },
  thresholds: { high: 90, low: 85, break: 85 },
};
