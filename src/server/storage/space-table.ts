import { sql } from "kysely";
import type { Id } from "../../domain/model/id.ts";
import { holderOf, membersOf, type Row } from "../../domain/model/row.ts";
import { isOpen } from "../../domain/model/task.ts";
import { groupBy } from "../../domain/queries/outline.ts";
import { isInTrash } from "../../domain/queries/trash.ts";
import { inRuns } from "./runs.ts";
import type { Database, Schema } from "./schema.ts";
import type { Commit, Entry, Space, SpaceTable } from "./store.ts";

export interface SpaceTableOptions {
  /** False where there is one writer at a time, as in SQLite, so that being in a write transaction is the lock. */
  readonly locksRows?: boolean;
}

export function spaceTable(db: Database, { locksRows = false }: SpaceTableOptions = {}): SpaceTable {
  function visibleTo(userId: Id, lock: boolean): Promise<Space[]> {
    const memberships = db.selectFrom("members").select("spaceId").where("userId", "=", userId);
    const spaces = db.selectFrom("spaces").selectAll().where("id", "in", memberships).orderBy("id");
    return (lock ? spaces.forUpdate() : spaces).execute();
  }

  const marks = db.selectFrom("entries").where("data", "is", null);
  // A literal, since a database can only choose the partial index for a value that it sees while planning.
  const trash = db.selectFrom("entries").where("inTrash", "=", sql.lit(1));

  async function rowsWhere(column: "id" | "holderId", ids: readonly Id[]): Promise<Row[]> {
    const found = await inRuns(ids, (some) =>
      db
        .selectFrom("entries")
        .select("data")
        .where(column, "in", some)
        .where("data", "is not", null)
        .execute(),
    );
    return found.flatMap(({ data }) => parseRow(data) ?? []);
  }

  return {
    visibleTo: (userId) => visibleTo(userId, false),
    lockVisibleTo: (userId) => visibleTo(userId, locksRows),
    rows: (ids) => rowsWhere("id", ids),
    rowsHeldBy: (ids) => rowsWhere("holderId", ids),
    commit: (commit) => writeCommit(db, commit),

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

    async openTasks(spaceIds, { taggedOnly = false } = {}) {
      // These patterns spare most of the parsing. No title or note can match one, since JSON escapes their quotes.
      const open = db
        .selectFrom("entries")
        .select("data")
        .where("inTrash", "=", 0)
        .where("data", "like", '%"completedAt":null%');
      const wanted = taggedOnly ? open.where("data", "like", '%"tags":["%') : open;
      const found = await inRuns(spaceIds, (some) => wanted.where("spaceId", "in", some).execute());
      return found
        .flatMap(({ data }) => parseRow(data) ?? [])
        .filter((row) => row.kind === "task" && isOpen(row));
    },

    async memberIds(spaceIds) {
      const members = await inRuns(spaceIds, (some) =>
        db.selectFrom("members").select("userId").where("spaceId", "in", some).execute(),
      );
      return [...new Set(members.map(({ userId }) => userId))];
    },

    async stampAt(spaceId, version) {
      const commits = db.selectFrom("commits").select("stamp").where("spaceId", "=", spaceId);
      return (await commits.where("version", "=", version).executeTakeFirst())?.stamp;
    },

    async marked(ids) {
      const found = await inRuns(ids, (some) =>
        marks.select("id").distinct().where("id", "in", some).execute(),
      );
      return found.map(({ id }) => id);
    },

    async withMarksWrittenBefore(time) {
      const found = await marks.select("spaceId").distinct().where("writtenAt", "<", time).execute();
      return found.map(({ spaceId }) => spaceId);
    },

    expireMarks: (time, spaceId) => expireMarks(db, time, spaceId, locksRows),

    async entriesAfter(spaceId, after, limit) {
      const entries = await db
        .selectFrom("entries")
        .select(["id", "version", "data"])
        .where("spaceId", "=", spaceId)
        .where("version", ">", after)
        .orderBy("version")
        .limit(limit)
        .execute();
      return entries.map(({ id, version, data }) => ({
        id,
        version,
        row: parseRow(data),
        size: data?.length ?? 0,
      }));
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

async function writeCommit(db: Database, { entries, stamp, at }: Commit): Promise<void> {
  const records: Schema["entries"][] = [];
  for (const [spaceId, written] of entries) {
    const { version } = await db
      .insertInto("spaces")
      .values({ id: spaceId, version: written.length, stamp, horizon: 0 })
      .onConflict((clash) =>
        clash
          .column("id")
          .doUpdateSet((is) => ({ version: is("spaces.version", "+", written.length), stamp })),
      )
      .returning("version")
      .executeTakeFirstOrThrow();
    await db.insertInto("commits").values({ spaceId, version, stamp }).execute();
    const root = written.find(({ id }) => id === spaceId);
    if (root) await setMembers(db, root);
    written.forEach(({ id, row }, index) =>
      records.push({
        spaceId,
        id,
        version: version - written.length + index + 1,
        holderId: row ? holderOf(row) : null,
        writtenAt: at,
        inTrash: Number(isInTrash(row)),
        data: row ? JSON.stringify(row) : null,
      }),
    );
  }
  // Marks go first: a row that moves must leave one space before its id is free in the next.
  records.sort((a, b) => Number(a.data !== null) - Number(b.data !== null));
  await inRuns(records, (some) =>
    db
      .insertInto("entries")
      .values(some)
      .onConflict((clash) =>
        clash.columns(["spaceId", "id"]).doUpdateSet((row) => ({
          version: row.ref("excluded.version"),
          holderId: row.ref("excluded.holderId"),
          writtenAt: row.ref("excluded.writtenAt"),
          inTrash: row.ref("excluded.inTrash"),
          data: row.ref("excluded.data"),
        })),
      )
      .execute(),
  );
}

async function setMembers(db: Database, { id: spaceId, row }: Entry): Promise<void> {
  await db.deleteFrom("members").where("spaceId", "=", spaceId).execute();
  const members = Object.keys(row ? membersOf(row) : {}).map((userId) => ({ spaceId, userId }));
  await inRuns(members, (some) => db.insertInto("members").values(some).execute());
}

/** Only checked rows are written, and migrations keep them current, so they are not checked again. */
function parseRow(data: string | null): Row | undefined {
  return data === null ? undefined : (JSON.parse(data) as Row);
}
