import type { Instant } from "../clock.ts";
import type { Id } from "./id.ts";

/** A remark on a task. It goes wherever its task does. */
export interface Comment {
  readonly kind: "comment";
  readonly id: Id;
  readonly listId: Id;
  readonly taskId: Id;
  readonly authorId: Id;
  /** The list that it was written in, once its task has been moved out of that list. */
  readonly writtenIn?: Id;
  readonly text: string;
  readonly createdAt: Instant;
  readonly deletedAt: Instant | null;
}

/** The list whose owner may delete the comment. It never changes, or an editor could move the task to a list of their own. */
export function homeListOf({ writtenIn, listId }: Comment): Id {
  return writtenIn ?? listId;
}
