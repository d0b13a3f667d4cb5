import type { Id } from "../model/id.ts";
import { isCompleted, isOpen } from "../model/task.ts";
import { ancestorsOf, descendantsOf } from "../model/tree.ts";
import type { Verdict } from "./refusal.ts";
import type { Workspace } from "./workspace.ts";

export interface OneTask {
  readonly id: Id;
}

/** Completes a task and its open subtasks. A task that is already complete keeps its time. */
export function completeTask(work: Workspace, { id }: OneTask): Verdict {
  const task = work.find("task", id);
  if (!task) return "notFound";
  if (task.completedAt !== null) return undefined;
  for (const each of [task, ...descendantsOf(work, id).filter(isOpen)]) {
    work.put({ ...each, completedAt: work.at });
  }
  return undefined;
}

/** Reopens a task, and with it the tasks that it is part of. */
export function reopenTask(work: Workspace, { id }: OneTask): Verdict {
  const task = work.find("task", id);
  if (!task) return "notFound";
  for (const each of [task, ...ancestorsOf(work, task).filter(isCompleted)]) {
    work.put({ ...each, completedAt: null });
  }
  return undefined;
}
