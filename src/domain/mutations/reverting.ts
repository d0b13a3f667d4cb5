import type { Instant } from "../clock.ts";
import type { Comment } from "../model/comment.ts";
import type { Id } from "../model/id.ts";
import type { ListContent } from "../model/list.ts";
import type { Row } from "../model/row.ts";
import type { Preferences } from "../model/settings.ts";
import { PLACE_FIELDS, type Task, type TaskContent, type TaskPlace } from "../model/task.ts";
import { subtasksOf } from "../model/tree.ts";
import { same } from "../values.ts";
import { mergeNotes } from "./merge-notes.ts";
import { placeTask } from "./placing.ts";
import type { Verdict } from "./refusal.ts";
import { findTrashable, restore } from "./trashing.ts";
import type { Workspace } from "./workspace.ts";

/** Every field, of any kind of row, that an undo can set. */
export type Revertible = Partial<
  TaskContent &
    TaskPlace &
    ListContent &
    Pick<Comment, "text"> &
    Preferences & {
      readonly query: string;
      readonly completedAt: Instant | null;
      readonly deletedAt: Instant | null;
    }
>;

/**
 * Takes back one row's part in an edit. Each field in `to` is set only if it still holds the value in `from`,
 * so what someone did since stays. A field that is only in `from` is a condition for the whole step.
 */
export interface RevertStep {
  readonly id: Id;
  readonly from: Revertible;
  readonly to: Revertible;
}

export interface Revert {
  readonly steps: readonly RevertStep[];
}

export function revert(work: Workspace, { steps }: Revert): Verdict {
  if (steps.filter(({ id }) => work.visible(id)).length === 0) return "notFound";
  const due = steps.filter((step) => {
    const row = work.visible(step.id);
    return row && keysOf(step.from).every((key) => key in step.to || holds(row, step.from, key));
  });
  const returning = due.filter(
    ({ id, from, to }) => to.deletedAt === null && findTrashable(work, id)?.deletedAt === from.deletedAt,
  );

  restore(work, { ids: returning.map(({ id }) => id) });
  // Every step runs before the first refusal is given, so that a server learns in one pass which rows it needs.
  const verdict = due.map((step) => revertFields(work, step)).find(Boolean);
  sendBackToTrash(work, due);
  return verdict;
}

/** A task or list that someone has put a new task in stays out of the trash. */
function sendBackToTrash(work: Workspace, steps: readonly RevertStep[]): void {
  const leaving = new Set(steps.filter(({ to }) => to.deletedAt).map(({ id }) => id));
  const holdsWork = (id: Id): boolean =>
    subtasksOf(work, id).some(
      (task) => task.deletedAt === null && (!leaving.has(task.id) || holdsWork(task.id)),
    );
  for (const { id, from, to } of steps) {
    const row = findTrashable(work, id);
    if (!to.deletedAt || row?.deletedAt !== null) continue;
    // A list that was in the trash before had its tasks there too, with no mark of their own.
    const takesItsTasks = row.kind === "list" && from.deletedAt === null;
    if (takesItsTasks || !holdsWork(id)) work.put({ ...row, deletedAt: to.deletedAt });
  }
}

function revertFields(work: Workspace, step: RevertStep): Verdict {
  const row = work.visible(step.id);
  if (!row) return undefined;
  const special: readonly string[] = row.kind === "task" ? [...PLACE_FIELDS, "notes", "tags"] : ["listId"];
  const plain = keysOf(step.to).filter(
    (key) => key in row && key !== "deletedAt" && !special.includes(key) && holds(row, step.from, key),
  );
  const reverted: Row = { ...row, ...Object.fromEntries(plain.map((key) => [key, step.to[key]])) };
  if (reverted.kind === "task") return revertTask(work, reverted, step);
  work.put(reverted);
  return undefined;
}

/** Notes and tags can be taken back in part. A place is taken back whole or not at all. */
function revertTask(work: Workspace, task: Task, { from, to }: RevertStep): Verdict {
  const added = (from.tags ?? []).filter((tag) => to.tags?.includes(tag) === false);
  const removed = (to.tags ?? []).filter((tag) => !from.tags?.includes(tag));
  const merged: Task = {
    ...task,
    notes: to.notes === undefined ? task.notes : mergeNotes(from.notes ?? "", task.notes, to.notes),
    tags: [...new Set([...task.tags.filter((tag) => !added.includes(tag)), ...removed])],
  };
  work.put(merged);
  const moves = PLACE_FIELDS.some((key) => key in to) && PLACE_FIELDS.every((key) => holds(task, from, key));
  return moves ? placeTask(work, merged, { ...task, ...to }) : undefined;
}

function holds(row: Row, fields: Revertible, key: keyof Revertible): boolean {
  return same((row as Revertible)[key], fields[key]);
}

function keysOf(fields: Revertible): (keyof Revertible)[] {
  return Object.keys(fields) as (keyof Revertible)[];
}
