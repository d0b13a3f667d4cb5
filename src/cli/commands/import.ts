import { Option, type Command } from "commander";
import type { Rows } from "../../domain/model/row-set.ts";
import { DATE_ORDERS } from "../../domain/model/settings.ts";
import { IMPORT_FORMATS } from "../../formats/bundle.ts";
import type { Context } from "../context.ts";
import { examples } from "../help.ts";
import { planFiles, type ImportPlan } from "../importing/plan-files.ts";
import { readFile, type NamedReading, type ReadFlags } from "../importing/read-file.ts";
import { describeImport, importJson } from "../importing/report.ts";
import { remember } from "../tasks/changing.ts";

interface ImportFlags extends ReadFlags {
  readonly list?: string;
  readonly dryRun?: boolean;
}

export function register(program: Command, context: Context): void {
  program
    .command("import <files...>")
    .description("bring tasks in from files, all of them or none; - is standard input")
    .addOption(
      new Option("--format <name>", "the format, where the content does not tell").choices(IMPORT_FORMATS),
    )
    .option("--list <name>", "the list for tasks that name none, which is made if it is missing")
    .addOption(
      new Option("--date-order <order>", "how to read a date such as 03/04/2027").choices(DATE_ORDERS),
    )
    .option("--dry-run", "say what would be added, and add nothing")
    .addHelpText(
      "after",
      examples("import todoist-backup.zip --dry-run", "import chores.csv --list Home --date-order dmy"),
    )
    .action((paths: string[], flags: ImportFlags) => importFiles(context, paths, flags));
}

async function importFiles(context: Context, paths: readonly string[], flags: ImportFlags): Promise<void> {
  const { terminal } = context;
  const { list, dryRun = false } = flags;
  const readings: NamedReading[] = [];
  for (const path of paths) {
    readings.push(await readFile(context, path, flags));
    terminal.progress("Reading", readings.length, paths.length);
  }

  await context.withTasks(async (book) => {
    const planOn = (rows: Rows): ImportPlan =>
      planFiles(readings, { rows, userId: book.userId, here: context.here(), list });
    const { plan, changes } = dryRun
      ? { plan: planOn(await book.read({ tasks: "all" })), changes: [] }
      : await book.change({ tasks: "all" }, planOn, (done, total) =>
          terminal.progress("Importing", done, total),
        );
    remember(context, book, { summary: `Imported ${paths.join(", ")}`, changes });
    if (context.wantsJson()) terminal.printJson(importJson(plan.files, dryRun));
    else terminal.printAll(describeImport(plan.files, dryRun));
  });
}
