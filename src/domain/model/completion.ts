import type { Instant } from "../clock.ts";
import type { TaskDate } from "../dates/task-date.ts";
import type { Id } from "./id.ts";
import type { Task } from "./task.ts";

/** A completion that its task no longer tells of, because the task has repeated or been purged. */
export interface Completion {
  readonly kind: "completion";
  readonly id: Id;
  /** It is in the list where it happened or, once that list is purged, in the space of the list's owner. */
  readonly listId?: Id;
  readonly userId?: Id;
  readonly at: Instant;
  readonly due: TaskDate | null;
  /** Set when the completion was undone. */
  readonly deletedAt: Instant | null;
}

/** Its id is made from the task and the date, so two devices that complete one occurrence record it once. */
export function completionOf(
  { id, listId, due }: Pick<Task, "id" | "listId" | "due">,
  at: Instant,
): Completion {
  return { kind: "completion", id: `${id}@${due ?? ""}`, listId, at, due, deletedAt: null };
}
