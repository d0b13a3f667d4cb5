import { sql } from "kysely";
import { StartupError } from "../startup-error.ts";
import type { SqlFlavour } from "./flavour.ts";
import { initial } from "./migrations/001-initial.ts";
import type { Database } from "./schema.ts";

export type Migration = readonly string[];

/** Migration N takes the database from format N - 1 to format N. One that has been released never changes. */
export const MIGRATIONS: readonly Migration[] = [initial];

/** Reads the database's format, and refuses one that this version would misread. It writes nothing. */
export async function readFormat(db: Database, flavour: SqlFlavour, latest: number): Promise<number> {
  const { rows: tables } = await sql.raw<{ name: string }>(flavour.listTables).execute(db);
  if (!tables.some(({ name }) => name === "format")) {
    if (tables.length === 0) return 0;
    throw new StartupError("The database holds another program's tables, so Tickmark has left it untouched.");
  }
  const { version } = await db.selectFrom("format").select("version").executeTakeFirstOrThrow();
  if (version <= latest) return version;
  throw new StartupError(
    `The database is from a newer Tickmark (format ${version}; this one reads up to ${latest}) and was left untouched: upgrade Tickmark to open it.`,
  );
}

/** Runs in one write transaction, so a database is never left between two formats. */
export async function migrate(
  db: Database,
  flavour: SqlFlavour,
  migrations: readonly Migration[],
): Promise<void> {
  const format = await readFormat(db, flavour, migrations.length);
  if (format === 0) await sql`create table format (version integer not null)`.execute(db);
  for (const statement of migrations.slice(format).flat()) await sql.raw(statement).execute(db);
  await db.deleteFrom("format").execute();
  await db.insertInto("format").values({ version: migrations.length }).execute();
}
