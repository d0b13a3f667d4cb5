import { Command, Option } from "commander";
import envPaths from "env-paths";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { v7 as uuid } from "uuid";
import { version } from "../../package.json";
import { SECOND } from "../domain/clock.ts";
import { dateOrderOf } from "../domain/dates/date-order.ts";
import type { OpenEnvironment, StorageOptions } from "../server/server.ts";
import { causeOf } from "../server/startup-error.ts";
import { systemClock } from "../system/clock.ts";
import { systemZone } from "../system/zone.ts";
import { loadCommands } from "./commands.ts";
import type { Context } from "./context.ts";
import { LoginFile } from "./device/login-file.ts";
import { examples } from "./help.ts";
import { parseSeconds } from "./numbers.ts";
import { Terminal } from "./terminal.ts";
import { UndoLog } from "./undo-log.ts";

// The command line's composition root. What only some commands need is imported when they ask for it.

const zone = systemZone();
const terminal = new Terminal(process, systemClock);

const program = new Command("tickmark")
  .description("A task manager that you host yourself.")
  .version(version)
  .addOption(
    new Option("--data <dir>", "the folder that holds all of Tickmark's data")
      .env("TICKMARK_DATA")
      .default(envPaths("tickmark", { suffix: "" }).data),
  )
  .addOption(
    new Option("--database <url>", "use this PostgreSQL database in place of SQLite").env(
      "TICKMARK_DATABASE_URL",
    ),
  )
  .addOption(
    new Option("--wait <seconds>", "after login, how long a command waits for the server")
      .env("TICKMARK_WAIT")
      .default(2)
      .argParser(parseSeconds),
  )
  .option("--json", "print results as JSON")
  .addHelpText("after", examples('add "Buy milk tomorrow"', "list", "serve", "help add"))
  .configureHelp({ showGlobalOptions: true })
  .configureOutput({ outputError: (message) => terminal.note(message.trimEnd()) })
  .exitOverride();

const databaseUrl = (): string | undefined => program.opts<{ database?: string }>().database;

async function withEnvironment<Value>(
  options: StorageOptions,
  work: (env: OpenEnvironment) => Promise<Value>,
): Promise<Value> {
  const { openEnvironment } = await import("../server/server.ts");
  const env = await openEnvironment(options);
  try {
    return await work(env);
  } finally {
    await env.close();
  }
}

const context: Context = {
  terminal,
  // This file is two folders down, both as source and as built.
  webRoot: fileURLToPath(new URL("../../dist/web", import.meta.url)),
  clock: systemClock,
  newId: () => uuid(),
  fetch: (...request) => fetch(...request),
  here: () => ({ now: systemClock.now(), zone }),
  localDateOrder: dateOrderOf,
  dataFolder: () => resolve(program.opts<{ data: string }>().data),
  wantsJson: () => program.opts<{ json?: boolean }>().json === true,
  patience: () => program.opts<{ wait: number }>().wait * SECOND,
  usesPostgres: () => Boolean(databaseUrl()),
  hasDatabase: () => context.usesPostgres() || existsSync(join(context.dataFolder(), "tickmark.sqlite")),
  loginFile: () => new LoginFile(join(context.dataFolder(), "device")),
  undoLog: (userId) =>
    new UndoLog(join(context.dataFolder(), "undo", encodeURIComponent(userId)), context.newId),
  createLog: async (level) => (await import("../server/log.ts")).createLog(process.stderr, level),
  withServer: (work, log) =>
    withEnvironment({ dataFolder: context.dataFolder(), databaseUrl: databaseUrl(), log }, work),
  async withThrowawayServer(work) {
    const dataFolder = mkdtempSync(join(tmpdir(), "tickmark-demo-"));
    try {
      return await withEnvironment({ dataFolder }, work);
    } finally {
      rmSync(dataFolder, { recursive: true, force: true });
    }
  },
  async withDevice(login, work) {
    const { openLocalStore } = await import("./device/sqlite-local-store.ts");
    const { DeviceTaskbook } = await import("./taskbook/device-taskbook.ts");
    const store = openLocalStore(join(context.loginFile().folder, "replica.sqlite"));
    try {
      return await work(await DeviceTaskbook.open({ ...context, login, store, random: Math.random }));
    } finally {
      store.close();
    }
  },
  async withTasks(work) {
    const login = context.loginFile().read();
    if (login) return context.withDevice(login, (device) => device.visit(work));
    const { OwnTaskbook } = await import("./taskbook/own-taskbook.ts");
    return context.withServer(async (env) => work(await OwnTaskbook.open(env)));
  },
  stopRequested: () =>
    new Promise((stop) => {
      for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => stop());
    }),
};

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader that has seen enough, as `head` does, is not an error.
  if (error.code === "EPIPE") return;
  terminal.note(`The output could not be written: ${causeOf(error)}.`);
  process.exitCode = 1;
});

// A log that cannot be written, as on a full disk, must not stop the server.
process.stderr.on("error", () => undefined);

async function run(): Promise<void> {
  try {
    const [name] = program.parseOptions(process.argv.slice(2)).operands;
    for (const { register } of await loadCommands(name)) register(program, context);
    await program.parseAsync();
  } catch (error) {
    const { exitCode, message } = (await import("./failures.ts")).failureOf(error);
    if (message) terminal.note(message);
    process.exitCode = exitCode;
  }
}

// Not awaited: once built, the commands import from this file, and would wait for it in turn.
void run();
