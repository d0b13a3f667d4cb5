import type { Here } from "../dates/zone.ts";
import type { Id } from "../model/id.ts";
import type { List } from "../model/list.ts";
import { isOpen, type Task } from "../model/task.ts";
import type { Intent } from "../mutations/mutation.ts";
import { completeTask } from "../use-cases/complete-task.ts";
import { snooze, type Alert } from "./alerts.ts";

/** A push message holds 4 kB, and a notification shows less. */
const TITLE_LENGTH = 200;

export interface Notice extends Pick<Task, "title" | "due">, Pick<Alert, "key" | "taskId"> {
  readonly userId: Id;
  /** The name of whoever assigned the task, if that is the news. */
  readonly assignedBy?: string;
}

/** What a notification is made from, whether it comes by push or the open app makes it. */
export function noticeOf({ key, taskId, assignedBy }: Alert, task: Task, list: List, userId: Id): Notice {
  const title = Array.from(task.title).slice(0, TITLE_LENGTH).join("");
  return {
    key,
    userId,
    taskId,
    title,
    due: task.due,
    ...(assignedBy !== undefined && { assignedBy: list.names[assignedBy] ?? "" }),
  };
}

/** What Done or Snooze means now. A notification can be old, and must not complete a later occurrence of a repeat. */
export function answerNotice(notice: Notice, answer: "done" | "snooze", task: Task, here: Here): Intent[] {
  if (!isOpen(task) || (task.repeat !== null && task.due !== notice.due)) return [];
  return [answer === "done" ? completeTask(task, here) : snooze(task, here.now)];
}
