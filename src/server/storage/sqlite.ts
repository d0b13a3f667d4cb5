import Sqlite from "better-sqlite3";
import { CamelCasePlugin, Kysely, SqliteDialect } from "kysely";
import { accessSync, closeSync, constants, mkdirSync, openSync } from "node:fs";
import { dirname } from "node:path";
import { causeOf, StartupError } from "../startup-error.ts";
import { MIGRATIONS, readFormat, type Migration } from "./migrate.ts";
import type { Schema } from "./schema.ts";
import { SqlStore } from "./sql-store.ts";
import type { Store } from "./store.ts";

/** How long a write waits for another process's to end. */
const BUSY_TIMEOUT = 30_000;

export async function openSqlite(
  file: string,
  migrations: readonly Migration[] = MIGRATIONS,
): Promise<Store> {
  createPrivately(file);
  const database = new Sqlite(file, { timeout: BUSY_TIMEOUT });
  const db = new Kysely<Schema>({
    dialect: new SqliteDialect({ database }),
    plugins: [new CamelCasePlugin()],
  });
  const store = new SqlStore(db, { beginRead: "begin", beginWrite: "begin immediate" });
  try {
    // Switching to WAL writes to the file, so first make sure that it is ours to write to.
    await readFormat(db, migrations.length);
    database.pragma("journal_mode = WAL");
    // With WAL's default, a commit can be acknowledged and then lost to a power cut.
    database.pragma("synchronous = FULL");
    database.pragma("foreign_keys = ON");
    await store.upgrade(migrations);
    return store;
  } catch (error) {
    database.close();
    throw error instanceof Sqlite.SqliteError
      ? new StartupError(`Cannot open ${file}: ${error.message}.`)
      : error;
  }
}

function createPrivately(file: string): void {
  const folder = dirname(file);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
    closeSync(openSync(file, "a", 0o600));
  } catch (error) {
    throw new StartupError(
      `Cannot write to the data folder ${folder} (${causeOf(error)}): choose another with --data.`,
    );
  }
}
