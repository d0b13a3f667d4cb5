// Runs every suite that this machine can. Name suites to run only those: npm test -- unit journeys
import { spawnSync } from "node:child_process";
import { buildIfNeeded, installIfNeeded, ROOT } from "./prepare.js";
import { findChromium, findNginx, findPostgres, findProgram, findPythonWith } from "./programs.js";

const CHROMIUM = { name: "Chromium", found: findChromium(), install: "sudo apt-get install chromium" };
const POSTGRES = { name: "PostgreSQL", found: findPostgres(), install: "sudo apt-get install postgresql" };
const NGINX = { name: "nginx", found: findNginx(), install: "sudo apt-get install nginx openssl" };
const CALDAV_CLIENTS = [
  ["vdirsyncer", findProgram(["vdirsyncer"])],
  ["todoman", findProgram(["todoman"])],
  ["python3-caldav", findPythonWith("caldav")],
].map(([name, found]) => ({ name, found, install: `sudo apt-get install ${name}` }));

const vitest = (project, ...more) => ["node_modules/vitest/vitest.mjs", "run", "--project", project, ...more];
const SUITES = {
  unit: { command: vitest("unit") },
  simulation: { command: vitest("simulation") },
  program: {
    command: vitest("program", "--exclude", "tests/program/{postgres,nginx,caldav}/**"),
    needsBuild: true,
  },
  postgres: { command: vitest("program", "tests/program/postgres/"), needsBuild: true, needs: [POSTGRES] },
  nginx: { command: vitest("program", "tests/program/nginx/"), needsBuild: true, needs: [NGINX] },
  caldav: { command: vitest("program", "tests/program/caldav/"), needsBuild: true, needs: CALDAV_CLIENTS },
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
