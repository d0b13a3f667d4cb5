import type { Rows } from "../model/row-set.ts";
import type { Task } from "../model/task.ts";
import type { Order } from "../queries/sorted.ts";
import { selectTasks } from "../queries/tasks.ts";
import { matcherFor, type SearchContext } from "./match.ts";
import type { Search } from "./search.ts";

export const TASK_STATES = ["active", "completed", "all"] as const;
export type TaskState = (typeof TASK_STATES)[number];

export interface Finding extends SearchContext {
  /** Left out, it is the active tasks, unless the search itself asks for completed ones. */
  readonly state?: TaskState;
  readonly order: Order<Task>;
}

export function findTasks(rows: Rows, search: Search, { state, order, ...context }: Finding): Task[] {
  const wanted = state ?? (search.asksForCompleted ? "all" : "active");
  const where = matcherFor(search, context);
  return [
    ...(wanted === "completed" ? [] : selectTasks({ state: "open", where, order }).run(rows)),
    ...(wanted === "active" ? [] : selectTasks({ state: "completed", where, order }).run(rows)),
  ].sort(order);
}
