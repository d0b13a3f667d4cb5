import type { Id } from "./id.ts";
import { find, type RowSource } from "./row.ts";
import type { Task } from "./task.ts";

export function subtasksOf(rows: RowSource, id: Id): Task[] {
  return [...rows.heldBy(id)].filter((row) => row.kind === "task");
}

/** The subtasks at each level below a task, nearest level first. */
export function levelsBelow(rows: RowSource, id: Id): Task[][] {
  const levels: Task[][] = [];
  const seen = new Set([id]);
  let level = subtasksOf(rows, id);
  while (level.length > 0) {
    levels.push(level);
    for (const task of level) seen.add(task.id);
    level = level.flatMap((task) => subtasksOf(rows, task.id)).filter((task) => !seen.has(task.id));
  }
  return levels;
}

export function descendantsOf(rows: RowSource, id: Id): Task[] {
  return levelsBelow(rows, id).flat();
}

/** Parent first. A device that is between two pages of a pull can hold a cycle, so both walks stop at one. */
export function ancestorsOf(rows: Pick<RowSource, "get">, task: Task): Task[] {
  const ancestors: Task[] = [];
  for (let id = task.parentId; id !== null && id !== task.id;) {
    const parent = find(rows, "task", id);
    if (!parent || ancestors.includes(parent)) break;
    ancestors.push(parent);
    id = parent.parentId;
  }
  return ancestors;
}
