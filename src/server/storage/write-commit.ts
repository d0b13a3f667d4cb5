import type { Id } from "../../domain/model/id.ts";
import { holderOf, membersOf } from "../../domain/model/row.ts";
import { isInTrash } from "../../domain/queries/trash.ts";
import { placesFor, type Connection } from "./connection.ts";
import { inRuns } from "./runs.ts";
import type { Database } from "./schema.ts";
import { CALDAV_KEYS, type Commit, type Entry } from "./store.ts";

interface PlacedEntry extends Entry {
  readonly spaceId: Id;
  readonly version: number;
}

export async function writeCommit(connection: Connection, { entries, stamp, at }: Commit): Promise<void> {
  const placed: PlacedEntry[] = [];
  for (const [spaceId, written] of entries) {
    let version = (await advanceSpace(connection, spaceId, written.length, stamp)) - written.length;
    const root = written.find(({ id }) => id === spaceId);
    if (root) await setMembers(connection.db, root);
    for (const { id, row } of written) placed.push({ id, row, spaceId, version: ++version });
  }
  // Marks go first: a row that moves must leave one space before its id is free in the next.
  placed.sort((a, b) => Number(a.row !== undefined) - Number(b.row !== undefined));
  await inRuns(placed, (some) => writeEntries(connection, some, at));
}

/** Gives the space's new version. */
async function advanceSpace(
  connection: Connection,
  spaceId: Id,
  count: number,
  stamp: string,
): Promise<number> {
  const [space] = await connection.query<{ version: number }>(
    `insert into spaces (id, version, stamp) values (?, ?, ?)
      on conflict (id) do update set version = spaces.version + excluded.version, stamp = excluded.stamp
      returning version`,
    [spaceId, count, stamp],
  );
  if (!space) throw new Error("The space was not written.");
  const commit = [spaceId, space.version, stamp];
  await connection.query("insert into commits (space_id, version, stamp) values (?, ?, ?)", commit);
  return space.version;
}

function writeEntries(connection: Connection, entries: readonly PlacedEntry[], at: number): Promise<never[]> {
  const records = entries.map(({ spaceId, id, version, row }) => [
    spaceId,
    id,
    version,
    row ? holderOf(row) : null,
    at,
    Number(isInTrash(row)),
    row ? JSON.stringify(row) : null,
    ...CALDAV_KEYS.map((key) => (row?.kind === "task" ? (row.caldav?.[key] ?? null) : null)),
  ]);
  return connection.query(
    `insert into entries (space_id, id, version, holder_id, written_at, in_trash, data,
        caldav_name, caldav_uid, caldav_awaited_uid)
      values ${records.map(placesFor).join()}
      on conflict (space_id, id) do update set version = excluded.version, holder_id = excluded.holder_id,
        written_at = excluded.written_at, in_trash = excluded.in_trash, data = excluded.data,
        caldav_name = excluded.caldav_name, caldav_uid = excluded.caldav_uid,
        caldav_awaited_uid = excluded.caldav_awaited_uid`,
    records.flat(),
  );
}

async function setMembers(db: Database, { id: spaceId, row }: Entry): Promise<void> {
  await db.deleteFrom("members").where("spaceId", "=", spaceId).execute();
  const members = Object.keys(row ? membersOf(row) : {}).map((userId) => ({ spaceId, userId }));
  await inRuns(members, (some) => db.insertInto("members").values(some).execute());
}
