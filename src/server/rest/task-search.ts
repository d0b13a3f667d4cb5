import { RowSet } from "../../domain/model/row-set.ts";
import type { Task } from "../../domain/model/task.ts";
import { findTasks, type Finding } from "../../domain/search/find-tasks.ts";
import type { Search } from "../../domain/search/search.ts";
import type { SpaceTable } from "../storage/store.ts";

const MOST_ROWS_AT_ONCE = 10_000;

/** At least `count` matches after an id, in id order, or all that there are. It reads little more than that takes. */
export async function matchesAfter(
  spaces: SpaceTable,
  search: Search,
  finding: Finding,
  { after, count }: { readonly after: string; readonly count: number },
): Promise<Task[]> {
  const lists = await spaces.rows((await spaces.visibleTo(finding.userId)).map(({ id }) => id));
  const openOnly = finding.state === undefined ? !search.asksForCompleted : finding.state === "active";
  const found: Task[] = [];
  for (let limit = count; found.length < count; limit = Math.min(limit * 4, MOST_ROWS_AT_ONCE)) {
    const rows = await spaces.rowsVisibleTo(finding.userId, { after, limit, openOnly });
    const matching = new Set(findTasks(new RowSet([...lists, ...rows]), search, finding));
    // The order must stay the database's, which may not be by code unit.
    for (const row of rows) if (row.kind === "task" && matching.has(row)) found.push(row);
    const last = rows[limit - 1];
    if (!last) break;
    after = last.id;
  }
  return found;
}
