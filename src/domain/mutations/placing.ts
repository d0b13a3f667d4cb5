import { LIMITS } from "../limits.ts";
import { homeListOf } from "../model/comment.ts";
import type { Id } from "../model/id.ts";
import type { Task, TaskPlace } from "../model/task.ts";
import { ancestorsOf, levelsBelow } from "../model/tree.ts";
import type { Verdict } from "./refusal.ts";
import type { Workspace } from "./workspace.ts";

export interface MoveTask extends TaskPlace {
  readonly id: Id;
}

export function moveTask(work: Workspace, { id, ...place }: MoveTask): Verdict {
  const task = work.find("task", id);
  return task ? placeTask(work, task, place) : "notFound";
}

/**
 * Puts a task somewhere, with its subtasks, and keeps the tree a tree. A parent decides the list, because
 * another device may have moved it. If only the parent is in the trash, the task lands at the top of its list.
 */
export function placeTask(work: Workspace, task: Task, place: TaskPlace): Verdict {
  const wanted = place.parentId === null ? null : work.find("task", place.parentId);
  if (wanted === undefined) return "notFound";
  const list = work.find("list", wanted?.listId ?? place.listId);
  if (!list) return "notFound";

  const parent = wanted?.deletedAt === null || task.deletedAt !== null ? wanted : null;
  const above = parent ? [parent, ...ancestorsOf(work, parent)] : [];
  if (above.some(({ id }) => id === task.id)) return "cycle";
  const below = levelsBelow(work, task.id);
  if (above.length + below.length > LIMITS.subtaskDepth) return "tooDeep";

  const section = parent || place.sectionId === null ? undefined : work.find("section", place.sectionId);
  const sectionId = section?.listId === list.id ? section.id : null;
  const placed = { ...task, sectionId, parentId: parent?.id ?? null, rank: place.rank };
  work.put(placed);
  if (list.id === task.listId) return undefined;

  for (const each of [placed, ...below.flat()]) {
    const assigneeId = Object.hasOwn(list.members, each.assigneeId ?? "") ? each.assigneeId : null;
    work.put({ ...each, listId: list.id, assigneeId });
    for (const comment of work.heldBy(each.id).filter((row) => row.kind === "comment")) {
      const { writtenIn, ...moved } = { ...comment, listId: list.id };
      work.put(homeListOf(comment) === list.id ? moved : { ...moved, writtenIn: homeListOf(comment) });
    }
  }
  return undefined;
}
