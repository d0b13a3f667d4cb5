import type { Command } from "commander";
import type { Rows } from "../../domain/model/row-set.ts";
import type { Task } from "../../domain/model/task.ts";
import { idBatches } from "../../domain/use-cases/bulk.ts";
import type { Context } from "../context.ts";
import { examples } from "../help.ts";
import { changeEach } from "../tasks/each-task.ts";
import { refuseTrashedList, taskWithId } from "../tasks/short-ids.ts";

export function register(program: Command, context: Context): void {
  program
    .command("restore <ids...>")
    .description("take tasks out of the trash")
    .addHelpText("after", examples("restore 8a6f4b10"))
    .action((typedIds: string[]) =>
      changeEach(context, typedIds, {
        find: restorable,
        // Together, since a subtask that came back before its parent would lose its place under it.
        intentsFor: (tasks) => idBatches(tasks).map((ids) => ({ name: "restore", args: { ids } })),
        did: () => "Restored",
        already: "Not in the trash:",
      }),
    );
}

function restorable(rows: Rows, typedId: string): Task {
  const task = taskWithId(rows, typedId);
  refuseTrashedList(rows, task);
  return task;
}
