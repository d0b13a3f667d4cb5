import type { Filter } from "../model/filter.ts";
import type { Id } from "../model/id.ts";
import type { List } from "../model/list.ts";
import { byRank, type Ranked } from "../model/rank.ts";
import type { Section } from "../model/section.ts";
import type { Task } from "../model/task.ts";
import { heldBy, rerunOn, type Query } from "./query.ts";
import { countTasks, isInLiveList } from "./tasks.ts";

function live<Row extends Ranked & { readonly deletedAt: unknown }>(rows: Iterable<Row>): Row[] {
  return [...rows].filter((row) => row.deletedAt === null).sort(byRank);
}

/** The lists that are not in the trash, in their order, the Inbox first. */
export function allLists(): Query<readonly List[]> {
  return rerunOn("list", (rows) =>
    live(rows.all("list")).sort((a, b) => Number(b.isInbox) - Number(a.isInbox)),
  );
}

export function allSections(): Query<readonly Section[]> {
  return rerunOn("section", (rows) => live(rows.all("section")));
}

export function allFilters(): Query<readonly Filter[]> {
  return rerunOn("filter", (rows) => live(rows.all("filter")));
}

/** The tags of open tasks, with how many have each. */
export function tagCounts(): Query<ReadonlyMap<string, number>> {
  return countTasks("open", (task, rows) =>
    task.tags.length > 0 && isInLiveList(task, rows) ? task.tags : [],
  );
}

/** A task's own subtasks, open and completed, in their order. */
export function subtasks(id: Id): Query<readonly Task[]> {
  return heldBy(id, (held) => live(held.filter((row) => row.kind === "task")));
}
