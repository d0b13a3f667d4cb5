import type { Comment } from "../model/comment.ts";
import type { Id } from "../model/id.ts";
import { compareText } from "../values.ts";
import { heldBy, type Query } from "./query.ts";

/** A task's comments, oldest first. */
export function commentsOn(taskId: Id): Query<readonly Comment[]> {
  return heldBy(taskId, (held) =>
    held
      .filter((row): row is Comment => row.kind === "comment" && row.deletedAt === null)
      .sort((a, b) => compareText(a.createdAt, b.createdAt) || compareText(a.id, b.id)),
  );
}
