#!/usr/bin/env node
import { Command, CommanderError, Option } from "commander";
import envPaths from "env-paths";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { version } from "../../package.json";
import { openEnvironment } from "../server/server.ts";
import { knownCauseOf, StartupError } from "../server/startup-error.ts";
import { backupCommand } from "./commands/backup.ts";
import { serveCommand } from "./commands/serve.ts";
import { tokenCommand } from "./commands/token.ts";
import { userCommand } from "./commands/user.ts";
import { CommandError, type Context } from "./context.ts";
import { Terminal } from "./terminal.ts";

// The command line's composition root.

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
  .option("--json", "print results as JSON")
  .configureHelp({ showGlobalOptions: true })
  .exitOverride();

const databaseUrl = (): string | undefined => program.opts<{ database?: string }>().database;

const context: Context = {
  terminal: new Terminal(process),
  // This file is two folders down, both as source and as built.
  webRoot: fileURLToPath(new URL("../../dist/web", import.meta.url)),
  dataFolder: () => resolve(program.opts<{ data: string }>().data),
  wantsJson: () => program.opts<{ json?: boolean }>().json === true,
  usesPostgres: () => Boolean(databaseUrl()),
  createLog: async (level) => (await import("../server/log.ts")).createLog(process.stderr, level),
  async withServer(work, log) {
    const env = await openEnvironment({ dataFolder: context.dataFolder(), databaseUrl: databaseUrl(), log });
    try {
      return await work(env);
    } finally {
      await env.close();
    }
  },
  stopRequested: () =>
    new Promise((stop) => {
      for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => stop());
    }),
};

for (const register of [serveCommand, userCommand, tokenCommand, backupCommand]) register(program, context);

// A reader that has seen enough, as `head` does, is not an error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

// A log that cannot be written, as on a full disk, must not stop the server.
process.stderr.on("error", () => undefined);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else if (error instanceof CommandError || error instanceof StartupError) {
    context.terminal.note(error.message);
    process.exitCode = error instanceof CommandError ? error.exitCode : 1;
  } else if (knownCauseOf(error) !== undefined) {
    context.terminal.note(`The command failed: ${knownCauseOf(error)}.`);
    process.exitCode = 1;
  } else if (error instanceof Error && error.name === "AbortError") process.exitCode = 1;
  else throw error;
}
