import type { Command } from "commander";
import { idBatches } from "../../domain/use-cases/bulk.ts";
import type { Context } from "../context.ts";
import { examples } from "../help.ts";
import { changeEach } from "../tasks/each-task.ts";
import { taskWithId } from "../tasks/short-ids.ts";

export function register(program: Command, context: Context): void {
  program
    .command("delete <ids...>")
    .description("move tasks to the trash, with their subtasks")
    .addHelpText("after", examples("delete 8a6f4b10 9d41a6c3"))
    .action((typedIds: string[]) =>
      changeEach(context, typedIds, {
        find: taskWithId,
        intentsFor: (tasks) => idBatches(tasks).map((ids) => ({ name: "trash", args: { ids } })),
        did: () => "Deleted",
        already: "Already in the trash:",
      }),
    );
}
