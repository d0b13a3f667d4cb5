import { DAY, type Instant } from "../clock.ts";
import type { List } from "../model/list.ts";
import type { Rows } from "../model/row-set.ts";
import { find, type Row } from "../model/row.ts";
import type { Task } from "../model/task.ts";
import { descendantsOf } from "../model/tree.ts";
import { compareText } from "../values.ts";
import type { Query } from "./query.ts";
import { isInLiveList } from "./tasks.ts";

/** How long the trash keeps things. */
export const TRASH_DAYS = 30;

type Trashed<Some extends Row> = Some & { readonly deletedAt: Instant };

export interface TrashItem {
  readonly row: Trashed<Task | List>;
  /** The list that a task would go back to, or the list itself. */
  readonly list: List;
  /** How many tasks would come back with it. */
  readonly holds: number;
}

export function isInTrash<Some extends Row>(row: Some | undefined): row is Trashed<Some> {
  return row !== undefined && "deletedAt" in row && row.deletedAt !== null;
}

/** Deleted lists and tasks, newest first. What lies inside one of them has no item of its own. */
export function trashItems(): Query<readonly TrashItem[]> {
  const run = (rows: Rows): TrashItem[] =>
    [
      ...[...rows.all("list")].filter(isInTrash).map((list) => listItem(list, rows)),
      ...[...rows.all("task")].filter(isInTrash).flatMap((task) => taskItem(task, rows) ?? []),
    ].sort(({ row: a }, { row: b }) => compareText(b.deletedAt, a.deletedAt) || compareText(a.id, b.id));

  return {
    run,
    update(previous, changes, rows) {
      const matters = (row: Row | undefined): boolean =>
        row?.kind === "list" ||
        (row?.kind === "task" && (row.deletedAt !== null || !isInLiveList(row, rows)));
      return changes.some(({ before, after }) => matters(before) || matters(after)) ? run(rows) : previous;
    },
  };
}

function listItem(list: Trashed<List>, rows: Rows): TrashItem {
  const tasks = [...rows.inSpace(list.id)].filter((row) => row.kind === "task" && row.deletedAt === null);
  return { row: list, list, holds: tasks.length };
}

function taskItem(task: Trashed<Task>, rows: Rows): TrashItem | undefined {
  const list = find(rows, "list", task.listId);
  if (list?.deletedAt !== null || (task.parentId !== null && isInTrash(rows.get(task.parentId))))
    return undefined;
  const subtasks = descendantsOf(rows, task.id).filter(({ deletedAt }) => deletedAt === task.deletedAt);
  return { row: task, list, holds: subtasks.length };
}

/** A part of a day counts as a day. The server goes by its own clock, so it may keep a thing past zero. */
export function daysLeft(deletedAt: Instant, now: number): number {
  const days = Math.ceil(TRASH_DAYS - (now - Date.parse(deletedAt)) / DAY);
  return Math.max(0, Math.min(TRASH_DAYS, days));
}
