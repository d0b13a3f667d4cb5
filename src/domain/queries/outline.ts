import type { Id } from "../model/id.ts";
import type { Task } from "../model/task.ts";

export interface OutlineRow {
  readonly task: Task;
  readonly depth: number;
  /** Whether it has subtasks in this outline, and whether they show. */
  readonly fold: "none" | "open" | "closed";
}

export interface Forest {
  /** The tasks whose parent, if any, is not among the tasks. */
  readonly roots: readonly Task[];
  readonly subtasks: ReadonlyMap<Id | null, readonly Task[]>;
}

/** Each level keeps the order that the tasks came in. */
export function forestOf(tasks: readonly Task[]): Forest {
  const subtasks = groupBy(
    tasks.filter(({ parentId }) => parentId !== null),
    ({ parentId }) => parentId,
  );
  if (subtasks.size === 0) return { roots: tasks, subtasks };
  const parents = new Set<Id | null>(tasks.filter(({ id }) => subtasks.has(id)).map(({ id }) => id));
  return { roots: tasks.filter(({ parentId }) => !parents.has(parentId)), subtasks };
}

export function outlineOf({ roots, subtasks }: Forest, collapsed: ReadonlySet<Id>): OutlineRow[] {
  const rows: OutlineRow[] = [];
  function visit(tasks: readonly Task[], depth: number): void {
    for (const task of tasks) {
      const below = subtasks.get(task.id);
      const fold = !below ? "none" : collapsed.has(task.id) ? "closed" : "open";
      rows.push({ task, depth, fold });
      if (below && fold === "open") visit(below, depth + 1);
    }
  }
  visit(roots, 0);
  return rows;
}

export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.get(key)?.push(item) === undefined) groups.set(key, [item]);
  }
  return groups;
}
