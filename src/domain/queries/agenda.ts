import { instantAt } from "../clock.ts";
import type { Day } from "../dates/days.ts";
import type { Zone } from "../dates/zone.ts";
import type { Rows } from "../model/row-set.ts";
import { find } from "../model/row.ts";
import type { Task } from "../model/task.ts";

/** The day that a task stands on in a calendar: when it is due or, failing that, when it starts. */
export function agendaDayOf({ due, start }: Task, zone: Zone): Day | undefined {
  const date = due ?? start;
  return date === null ? undefined : zone.wallOf(date).day;
}

/** Open tasks that have started or, with no start, are due; and the tasks that were completed today. */
export function belongsToToday(today: Day, zone: Zone): (task: Task) => boolean {
  const midnight = instantAt(zone.instantAt({ day: today, time: null }));
  return ({ start, due, completedAt }) => {
    const date = start ?? due;
    if (date === null) return false;
    return completedAt === null ? zone.wallOf(date).day <= today : completedAt >= midnight;
  };
}

/** An archived list's tasks show only in that list and in searches. */
export function isInActiveList(task: Task, rows: Rows): boolean {
  const list = find(rows, "list", task.listId);
  return list?.archivedAt === null && list.deletedAt === null;
}
