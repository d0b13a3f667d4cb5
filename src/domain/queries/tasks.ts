import type { Id } from "../model/id.ts";
import type { Rows } from "../model/row-set.ts";
import { find, type Row } from "../model/row.ts";
import { isCompleted, isOpen, type Task } from "../model/task.ts";
import { touches, type Query } from "./query.ts";
import { resorted, type Order } from "./sorted.ts";

export interface TaskSelection {
  readonly state: "open" | "completed";
  /** Leave it out for all lists. */
  readonly listId?: Id;
  /** May look at the task and at lists, but not at other tasks. */
  readonly where?: (task: Task, rows: Rows) => boolean;
  readonly order: Order<Task>;
}

/** The tasks that match, in order. The trash, and what is in a trashed list, never match. */
export function selectTasks(selection: TaskSelection): Query<readonly Task[]> {
  const { state, listId, order } = selection;
  const matches = matcherOf(selection);

  function run(rows: Rows): Task[] {
    const candidates: Iterable<Row> =
      listId !== undefined ? rows.inSpace(listId) : state === "open" ? rows.openTasks() : rows.all("task");
    return [...candidates].filter((row) => matches(row, rows)).sort(order);
  }

  return {
    run,
    update(previous, changes, rows) {
      if (touches(changes, "list")) return run(rows);
      const remove = changes.map(({ before }) => before).filter((row) => matches(row, rows));
      const add = changes.map(({ after }) => after).filter((row) => matches(row, rows));
      return resorted(previous, { remove, add }, order);
    },
  };
}

export function matcherOf({
  state,
  listId,
  where,
}: TaskSelection): (row: Row | undefined, rows: Rows) => row is Task {
  const hasState = state === "open" ? isOpen : isCompleted;
  return (row, rows): row is Task =>
    row?.kind === "task" &&
    hasState(row) &&
    (listId === undefined || row.listId === listId) &&
    (where?.(row, rows) ?? true) &&
    isInLiveList(row, rows);
}

export function isInLiveList(task: Task, rows: Rows): boolean {
  return find(rows, "list", task.listId)?.deletedAt === null;
}

/** How many tasks fall under each key. A task may count under several keys, or none. */
export function countTasks(
  candidates: "open" | "all",
  keysOf: (task: Task, rows: Rows) => readonly string[],
): Query<ReadonlyMap<string, number>> {
  function count(counts: Map<string, number>, row: Row | undefined, by: 1 | -1, rows: Rows): void {
    if (row?.kind !== "task" || (candidates === "open" && !isOpen(row))) return;
    for (const key of keysOf(row, rows)) {
      const total = (counts.get(key) ?? 0) + by;
      if (total === 0) counts.delete(key);
      else counts.set(key, total);
    }
  }

  function run(rows: Rows): Map<string, number> {
    const counts = new Map<string, number>();
    for (const task of candidates === "open" ? rows.openTasks() : rows.all("task"))
      count(counts, task, 1, rows);
    return counts;
  }

  return {
    run,
    update(previous, changes, rows) {
      if (touches(changes, "list")) return run(rows);
      const counts = new Map(previous);
      for (const { before, after } of changes) {
        count(counts, before, -1, rows);
        count(counts, after, 1, rows);
      }
      return counts;
    },
  };
}
