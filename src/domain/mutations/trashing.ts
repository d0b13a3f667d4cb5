import type { Id } from "../model/id.ts";
import type { Row } from "../model/row.ts";
import { isCompleted, isOpen } from "../model/task.ts";
import { descendantsOf } from "../model/tree.ts";
import type { Verdict } from "./refusal.ts";
import type { Workspace } from "./workspace.ts";

export interface SomeRows {
  readonly ids: readonly Id[];
}

type Trashable = Exclude<Row, { kind: "settings" }>;

export function findTrashable(work: Workspace, id: Id): Trashable | undefined {
  const row = work.visible(id);
  return row?.kind === "settings" ? undefined : row;
}

/** Moves rows to the trash. One that is gone already is where the author wanted it. */
export function trash(work: Workspace, { ids }: SomeRows): Verdict {
  for (const id of ids) {
    const row = findTrashable(work, id);
    if (row?.deletedAt !== null) continue;
    // A list's tasks need no mark of their own: they are hidden, and come back, with it.
    const subtasks = row.kind === "task" ? descendantsOf(work, id) : [];
    for (const each of [row, ...subtasks]) work.put({ ...each, deletedAt: each.deletedAt ?? work.at });
  }
  return undefined;
}

/** Trashes those of the tasks that are still complete, all the way down: another device may have reopened one. */
export function clearCompleted(work: Workspace, { ids }: SomeRows): Verdict {
  const finished = ids.filter((id) => {
    const task = work.find("task", id);
    return task && isCompleted(task) && !descendantsOf(work, id).some(isOpen);
  });
  return trash(work, { ids: finished });
}

/** Takes rows out of the trash, each task with the subtasks that went in with it. */
export function restore(work: Workspace, { ids }: SomeRows): Verdict {
  const rows = ids.flatMap((id) => findTrashable(work, id) ?? []);
  if (rows.length === 0) return "notFound";
  const trashed = rows.filter((row) => row.deletedAt !== null);
  const restored = trashed.flatMap((row) => {
    const subtasks = row.kind === "task" ? descendantsOf(work, row.id) : [];
    return [row, ...subtasks.filter((subtask) => subtask.deletedAt === row.deletedAt)];
  });
  for (const row of restored) work.put({ ...row, deletedAt: null });
  for (const row of restored) {
    if (row.kind !== "task" || row.parentId === null) continue;
    const parentStaysInTrash = work.find("task", row.parentId)?.deletedAt !== null;
    if (parentStaysInTrash) work.put({ ...row, deletedAt: null, parentId: null });
  }
  return undefined;
}
