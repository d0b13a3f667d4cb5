import type { Command } from "commander";
import { resolve } from "node:path";
import { createBackup, restoreBackup } from "../../server/backup/backup.ts";
import type { Context } from "../context.ts";
import { examples } from "../help.ts";

export function register(program: Command, context: Context): void {
  const { terminal } = context;
  const backup = program
    .command("backup")
    .description("save or restore all of the server's data, also while it runs")
    .addHelpText(
      "after",
      examples(
        "backup create tasks.backup",
        "backup restore tasks.backup --database postgres://localhost/tickmark",
      ),
    );

  backup
    .command("create <file>")
    .description("save every account and task to one file")
    .addHelpText("after", examples("backup create tasks.backup"))
    .action((file: string) =>
      context.withServer(async ({ store }) => {
        await createBackup(store, file);
        if ((await store.read(({ users }) => users.all())).length === 0)
          terminal.note("This database has no accounts. If it should have, check --data and --database.");
        if (context.wantsJson()) terminal.printJson({ file: resolve(file) });
        else terminal.print(`Saved a backup as ${file}.`);
      }),
    );

  backup
    .command("restore <file>")
    .description("replace all data with a backup's, and keep a backup of what was there")
    .addHelpText("after", examples("backup restore tasks.backup"))
    .action(async (file: string) => {
      const kept = await context.withServer((env) => restoreBackup(env, file, context.dataFolder()));
      if (context.wantsJson()) terminal.printJson({ file: resolve(file), kept });
      else
        terminal.printAll([
          `Restored ${file}. What it replaced is kept as ${kept}`,
          "Devices that are still signed in will give back the edits that they hold from after this backup.",
        ]);
    });
}
