import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findProgram } from "../../scripts/programs.js";
import { PROGRAM } from "../../tests/support/program.ts";
import { generateTasks, LISTS } from "../account.ts";
import { alternate, ms, RUNS, times } from "../measure.ts";
import { fillDatabase, METERED, usageIn } from "../programs.ts";

/** A short command's time varies more, and more rounds of it cost little. */
const SHORT_RUNS = 3 * RUNS;
const WORD = "passport";

export default async function* (folder) {
  yield await adding(join(folder, "add"));
  yield await listing(join(folder, "list"));
  yield* importing(folder);
}

/** Runs a program to its end. A failure is an error. */
function run(program, args, env = {}) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, {
    // Extra certificates slow every start of Node.js, which would flatter a ratio to `node -e 0`.
    env: { ...process.env, TICKMARK_DATABASE_URL: undefined, NODE_EXTRA_CA_CERTS: undefined, ...env },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    timeout: 300_000,
  });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed: ${stderr}`);
  return { time: performance.now() - start, stdout, stderr };
}

const tickmark = (dataFolder, args, env) =>
  run(process.execPath, [PROGRAM, ...args, "--data", dataFolder], env);

async function adding(dataFolder) {
  await fillDatabase({ dataFolder }, [10_000]);
  const { app, bare } = await alternate(
    {
      app: (round) => tickmark(dataFolder, ["add", `Water plant number ${round}`]).time,
      bare: () => run(process.execPath, ["-e", "0"]).time,
    },
    SHORT_RUNS,
  );
  return {
    work: "`tickmark add` at 10,000 tasks",
    target: "≤ 2× `node -e 0`",
    measured: `${times(app / bare)} (${ms(app)}; ${ms(bare)})`,
    holds: app <= 2 * bare,
  };
}

async function listing(dataFolder) {
  const row = { work: "`tickmark list WORD` at 10,000, half of them open", target: "≤ 1.5× Taskwarrior" };
  const program = findProgram(["task"]);
  if (!program) return { ...row, measured: "Not measured: Taskwarrior is not installed" };
  const [account] = await fillDatabase({ dataFolder }, [10_000], { open: 0.5 });
  const task = taskwarriorWith(program, account, join(dataFolder, "taskwarrior"));

  const expected = account.tasks.filter(
    ({ title, completedAt }) => !completedAt && title.includes(WORD),
  ).length;
  function checked({ time, stdout }) {
    const found = stdout.split(WORD).length - 1;
    if (found !== expected) throw new Error(`A list has ${found} tasks, and not ${expected}.`);
    return time;
  }
  const { app, other } = await alternate(
    { app: () => checked(tickmark(dataFolder, ["list", WORD])), other: () => checked(task(WORD, "list")) },
    SHORT_RUNS,
  );
  const version = task("--version").stdout.trim();
  const measured = `${times(app / other)} (${ms(app)}; ${ms(other)} with version ${version})`;
  return { ...row, measured, holds: app <= 1.5 * other };
}

/** Gives a way to run Taskwarrior on the same tasks, in a folder of its own. */
function taskwarriorWith(program, { tasks, listIds }, folder) {
  const [settings, file] = [join(folder, "taskrc"), join(folder, "tasks.json")];
  const task = (...args) => run(program, args, { TASKRC: settings, TASKDATA: folder });
  const dateOf = (text) => (text ? `${text.slice(0, 10).replaceAll("-", "")}T120000Z` : undefined);
  const records = tasks.map(({ title, notes, listId, tags, priority, due, createdAt, completedAt }) => ({
    uuid: randomUUID(),
    description: title,
    status: completedAt ? "completed" : "pending",
    project: `List${listIds.indexOf(listId)}`,
    tags: tags.length > 0 ? tags : undefined,
    priority: { high: "H", medium: "M", low: "L" }[priority],
    entry: dateOf(createdAt),
    due: dateOf(due),
    end: dateOf(completedAt),
    annotations: notes ? [{ entry: dateOf(createdAt), description: notes }] : undefined,
  }));
  mkdirSync(folder);
  writeFileSync(settings, "confirmation=off\nhooks=off\ndefaultwidth=200\n");
  writeFileSync(file, JSON.stringify(records));
  task("import", file);
  // Its first report moves the completed tasks to their own file.
  task(WORD, "list");
  return task;
}

async function* importing(folder) {
  function contenderFor(count) {
    const [file, dataFolder] = [join(folder, `${count}.csv`), join(folder, "import")];
    writeFileSync(file, spreadsheetOf(count));
    return () => {
      const { time, stdout, stderr } = tickmark(dataFolder, ["import", file], METERED);
      if (!stdout.includes(count.toLocaleString("en"))) throw new Error(`Not all was imported: ${stdout}`);
      rmSync(dataFolder, { recursive: true });
      return { time, ...usageIn(stderr) };
    };
  }
  const { few, many } = await alternate({ few: contenderFor(10_000), many: contenderFor(100_000) });
  yield {
    work: "Importing 100,000 tasks from CSV",
    target: "≤ 12× the time for 10,000",
    measured: `${times(many.time / few.time)} (${ms(many.time)}; ${ms(few.time)})`,
    holds: many.time <= 12 * few.time,
  };
  yield {
    work: "The same: peak memory",
    target: "Under 1 GB",
    measured: `${Math.round(many.megabytes)} MB`,
    holds: many.megabytes < 1000,
  };
}

function spreadsheetOf(count) {
  const listIds = Array.from({ length: LISTS }, (_, index) => `List ${index + 1}`);
  const lines = generateTasks({ count, listIds, userId: "me", newId: randomUUID }).map(
    ({ title, notes, listId, tags, priority, due, createdAt, completedAt }) =>
      [title, `"${notes}"`, listId, tags, priority, due?.slice(0, 16), createdAt, completedAt].join(),
  );
  return ["Title,Notes,List,Tags,Priority,Due,Created,Completed", ...lines, ""].join("\n");
}
