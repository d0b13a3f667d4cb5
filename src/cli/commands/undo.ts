import type { Command } from "commander";
import { instantAt } from "../../domain/clock.ts";
import { undo } from "../../domain/use-cases/undo.ts";
import { REFUSAL_WORDS } from "../../protocol/refusal-words.ts";
import { CommandError, RefusalError } from "../command-error.ts";
import type { Context } from "../context.ts";
import { examples } from "../help.ts";
import type { Taskbook } from "../taskbook/taskbook.ts";
import type { Step } from "../undo-log.ts";

export function register(program: Command, context: Context): void {
  program
    .command("undo")
    .description("take back the latest change made by a command; repeat it to go further back")
    .addHelpText("after", examples("undo"))
    .action(() =>
      context.withTasks(async (book) => {
        const outcome = await context
          .undoLog(book.userId)
          .takeLatest((step) => takeBack(context, book, step));
        if (!outcome) throw new CommandError("There is nothing to undo.");
        const { summary, obstacle } = outcome;
        if (obstacle) throw new CommandError(`Not undone: ${summary}\n${obstacle}`);
        if (context.wantsJson()) context.terminal.printJson({ undone: summary });
        else context.terminal.print(summary.replace(/^/gm, "Undone: "));
      }),
    );
}

/** A step that the rules will never take back is used up too, or it would bar the way to those before it. */
async function takeBack(
  { clock, terminal }: Context,
  book: Taskbook,
  { summary, changes }: Step,
): Promise<{ summary: string; obstacle?: string }> {
  const intents = undo(changes, instantAt(clock.now()));
  const onProgress = (done: number, total: number): void => terminal.progress("Undoing", done, total);
  try {
    const done = await book.change({}, () => ({ intents }), intents.length > 1 ? onProgress : undefined);
    return done.changes.length > 0 ? { summary } : { summary, obstacle: REFUSAL_WORDS.overtaken };
  } catch (error) {
    if (error instanceof RefusalError) return { summary, obstacle: REFUSAL_WORDS[error.reason] };
    throw error;
  }
}
