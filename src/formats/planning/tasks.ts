import { instantAt } from "../../domain/clock.ts";
import { LIMITS } from "../../domain/limits.ts";
import type { Id } from "../../domain/model/id.ts";
import { mayEdit } from "../../domain/model/list.ts";
import { find } from "../../domain/model/row.ts";
import type { Task } from "../../domain/model/task.ts";
import { ancestorsOf } from "../../domain/model/tree.ts";
import type { ImportedComment, ImportedTask } from "../bundle.ts";
import type { Destinations } from "./destinations.ts";
import type { Draft } from "./draft.ts";
import type { Member } from "./family.ts";
import type { Identity } from "./identities.ts";
import { mender, mendInstant } from "./mend.ts";

/** A task, new or not, as a place for subtasks. */
interface Holder {
  readonly id: Id;
  readonly listId: Id;
  readonly parentId: Id | null;
  readonly depth: number;
  readonly isTrashed: boolean;
}

export interface AddedTask {
  readonly id: Id;
  readonly position: number;
  /** As it will be, after mending. */
  readonly task: ImportedTask;
}

/** Adds the tasks that are not there yet, with their comments. `keepsTrashTimes` is for an account's own trash. */
export function addTasks(
  identities: ReadonlyMap<Member, Identity>,
  draft: Draft,
  destinations: Destinations,
  keepsTrashTimes: boolean,
): AddedTask[] {
  const { tally, now } = draft;
  const mend = mender(tally);
  const holders = new Map<Member | undefined, Holder | undefined>();
  const added: AddedTask[] = [];

  for (const [member, { stem, existing }] of identities) {
    if (existing) {
      holders.set(member, holderOf(existing, draft));
      continue;
    }
    const { task, position } = member;
    const isTrashed = task.deletedAt !== undefined;
    const above = holders.get(member.parent);
    const parent = above && (isTrashed || !above.isTrashed) ? above : undefined;
    const isTooDeep = parent !== undefined && parent.depth >= LIMITS.subtaskDepth;
    if (task.parentKey && !parent) tally.add("parentMissing");
    if (isTooDeep) tally.add("tooDeep");
    if (isTrashed) tally.add("inTrash");

    const id = draft.ids.next(stem);
    const place = parent ? { listId: parent.listId, sectionId: null } : destinations.placeOf(task);
    const parentId = (isTooDeep ? parent.parentId : parent?.id) ?? null;
    const { content, comments } = mend(task);
    const [completed, updated] = [mendInstant(task.completedAt), mendInstant(task.updatedAt)];
    const createdAt = mendInstant(task.createdAt) ?? completed ?? updated ?? now;
    draft.added.push({
      kind: "task",
      id,
      ...content,
      ...place,
      parentId,
      rank: draft.rankOf(position),
      assigneeId: task.isMine ? draft.userId : null,
      createdAt,
      updatedAt: updated ?? completed ?? createdAt,
      completedAt: task.completedAt ? (completed ?? updated ?? createdAt) : null,
      // Counted from another app's date, the trash could be emptied before anyone has looked.
      deletedAt: isTrashed ? ((keepsTrashTimes ? mendInstant(task.deletedAt) : undefined) ?? now) : null,
    });
    addComments(id, comments, draft);

    const depth = parent ? parent.depth + Number(!isTooDeep) : 0;
    holders.set(member, { id, listId: place.listId, parentId, depth, isTrashed });
    const parentKey = parent && task.parentKey;
    // Not a spread, for the same reason as in `importRows`.
    const mended = Object.assign({}, task, content, { comments, parentKey, leftovers: [] });
    added.push({ id, position, task: mended });
  }
  return added.sort((a, b) => a.position - b.position);
}

function holderOf(task: Task, { rows, userId }: Draft): Holder | undefined {
  const { id, listId, parentId, deletedAt } = task;
  const list = find(rows, "list", listId);
  if (!mayEdit(list, userId) || list?.deletedAt !== null) return undefined;
  return { id, listId, parentId, depth: ancestorsOf(rows, task).length, isTrashed: deletedAt !== null };
}

function addComments(taskId: Id, comments: readonly ImportedComment[], { added, ids, now }: Draft): void {
  for (const [index, { text, createdAt }] of comments.entries()) {
    added.push({
      kind: "comment",
      id: ids.next(ids.stemOf("comment", taskId, index)),
      taskId,
      text,
      // Comments are shown by their times, so those with none get times that keep their order.
      createdAt: mendInstant(createdAt) ?? instantAt(Date.parse(now) - comments.length + index),
    });
  }
}
