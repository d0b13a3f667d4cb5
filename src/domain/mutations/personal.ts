import type { Filter } from "../model/filter.ts";
import type { Id } from "../model/id.ts";
import { rankAt } from "../model/rank.ts";
import type { Preferences } from "../model/settings.ts";
import { withTidyName } from "./lists.ts";
import type { Verdict } from "./refusal.ts";
import type { Workspace } from "./workspace.ts";

export function editSettings(work: Workspace, { set }: { readonly set: Partial<Preferences> }): Verdict {
  return work.update("settings", work.actorId, set);
}

export function addFilter(
  work: Workspace,
  { id, name, query }: Pick<Filter, "id" | "name" | "query">,
): Verdict {
  return work.add({
    kind: "filter",
    id,
    userId: work.actorId,
    name: name.trim(),
    query,
    rank: rankAt(work.at),
    deletedAt: null,
  });
}

export interface EditFilter {
  readonly id: Id;
  readonly set: Partial<Pick<Filter, "name" | "query" | "rank">>;
}

export function editFilter(work: Workspace, { id, set }: EditFilter): Verdict {
  return work.update("filter", id, withTidyName(set));
}
