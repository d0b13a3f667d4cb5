import { Option, type Command } from "commander";
import { EXPORT_FORMATS, exportAll, type ExportFormat } from "../../formats/export.ts";
import type { Context } from "../context.ts";
import { examples } from "../help.ts";

export function register(program: Command, context: Context): void {
  program
    .command("export")
    .description("write all tasks to standard output")
    .addOption(
      new Option("--format <name>", "only json holds everything").choices(EXPORT_FORMATS).default("json"),
    )
    .addHelpText("after", examples("export > tasks.json", "export --format csv > tasks.csv"))
    .action(({ format }: { format: ExportFormat }) =>
      context.withTasks(async (book) => {
        const rows = await book.read({ tasks: "all" });
        context.terminal.printFile(
          exportAll(format, { rows, userId: book.userId, here: context.here() }).text,
        );
      }),
    );
}
