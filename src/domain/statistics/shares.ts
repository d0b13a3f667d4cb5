import type { Query } from "../queries/query.ts";
import { countTasks, isInLiveList } from "../queries/tasks.ts";

export interface Share {
  readonly count: number;
  /** Of all tasks, to one decimal. */
  readonly percent: number;
}

export interface Shares {
  readonly total: number;
  readonly active: Share;
  readonly completed: Share;
}

export function countByState(): Query<ReadonlyMap<string, number>> {
  return countTasks("all", (task, rows) => {
    if (task.deletedAt !== null || !isInLiveList(task, rows)) return [];
    return [task.completedAt === null ? "active" : "completed"];
  });
}

export function sharesOf(counts: ReadonlyMap<string, number>): Shares {
  const active = counts.get("active") ?? 0;
  const completed = counts.get("completed") ?? 0;
  const total = active + completed;
  const share = (count: number): Share => ({
    count,
    percent: total === 0 ? 0 : Math.round((count * 1000) / total) / 10,
  });
  return { total, active: share(active), completed: share(completed) };
}
