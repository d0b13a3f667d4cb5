import type { Id } from "../../domain/model/id.ts";
import { find, type Row } from "../../domain/model/row.ts";
import type { Preferences } from "../../domain/model/settings.ts";
import type { Intent } from "../../domain/mutations/mutation.ts";
import { allFilters } from "../../domain/queries/lists.ts";
import type { Account } from "../bundle.ts";
import type { Destinations } from "./destinations.ts";
import type { Draft } from "./draft.ts";
import { mendName } from "./mend.ts";

// The parts of an account that only Tickmark's own export holds.

export function addFilters({ filters }: Account, draft: Draft): void {
  const { rows, ids, added, tally } = draft;
  const present = allFilters().run(rows);
  for (const { key, name, query } of filters) {
    const stem = ids.stemOf("filter", key);
    const hasTwin = present.some((filter) => filter.name === name && filter.query === query);
    if (hasTwin || rows.get(key) || ids.earlier(stem).some(isLive)) continue;
    added.push({
      kind: "filter",
      id: ids.next(stem),
      name: mendName(name, tally),
      query,
      rank: draft.nextRank,
    });
  }
}

/**
 * A completion's id begins with its task's, so that an occurrence is recorded once. `taskIds` has the new id of
 * each task of the file, and null for one that is there already and so has its completions.
 */
export function addCompletions(
  { completions }: Account,
  taskIds: ReadonlyMap<string, Id | null>,
  { rows, ids, added }: Draft,
  destinations: Destinations,
): void {
  for (const { key, listKey, at, due } of completions) {
    const [taskKey = "", occurrence = ""] = key.split("@");
    const taskId = taskIds.get(taskKey);
    const stem = ids.stemOf("completion", key);
    if (taskId === null || rows.get(key) || ids.earlier(stem).some(isLive)) continue;
    const listId = (listKey === null ? undefined : destinations.listWithKey(listKey)) ?? null;
    added.push({ kind: "completion", id: `${taskId ?? ids.next(stem)}@${occurrence}`, listId, at, due });
  }
}

/** A choice that the person has made in this account stays. */
export function adoptPreferences({ preferences }: Account, { rows, userId }: Draft): Intent[] {
  const settings = find(rows, "settings", userId);
  const unset = Object.entries(preferences).filter(
    ([name, value]) => value !== null && settings?.[name as keyof Preferences] === null,
  );
  return unset.length === 0 ? [] : [{ name: "editSettings", args: { set: Object.fromEntries(unset) } }];
}

function isLive(row: Row): boolean {
  return "deletedAt" in row && row.deletedAt === null;
}
