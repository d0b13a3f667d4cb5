// Runs every suite that this machine can. Name suites to run only those: npm test -- unit journeys
import { spawnSync } from "node:child_process";
import { buildIfNeeded, installIfNeeded, ROOT } from "./prepare.js";
import { findChromium } from "./programs.js";

const CHROMIUM = { name: "Chromium", found: findChromium(), install: "sudo apt-get install chromium" };

const vitest = (project) => ["node_modules/vitest/vitest.mjs", "run", "--project", project];
const SUITES = {
  unit: { command: vitest("unit") },
  program: { command: vitest("program"), needsBuild: true },
  browser: { command: vitest("browser"), needs: [CHROMIUM] },
  journeys: {
    command: ["node_modules/@playwright/test/cli.js", "test"],
    needsBuild: true,
    needs: [CHROMIUM],
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
const unknown = chosen.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) {
  console.error(`There is no suite named "${unknown}". The suites are: ${Object.keys(SUITES).join(", ")}.`);
  process.exit(2);
}

installIfNeeded();
const outcomes = chosen.map((name) => {
  const { command, needs = [], needsBuild } = SUITES[name];
  const missing = needs.filter(({ found }) => !found);
  if (missing.length > 0) return { name, result: "skipped", missing };
  if (needsBuild) buildIfNeeded();
  const { status } = spawnSync(process.execPath, command, { cwd: ROOT, stdio: "inherit" });
  return { name, result: status === 0 ? "passed" : "failed" };
});

console.log();
for (const { name, result, missing = [] } of outcomes) {
  const advice = missing.map((program) => ` ${program.name} is missing. Install it with: ${program.install}`);
  console.log(`Suite "${name}" ${result}.${advice.join(";")}`);
}
const count = (result) => outcomes.filter((outcome) => outcome.result === result).length;
console.log(`suites: ${count("passed")} passed, ${count("failed")} failed, ${count("skipped")} skipped`);
if (process.env.CI && count("skipped") > 0) console.log("Under CI, a skipped suite is a failure.");
process.exitCode = count("failed") > 0 || (process.env.CI && count("skipped") > 0) ? 1 : 0;
