import type { Rows } from "../../domain/model/row-set.ts";
import { find, type RowSource } from "../../domain/model/row.ts";
import type { Task } from "../../domain/model/task.ts";
import { causeOf } from "../../server/startup-error.ts";
import type { Context } from "../context.ts";
import type { Done, Plan, Taskbook } from "../taskbook/taskbook.ts";
import type { Step } from "../undo-log.ts";

type Lookup = Pick<RowSource, "get">;

/** A plan that is about particular tasks. */
export interface TaskPlan extends Plan {
  readonly rows: Rows;
  readonly ids: readonly string[];
}

/** The tasks that a plan was about, and the rows round them, as the change left them. */
export function outcomeOf({ plan, changes }: Done<TaskPlan>): { tasks: Task[]; rows: Lookup } {
  const changed = new Map(changes.map(({ id, after }) => [id, after]));
  const rows: Lookup = { get: (id) => changed.get(id) ?? plan.rows.get(id) };
  return { tasks: plan.ids.flatMap((id) => find(rows, "task", id) ?? []), rows };
}

/** Keeps a step for `undo`. The change is made by now, so failing to keep it is only worth a warning. */
export function remember(context: Context, { userId }: Taskbook, step: Step): void {
  if (step.changes.length === 0) return;
  try {
    context.undoLog(userId).record(step);
  } catch (error) {
    context.terminal.note(
      `The change is saved, but "tickmark undo" will not know of it (${causeOf(error)}).`,
    );
  }
}
