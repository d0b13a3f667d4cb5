import type { Instant } from "../clock.ts";
import type { TaskDate } from "../dates/task-date.ts";
import type { CalDavTask } from "./caldav.ts";
import type { HistoryEntry } from "./history.ts";
import type { Id } from "./id.ts";
import type { Rank } from "./rank.ts";
import type { Stamped } from "./stamped.ts";

export const PRIORITIES = ["high", "medium", "low", "none"] as const;
export type Priority = (typeof PRIORITIES)[number];

export interface Repeat {
  /** An RFC 5545 rule, such as `FREQ=MONTHLY`. */
  readonly rule: string;
  readonly from: "due" | "completion";
  /**
   * An earlier date of the series, with the day and time that it means. It is kept only while the due date cannot
   * show them: the 31st in a shorter month, or a time that a clock change skipped. It is the way back to them.
   */
  readonly anchor?: TaskDate;
}

export type Reminder =
  { readonly minutesBefore: number } | { readonly at: Instant; readonly isSnooze?: true };

/** What a person writes on a task. */
export interface TaskContent {
  readonly title: string;
  readonly notes: string;
  readonly priority: Priority;
  readonly tags: readonly string[];
  readonly start: TaskDate | null;
  readonly due: TaskDate | null;
  readonly repeat: Repeat | null;
  readonly reminders: readonly Reminder[];
  readonly assigneeId: Id | null;
}

/** Where a task is. A subtask is always in its parent's list, and has no section of its own. */
export interface TaskPlace {
  readonly listId: Id;
  readonly sectionId: Id | null;
  readonly parentId: Id | null;
  readonly rank: Rank;
}

export const PLACE_FIELDS = ["listId", "sectionId", "parentId", "rank"] as const;

export interface Task extends TaskContent, TaskPlace, Stamped {
  readonly kind: "task";
  readonly id: Id;
  readonly completedAt: Instant | null;
  readonly createdBy: Id;
  readonly createdAt: Instant;
  readonly updatedAt: Instant;
  /** Set while the task is in the trash. */
  readonly deletedAt: Instant | null;
  readonly history: readonly HistoryEntry[];
  readonly caldav?: CalDavTask;
}

export const BLANK_CONTENT: TaskContent = {
  title: "",
  notes: "",
  priority: "none",
  tags: [],
  start: null,
  due: null,
  repeat: null,
  reminders: [],
  assigneeId: null,
};

/** A task that was stored before a field existed lacks it. An edit of that field starts from its blank value. */
export function withBlanks(task: Task): Task {
  return { ...BLANK_CONTENT, ...task };
}

export function isOpen(task: Task): boolean {
  return task.completedAt === null && task.deletedAt === null;
}

export function isCompleted(task: Task): boolean {
  return task.completedAt !== null && task.deletedAt === null;
}
