import { sql } from "kysely";
import type { Id } from "../../domain/model/id.ts";
import type { Row } from "../../domain/model/row.ts";
import { isOpen } from "../../domain/model/task.ts";
import { groupBy } from "../../domain/queries/outline.ts";
import { placesFor, type Connection } from "./connection.ts";
import { inRuns } from "./runs.ts";
import type { Database } from "./schema.ts";
import type { CalDavKey, Space, SpaceTable, VersionedEntry } from "./store.ts";
import { writeCommit } from "./write-commit.ts";

const CALDAV_COLUMNS = { name: "caldav_name", uid: "caldav_uid", awaitedUid: "caldav_awaited_uid" } as const;
type Column = "id" | "holder_id" | (typeof CALDAV_COLUMNS)[CalDavKey];

// These patterns spare most of the parsing. No title or note can match one, since JSON escapes their quotes.
/** Word for word the condition of the index `open_tasks`, or a database would not use it. */
const IS_OPEN = `in_trash = 0 and data like '%"completedAt":null%'`;
const HAS_TAGS = `data like '%"tags":["%'`;

export function spaceTable(connection: Connection, locksRows: boolean): SpaceTable {
  const { db } = connection;

  function visibleTo(userId: Id, lock: boolean): Promise<Space[]> {
    return connection.query(
      `select id, version, stamp, horizon from members join spaces on id = space_id
        where user_id = ? order by space_id ${lock ? "for update of spaces" : ""}`,
      [userId],
    );
  }

  const marks = db.selectFrom("entries").where("data", "is", null);
  // A literal, since a database can only choose the partial index for a value that it sees while planning.
  const trash = db.selectFrom("entries").where("inTrash", "=", sql.lit(1));

  async function rowsWhere(column: Column, ids: readonly Id[]): Promise<Row[]> {
    const found = await inRuns(ids, (some) =>
      connection.query<{ data: string }>(
        `select data from entries where ${column} in ${placesFor(some)} and data is not null`,
        some,
      ),
    );
    return found.flatMap(({ data }) => parseRow(data) ?? []);
  }

  return {
    visibleTo: (userId) => visibleTo(userId, false),
    lockVisibleTo: (userId) => visibleTo(userId, locksRows),
    rows: (ids) => rowsWhere("id", ids),
    rowsHeldBy: (ids) => rowsWhere("holder_id", ids),
    tasksByCalDav: (key, values) => rowsWhere(CALDAV_COLUMNS[key], values),
    commit: (commit) => writeCommit(connection, commit),

    async rowsVisibleTo(userId, { after, limit, openOnly }) {
      const found = await connection.query<{ data: string }>(
        `select data from entries where space_id in (select space_id from members where user_id = ?)
          and id > ? and ${openOnly ? IS_OPEN : "data is not null"} order by id limit ?`,
        [userId, after, limit],
      );
      return found.flatMap(({ data }) => parseRow(data) ?? []);
    },

    async rowsEndingIn(endings) {
      const ids: Id[] = [];
      for (const [length, alike] of groupBy(endings, (ending) => [...ending].length)) {
        const end = sql<string>`substr(id, length(id) + 1 - ${sql.lit(length)})`;
        // Asking for the ids alone lets the database scan an index, and not the rows.
        const found = await inRuns(alike, (some) =>
          db
            .selectFrom("entries")
            .select("id")
            .where("data", "is not", null)
            .where(end, "in", some)
            .execute(),
        );
        for (const { id } of found) ids.push(id);
      }
      return rowsWhere("id", [...new Set(ids)]);
    },

    async openTasks(spaceIds, { taggedOnly = false, limit = Number.MAX_SAFE_INTEGER, sieve } = {}) {
      const wanted = taggedOnly ? `${IS_OPEN} and ${HAS_TAGS}` : IS_OPEN;
      const found = await inRuns(spaceIds, (some) =>
        connection.query<{ data: string }>(
          `select data from entries where space_id in ${placesFor(some)} and ${wanted} limit ?`,
          [...some, limit],
        ),
      );
      return found
        .slice(0, limit)
        .filter(({ data }) => sieve?.(data) ?? true)
        .flatMap(({ data }) => parseRow(data) ?? [])
        .filter((row) => row.kind === "task" && isOpen(row));
    },

    async memberIds(spaceIds) {
      const members = await inRuns(spaceIds, (some) =>
        connection.query<{ userId: Id }>(
          `select user_id as "userId" from members where space_id in ${placesFor(some)}`,
          some,
        ),
      );
      return [...new Set(members.map(({ userId }) => userId))];
    },

    async stampAt(spaceId, version) {
      const [commit] = await connection.query<{ stamp: string }>(
        "select stamp from commits where space_id = ? and version = ?",
        [spaceId, version],
      );
      return commit?.stamp;
    },

    async marked(ids) {
      const found = await inRuns(ids, (some) =>
        connection.query<{ id: Id }>(
          `select distinct id from entries where id in ${placesFor(some)} and data is null`,
          some,
        ),
      );
      return found.map(({ id }) => id);
    },

    async withMarksWrittenBefore(time) {
      const found = await marks.select("spaceId").distinct().where("writtenAt", "<", time).execute();
      return found.map(({ spaceId }) => spaceId);
    },

    expireMarks: (time, spaceId) => expireMarks(db, time, spaceId, locksRows),

    async entriesAfter(spaceId, after, limit) {
      const entries = await connection.query<{ id: Id; version: number; data: string | null }>(
        "select id, version, data from entries where space_id = ? and version > ? order by version limit ?",
        [spaceId, after, limit],
      );
      return entries.map(({ id, version, data }) => new StoredEntry(id, version, data ?? undefined));
    },

    async withTrashWrittenBefore(time) {
      const found = await trash.select("spaceId").distinct().where("writtenAt", "<", time).execute();
      return found.map(({ spaceId }) => spaceId);
    },

    async trashWrittenBefore(time, spaceId, limit) {
      const old = trash.select("id").where("spaceId", "=", spaceId).where("writtenAt", "<", time);
      return (await old.limit(limit).execute()).map(({ id }) => id);
    },

    async drop(spaceId) {
      await db.deleteFrom("spaces").where("id", "=", spaceId).execute();
    },
  };
}

async function expireMarks(db: Database, time: number, spaceId: Id, locksRows: boolean): Promise<void> {
  // Like every writer, this takes the space's row before its entries.
  const query = db.selectFrom("spaces").select("horizon").where("id", "=", spaceId);
  const space = await (locksRows ? query.forUpdate() : query).executeTakeFirst();
  if (!space) return;
  const expired = await db
    .deleteFrom("entries")
    .where("spaceId", "=", spaceId)
    .where("data", "is", null)
    .where("writtenAt", "<", time)
    .returning("version")
    .execute();
  const horizon = expired.reduce((latest, { version }) => Math.max(latest, version), space.horizon);
  await db.updateTable("spaces").set({ horizon }).where("id", "=", spaceId).execute();
}

/** A pull passes the text on as it is, so the row is parsed only for those who ask. */
class StoredEntry implements VersionedEntry {
  #row: Row | undefined;

  constructor(
    readonly id: Id,
    readonly version: number,
    readonly json: string | undefined,
  ) {}

  get row(): Row | undefined {
    return (this.#row ??= parseRow(this.json ?? null));
  }
}

/** Only checked rows are written, and migrations keep them current, so they are not checked again. */
function parseRow(data: string | null): Row | undefined {
  return data === null ? undefined : (JSON.parse(data) as Row);
}
