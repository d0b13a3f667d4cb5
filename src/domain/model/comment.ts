import type { Instant } from "../clock.ts";
import type { Id } from "./id.ts";

/** A remark on a task. It goes wherever its task does. */
export interface Comment {
  readonly kind: "comment";
  readonly id: Id;
  readonly listId: Id;
  readonly taskId: Id;
  readonly authorId: Id;
  readonly text: string;
  readonly createdAt: Instant;
  readonly deletedAt: Instant | null;
}
