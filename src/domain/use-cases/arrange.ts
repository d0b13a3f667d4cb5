import type { Id } from "../model/id.ts";
import { byRank, ranksAt, type Ranked } from "../model/rank.ts";
import { find, type RowSource } from "../model/row.ts";
import type { Task, TaskPlace } from "../model/task.ts";
import { ancestorsOf, subtasksOf } from "../model/tree.ts";
import type { Intent } from "../mutations/mutation.ts";
import { pick } from "../values.ts";

export type Home = Omit<TaskPlace, "rank">;

export type Destination =
  | { readonly relation: "before" | "after" | "inside"; readonly id: Id }
  /** The end of a list, or of one of its sections. */
  | { readonly relation: "end"; readonly listId: Id; readonly sectionId: Id | null };

/** Moves tasks, in the order given. One that is inside another of them just comes along. */
export function moveTasks(rows: RowSource, tasks: readonly Task[], destination: Destination): Intent[] {
  const ids = new Set(tasks.map(({ id }) => id));
  const moving = tasks.filter((task) => !ancestorsOf(rows, task).some(({ id }) => ids.has(id)));
  const home = homeAt(rows, destination);
  if (!home || (destination.relation !== "end" && ids.has(destination.id))) return [];

  const siblings = subtasksOf(rows, home.parentId ?? home.listId)
    .filter((task) => task.deletedAt === null && !ids.has(task.id))
    .sort(byRank);
  const beside = destination.relation === "end" ? -1 : siblings.findIndex(({ id }) => id === destination.id);
  const index = beside < 0 ? siblings.length : beside + Number(destination.relation === "after");
  return ranksAt(siblings, index, moving).map(({ row, rank }) => ({
    name: "moveTask",
    args: { id: row.id, ...(ids.has(row.id) ? home : homeOf(row)), rank },
  }));
}

/** Puts a list, section or filter at an index among the others of its kind. */
export function reorder(
  rows: readonly (Ranked & { kind: "list" | "section" | "filter" })[],
  id: Id,
  index: number,
): Intent[] {
  const others = rows.filter((row) => row.id !== id);
  if (index < 0 || index > others.length) return [];
  const names = { list: "editList", section: "editSection", filter: "editFilter" } as const;
  const moving = rows.filter((row) => row.id === id);
  return ranksAt(others, index, moving).map(({ row, rank }) => ({
    name: names[row.kind],
    args: { id: row.id, set: { rank } },
  }));
}

function homeAt(rows: RowSource, destination: Destination): Home | undefined {
  if (destination.relation === "end")
    return { ...pick(destination, ["listId", "sectionId"]), parentId: null };
  const other = find(rows, "task", destination.id);
  if (!other) return undefined;
  return destination.relation === "inside"
    ? { listId: other.listId, sectionId: null, parentId: other.id }
    : homeOf(other);
}

function homeOf(task: Task): Home {
  return pick(task, ["listId", "sectionId", "parentId"]);
}
