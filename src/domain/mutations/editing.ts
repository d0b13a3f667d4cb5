import type { Id } from "../model/id.ts";
import { rankAt } from "../model/rank.ts";
import { BLANK_CONTENT, type Task, type TaskContent, type TaskPlace } from "../model/task.ts";
import { mergeNotes } from "./merge-notes.ts";
import { placeTask } from "./placing.ts";
import type { Verdict } from "./refusal.ts";
import type { Workspace } from "./workspace.ts";

export interface AddTask extends Partial<TaskContent>, Partial<TaskPlace> {
  readonly id: Id;
  readonly listId: Id;
  readonly title: string;
}

export function addTask(work: Workspace, args: AddTask): Verdict {
  if (work.get(args.id)) return "idTaken";
  const task: Task = {
    kind: "task",
    ...BLANK_CONTENT,
    sectionId: null,
    parentId: null,
    rank: rankAt(work.at),
    ...args,
    title: tidyTitle(args.title),
    tags: [...new Set(args.tags)],
    createdBy: work.actorId,
    completedAt: null,
    createdAt: work.at,
    updatedAt: work.at,
    deletedAt: null,
    history: [],
  };
  return placeTask(work, task, task);
}

export interface EditTask {
  readonly id: Id;
  /** Only these fields change, so another device's edit of a different field stays. */
  readonly set: Partial<Omit<TaskContent, "tags">>;
  /** The notes that the author started from. Without them, `set.notes` replaces what is there. */
  readonly baseNotes?: string;
}

export function editTask(work: Workspace, { id, set, baseNotes }: EditTask): Verdict {
  const task = work.find("task", id);
  if (!task) return "notFound";
  const isRescheduled = set.due !== undefined && set.due !== task.due;
  work.put({
    ...task,
    // A date chosen by hand starts the series afresh, so it no longer needs to find its way back.
    repeat: task.repeat && isRescheduled ? { rule: task.repeat.rule, from: task.repeat.from } : task.repeat,
    ...set,
    title: tidyTitle(set.title ?? task.title),
    notes: set.notes === undefined ? task.notes : mergeNotes(baseNotes ?? task.notes, task.notes, set.notes),
  });
  return undefined;
}

/** A title is one line, with no space around it. */
export function tidyTitle(title: string): string {
  return title.replace(/[\r\n]+/g, " ").trim();
}
