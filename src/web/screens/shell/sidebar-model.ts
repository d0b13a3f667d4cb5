import { computed, type ReadonlySignal } from "@preact/signals-core";
import type { Filter } from "../../../domain/model/filter.ts";
import type { List } from "../../../domain/model/list.ts";
import { belongsToToday, isInActiveList } from "../../../domain/queries/agenda.ts";
import { countTasks } from "../../../domain/queries/tasks.ts";
import { matcherFor } from "../../../domain/search/match.ts";
import { parseSearch } from "../../../domain/search/parse.ts";
import { follow } from "../../scope/observing.ts";
import type { Scope } from "../../scope/scope.ts";

export interface SidebarState {
  readonly inbox: List | undefined;
  readonly lists: readonly List[];
  readonly archived: readonly List[];
  readonly filters: readonly Filter[];
  readonly tags: readonly string[];
  /** Open tasks, by the id of a list or filter, and under "today" and "assigned". */
  readonly counts: ReadonlyMap<string, number>;
  readonly tagCounts: ReadonlyMap<string, number>;
}

export function sidebarState({
  repository,
  catalog,
  calendar,
  now,
  userId,
  foldedTexts,
}: Scope): ReadonlySignal<SidebarState> {
  const counts = follow(repository, () => {
    const { today, zone } = calendar.value;
    const tests = catalog.filters.value.flatMap(({ id, query }) => {
      const search = parseSearch(query);
      return search.ok
        ? { id, test: matcherFor(search.value, { userId, zone, now: now.value, texts: foldedTexts }) }
        : [];
    });
    tests.push(
      { id: "today", test: belongsToToday(today, zone) },
      { id: "assigned", test: ({ assigneeId }) => assigneeId === userId },
    );
    return countTasks("open", (task, rows) =>
      isInActiveList(task, rows)
        ? [task.listId, ...tests.filter(({ test }) => test(task, rows)).map(({ id }) => id)]
        : [],
    );
  });
  return computed(() => {
    const [inbox, ...others] = catalog.lists.value;
    return {
      inbox,
      lists: others.filter(({ archivedAt }) => archivedAt === null),
      archived: others.filter(({ archivedAt }) => archivedAt !== null),
      filters: catalog.filters.value,
      tags: catalog.tags.value,
      counts: counts.value,
      tagCounts: catalog.tagCounts.value,
    };
  });
}
