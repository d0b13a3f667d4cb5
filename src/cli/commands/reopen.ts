import type { Command } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../help.ts";
import { changeEach } from "../tasks/each-task.ts";
import { liveTaskWithId } from "../tasks/short-ids.ts";

export function register(program: Command, context: Context): void {
  program
    .command("reopen <ids...>")
    .description("make completed tasks active again")
    .addHelpText("after", examples("reopen 8a6f4b10"))
    .action((ids: string[]) =>
      changeEach(context, ids, {
        find: liveTaskWithId,
        intentsFor: (tasks) => tasks.map(({ id }) => ({ name: "reopenTask", args: { id } })),
        did: () => "Reopened",
        already: "Already active:",
      }),
    );
}
