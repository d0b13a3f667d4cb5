import { sortKeyOf } from "../dates/due.ts";
import type { TaskDate } from "../dates/task-date.ts";
import type { Zone } from "../dates/zone.ts";
import { byRank } from "../model/rank.ts";
import { PRIORITIES, type Task } from "../model/task.ts";
import { compareText } from "../values.ts";
import type { Order } from "./sorted.ts";

export const SORTS = ["hand", "due", "priority", "title"] as const;
export type Sort = (typeof SORTS)[number];

/** Every order falls back on the hand-made one, so none calls two tasks equal. */
export function orderBy(sort: Sort, zone: Zone, locale?: string): Order<Task> {
  const keys = new Map<TaskDate, string>();
  const keyOf = ({ due }: Task): string => {
    if (due === null) return "~";
    const key = keys.get(due) ?? sortKeyOf(zone.wallOf(due));
    keys.set(due, key);
    return key;
  };
  const byDue: Order<Task> = (a, b) => (a.due === b.due ? 0 : compareText(keyOf(a), keyOf(b)));
  const byPriority: Order<Task> = (a, b) => PRIORITIES.indexOf(a.priority) - PRIORITIES.indexOf(b.priority);

  switch (sort) {
    case "hand":
      return byRank;
    case "due":
      return (a, b) => byDue(a, b) || byPriority(a, b) || byRank(a, b);
    case "priority":
      return (a, b) => byPriority(a, b) || byDue(a, b) || byRank(a, b);
    case "title": {
      const collator = new Intl.Collator(locale, { numeric: true });
      return (a, b) => collator.compare(a.title, b.title) || byRank(a, b);
    }
  }
}

export function latestCompletedFirst(a: Task, b: Task): number {
  return compareText(b.completedAt ?? "", a.completedAt ?? "") || byRank(a, b);
}
