import type { Id } from "../model/id.ts";
import type { List } from "../model/list.ts";
import type { Query } from "../queries/query.ts";
import { countTasks } from "../queries/tasks.ts";

export interface ListSplit {
  readonly list: List;
  readonly active: number;
  readonly completed: number;
}

const keyOf = (listId: Id, state: "active" | "completed"): string => `${state} ${listId}`;

export function countByList(): Query<ReadonlyMap<string, number>> {
  return countTasks("all", ({ listId, completedAt, deletedAt }) =>
    deletedAt === null ? [keyOf(listId, completedAt === null ? "active" : "completed")] : [],
  );
}

/** Those of the lists that have tasks, the fullest first. */
export function splitByList(lists: readonly List[], counts: ReadonlyMap<string, number>): ListSplit[] {
  return lists
    .map((list) => ({
      list,
      active: counts.get(keyOf(list.id, "active")) ?? 0,
      completed: counts.get(keyOf(list.id, "completed")) ?? 0,
    }))
    .filter((split) => sizeOf(split) > 0)
    .sort((a, b) => sizeOf(b) - sizeOf(a));
}

export function sizeOf({ active, completed }: ListSplit): number {
  return active + completed;
}
