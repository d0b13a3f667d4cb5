import type { Task } from "../../../domain/model/task.ts";
import type { Drop } from "../../actions/task-actions.ts";
import type { Column, TaskItem } from "./items.ts";

export type Nudge = "moveUp" | "moveDown" | "nest" | "unnest";

/**
 * Where a key takes some tasks: the drop that a drag to the same place would make.
 * Where the order is not by hand, up and down can only lead to the next group.
 */
export function dropFor(
  nudge: Nudge,
  tasks: readonly Task[],
  columns: readonly Column[],
  isByHand: boolean,
): Drop | undefined {
  const ids = new Set(tasks.map(({ id }) => id));
  const at = columns.findIndex(({ rows }) => rows.some(({ task }) => ids.has(task.id)));
  const rows = columns[at]?.rows ?? [];
  const first = rows.find(({ task }) => ids.has(task.id));
  if (!first) return undefined;

  const isSibling = ({ task, depth }: TaskItem): boolean =>
    !ids.has(task.id) && depth === first.depth && (depth === 0 || task.parentId === first.task.parentId);
  const above = rows.slice(0, rows.indexOf(first)).findLast(isSibling);
  const below = rows.slice(rows.findLastIndex(({ task }) => ids.has(task.id))).find(isSibling);

  switch (nudge) {
    case "nest":
      return above && { relation: "inside", id: above.task.id };
    case "unnest":
      return first.task.parentId === null ? undefined : { relation: "after", id: first.task.parentId };
    case "moveUp":
      if (isByHand && above) return { relation: "before", id: above.task.id };
      return first.depth === 0 ? columns[at - 1]?.group.drop : undefined;
    case "moveDown": {
      if (isByHand && below) return { relation: "after", id: below.task.id };
      const next = first.depth === 0 ? columns[at + 1] : undefined;
      return isByHand && next?.rows[0] ? { relation: "before", id: next.rows[0].task.id } : next?.group.drop;
    }
  }
}
