import type { Comment } from "../model/comment.ts";
import type { Completion } from "../model/completion.ts";
import type { Filter } from "../model/filter.ts";
import type { Id } from "../model/id.ts";
import { newList, type List, type ListContent } from "../model/list.ts";
import type { Section } from "../model/section.ts";
import { BLANK_CONTENT, type Task, type TaskContent, type TaskPlace } from "../model/task.ts";
import { tidyTitle } from "./editing.ts";
import { placeTask } from "./placing.ts";
import type { Verdict } from "./refusal.ts";
import type { Workspace } from "./workspace.ts";

type TaskTimes = Pick<Task, "completedAt" | "createdAt" | "updatedAt" | "deletedAt">;

/** A row with its own times, and with no field that could name an author, an owner or a member. */
export type ImportedRow =
  | (Pick<List, "kind" | "id" | "deletedAt"> & ListContent)
  | Pick<Section, "kind" | "id" | "listId" | "name" | "rank">
  | (Pick<Task, "kind" | "id"> & Partial<TaskContent> & Pick<Task, "title"> & TaskPlace & TaskTimes)
  | Pick<Comment, "kind" | "id" | "taskId" | "text" | "createdAt">
  | (Pick<Completion, "kind" | "id" | "at" | "due"> & { readonly listId: Id | null })
  | Pick<Filter, "kind" | "id" | "name" | "query" | "rank">;

export interface ImportRows {
  /** Each comes after the row that holds it. */
  readonly rows: readonly ImportedRow[];
}

/** An import derives its ids from what it reads. They are the UUIDs of version 8, which nothing else makes. */
export function isImportedId(id: Id): boolean {
  return /^[\da-f]{8}-[\da-f]{4}-8[\da-f]{3}-/.test(id);
}

/** Whether a task is in the trash because its adding was undone, and not because someone deleted it. */
export function wasUndone({ deletedAt, history }: Task): boolean {
  const moves = history.filter(({ field }) => field === "deletedAt");
  return deletedAt !== null && [moves[0], moves.at(-1)].every((entry) => entry && "isUndo" in entry);
}

/** Adds rows as the actor's own, and never changes one. What another device has imported already is passed over. */
export function importRows(work: Workspace, { rows }: ImportRows): Verdict {
  // Every row is tried before the first refusal is given, so that a server learns in one pass which rows it needs.
  return rows
    .map((row) => (work.get(row.id) && isImportedId(row.id) ? undefined : importRow(work, row)))
    .find(Boolean);
}

function importRow(work: Workspace, row: ImportedRow): Verdict {
  const { actorId, at } = work;
  switch (row.kind) {
    case "list":
      return work.add({ ...newList(row.id, row.name, actorId, at), ...row });
    case "section":
      return work.find("list", row.listId) ? work.add({ ...row, deletedAt: null }) : "notFound";
    case "task": {
      // A literal that begins with a spread and then adds fields is many times slower in V8, and this runs for each row.
      const task: Task = Object.assign({}, BLANK_CONTENT, row, {
        title: tidyTitle(row.title),
        tags: [...new Set(row.tags)],
        createdBy: actorId,
        history: [],
      });
      return work.get(task.id) ? "idTaken" : placeTask(work, task, task);
    }
    case "comment": {
      const task = work.find("task", row.taskId);
      return task
        ? work.add({ ...row, listId: task.listId, authorId: actorId, deletedAt: null })
        : "notFound";
    }
    case "completion": {
      const { listId, ...completion } = row;
      if (listId === null) return work.add({ ...completion, userId: actorId, deletedAt: null });
      return work.find("list", listId) ? work.add({ ...completion, listId, deletedAt: null }) : "notFound";
    }
    case "filter":
      return work.add({ ...row, userId: actorId, deletedAt: null });
  }
}
