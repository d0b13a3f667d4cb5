import type { List } from "../model/list.ts";
import { byRank } from "../model/rank.ts";
import { rerunOn, type Query } from "./query.ts";

/** The lists that are not in the trash, in their order. */
export function allLists(): Query<readonly List[]> {
  return rerunOn("list", (rows) =>
    [...rows.all("list")].filter((list) => list.deletedAt === null).sort(byRank),
  );
}

export function inbox(): Query<List | undefined> {
  return rerunOn("list", (rows) => [...rows.all("list")].find((list) => list.isInbox));
}
