import type { Id } from "../../domain/model/id.ts";
import type { List } from "../../domain/model/list.ts";
import { byRank } from "../../domain/model/rank.ts";
import type { Space, SpaceTable } from "../storage/store.ts";
import { stopFor } from "./failures.ts";
import { encoded, homePath } from "./paths.ts";

/** A list, as one person's calendar collection. */
export interface Calendar {
  readonly list: List;
  readonly space: Space;
  readonly segment: string;
  readonly path: string;
  readonly position: number;
}

/** Archived lists are among them, since a client deletes its copy of any list that is left out. */
export async function calendarsOf(
  spaces: SpaceTable,
  userId: Id,
  visible?: Iterable<Space>,
): Promise<Calendar[]> {
  const byId = new Map([...(visible ?? (await spaces.visibleTo(userId)))].map((space) => [space.id, space]));
  const lists = (await spaces.rows([...byId.keys()])).filter((row) => row.kind === "list");
  const live = lists.filter(({ deletedAt }) => deletedAt === null).sort(byRank);
  const taken = new Set(live.map(({ id }) => id));
  return live.flatMap((list, position) => {
    const chosen = list.caldav?.path;
    const segment = chosen?.userId === userId && !taken.has(chosen.name) ? chosen.name : list.id;
    taken.add(segment);
    const space = byId.get(list.id);
    return space ? { list, space, segment, position, path: `${homePath(userId)}${encoded(segment)}/` } : [];
  });
}

export function calendarAt(calendars: readonly Calendar[], segment: string): Calendar {
  return calendars.find((calendar) => calendar.segment === segment) ?? stopFor("notFound");
}
