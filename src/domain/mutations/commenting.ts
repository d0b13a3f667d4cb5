import type { Comment } from "../model/comment.ts";
import type { Verdict } from "./refusal.ts";
import type { Workspace } from "./workspace.ts";

export function addComment(
  work: Workspace,
  { id, taskId, text }: Pick<Comment, "id" | "taskId" | "text">,
): Verdict {
  const task = work.find("task", taskId);
  if (!task) return "notFound";
  return work.add({
    kind: "comment",
    id,
    listId: task.listId,
    taskId,
    authorId: work.actorId,
    text: text.trim(),
    createdAt: work.at,
    deletedAt: null,
  });
}

export function editComment(work: Workspace, { id, text }: Pick<Comment, "id" | "text">): Verdict {
  return work.update("comment", id, { text: text.trim() });
}
