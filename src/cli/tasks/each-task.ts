import type { Rows } from "../../domain/model/row-set.ts";
import type { Task } from "../../domain/model/task.ts";
import type { Intent } from "../../domain/mutations/mutation.ts";
import { taskJson } from "../../protocol/task-json.ts";
import type { Context } from "../context.ts";
import { outcomeOf, remember } from "./changing.ts";
import { endingsOf } from "./short-ids.ts";
import { mention } from "./words.ts";

export interface Action {
  readonly find: (rows: Rows, typedId: string) => Task;
  readonly intentsFor: (tasks: readonly Task[]) => Intent[];
  /** The words that go before the task, given how it ended up. */
  readonly did: (task: Task) => string;
  readonly already: string;
}

/** Does one thing to each of some tasks, as one step, or to none of them. */
export function changeEach(context: Context, typedIds: readonly string[], action: Action): Promise<void> {
  return context.withTasks(async (book) => {
    const done = await book.change({ endings: endingsOf(typedIds) }, (rows) => {
      const tasks = [...new Set(typedIds.map((typed) => action.find(rows, typed)))];
      return { rows, ids: tasks.map(({ id }) => id), intents: action.intentsFor(tasks) };
    });
    const { tasks, rows } = outcomeOf(done);
    const changed = new Set(done.changes.map(({ id }) => id));
    const summary = tasks
      .map(
        (task) =>
          `${changed.has(task.id) ? action.did(task) : action.already} ${mention(task, rows, context)}`,
      )
      .join("\n");
    remember(context, book, { summary, changes: done.changes });
    if (context.wantsJson()) context.terminal.printJson(tasks.map((task) => taskJson(task, rows)));
    else context.terminal.print(summary);
  });
}
