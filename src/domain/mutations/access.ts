import { homeListOf, type Comment } from "../model/comment.ts";
import { find, spaceOf, type Change, type Row } from "../model/row.ts";
import type { Task } from "../model/task.ts";
import { same } from "../values.ts";
import type { Verdict } from "./refusal.ts";
import { withoutMember } from "./sharing.ts";
import type { Workspace } from "./workspace.ts";

/** Who may make a change. It is checked on what changed, not in each rule, so that no rule can forget it. */
export function checkAccess(work: Workspace, { before, after }: Change): Verdict {
  if (before?.kind === "list" && before.isInbox) return "inboxIsFixed";
  const isLeaving = before?.kind === "list" && same(after, withoutMember(before, work.actorId));
  if (isLeaving) return undefined;

  for (const row of [before, after]) {
    if (!row) continue;
    const role = work.roleIn(spaceOf(row));
    if (!role) return "notFound";
    if (role === "viewer") return "readOnly";
    if (row.kind === "list" && role !== "owner") return "ownerOnly";
  }
  if (before?.kind === "comment" && after?.kind === "comment") return checkAuthor(work, before, after);
  return after?.kind === "task" ? checkAssignee(work, before, after) : undefined;
}

/** Only its author can reword a comment. The owner of the list that it was written in can also delete it. */
function checkAuthor(work: Workspace, before: Comment, after: Comment): Verdict {
  if (before.authorId === work.actorId) return undefined;
  const mayDelete = before.deletedAt === after.deletedAt || work.roleIn(homeListOf(before)) === "owner";
  return before.text === after.text && mayDelete ? undefined : "authorOnly";
}

function checkAssignee(work: Workspace, before: Row | undefined, { assigneeId, listId }: Task): Verdict {
  if (assigneeId === null || (before?.kind === "task" && before.assigneeId === assigneeId)) return undefined;
  return Object.hasOwn(find(work, "list", listId)?.members ?? {}, assigneeId) ? undefined : "notMember";
}
