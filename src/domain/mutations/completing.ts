import type { TaskDate } from "../dates/task-date.ts";
import { completionOf } from "../model/completion.ts";
import type { Id } from "../model/id.ts";
import { isCompleted, isOpen, type TaskContent } from "../model/task.ts";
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

export interface AdvanceRepeat {
  readonly id: Id;
  /** The due date and the rule that the author saw. */
  readonly occurrence: TaskDate | null;
  readonly rule: string;
  /** Worked out by the author's device, which has the time-zone data. */
  readonly next: Partial<Pick<TaskContent, "due" | "start" | "repeat" | "reminders">>;
  /** Moves on without recording a completion. */
  readonly skipped?: boolean;
}

/** Completes one occurrence. The task moves on only if it is still at that occurrence, so it advances once. */
export function advanceRepeat(
  work: Workspace,
  { id, occurrence, rule, next, skipped }: AdvanceRepeat,
): Verdict {
  const task = work.find("task", id);
  if (!task) return "notFound";
  if (task.completedAt !== null) return undefined;
  const isCurrent = task.due === occurrence;
  if (isCurrent && task.repeat === null) return skipped ? undefined : completeTask(work, { id });

  const completion = completionOf({ ...task, due: occurrence }, work.at);
  const wasUndone = Boolean(work.find("completion", completion.id)?.deletedAt);
  const isRecorded = !wasUndone && work.get(completion.id) !== undefined;
  // A task can come back to a date that it was completed on before. That is a new completion.
  if (!skipped && (isCurrent || !isRecorded))
    work.add(isRecorded ? { ...completion, id: `${id}@${Date.parse(work.at)}` } : completion);
  if (!skipped && wasUndone) work.put(completion);
  if (!isCurrent) return undefined;

  // A rule that someone has changed since is theirs to keep.
  work.put({ ...task, ...next, ...(task.repeat?.rule !== rule && { repeat: task.repeat }) });
  for (const subtask of descendantsOf(work, id).filter(isCompleted))
    work.put({ ...subtask, completedAt: null });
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
