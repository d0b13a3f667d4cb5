import type { Row } from "../model/row.ts";
import { isOpen, type Task } from "../model/task.ts";
import type { Query } from "./query.ts";
import { resorted, type Order } from "./sorted.ts";
import { matcherOf, selectTasks, type TaskSelection } from "./tasks.ts";

const isOpenTask = (row: Row | undefined): row is Task => row?.kind === "task" && isOpen(row);

/** Every open task, in order, whatever the state of its list. */
export function allOpenTasks(order: Order<Task>): Query<readonly Task[]> {
  return {
    run: (rows) => [...rows.openTasks()].sort(order),
    update(previous, changes) {
      const remove = changes.map(({ before }) => before).filter(isOpenTask);
      const add = changes.map(({ after }) => after).filter(isOpenTask);
      return resorted(previous, { remove, add }, order);
    },
  };
}

/**
 * Answers as `selectTasks` does, but starts without sorting, which would be most of its work.
 * `sorted` must give the current answer of `allOpenTasks` in the same order.
 */
export function siftOpenTasks(
  sorted: () => readonly Task[],
  selection: Omit<TaskSelection, "state">,
): Query<readonly Task[]> {
  const open = { ...selection, state: "open" } as const;
  const matches = matcherOf(open);
  return { ...selectTasks(open), run: (rows) => sorted().filter((task) => matches(task, rows)) };
}
