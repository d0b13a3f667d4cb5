import type { Command } from "commander";
import { isOpen } from "../../domain/model/task.ts";
import { completeTask } from "../../domain/use-cases/complete-task.ts";
import type { Context } from "../context.ts";
import { examples } from "../help.ts";
import { changeEach } from "../tasks/each-task.ts";
import { liveTaskWithId } from "../tasks/short-ids.ts";

export function register(program: Command, context: Context): void {
  program
    .command("done <ids...>")
    .description("complete tasks; a repeating one moves on to its next date")
    .addHelpText("after", examples("done 8a6f4b10", "done 8a6f4b10 9d41a6c3"))
    .action((ids: string[]) =>
      changeEach(context, ids, {
        find: liveTaskWithId,
        intentsFor: (tasks) => tasks.filter(isOpen).map((task) => completeTask(task, context.here())),
        did: (task) => (task.completedAt === null ? "Completed for this time:" : "Completed"),
        already: "Already completed:",
      }),
    );
}
