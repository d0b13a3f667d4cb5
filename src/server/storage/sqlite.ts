import Sqlite from "better-sqlite3";
import { accessSync, closeSync, constants, mkdirSync, openSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { SECOND } from "../../domain/clock.ts";
import { codeOf, StartupError, unwritableFolder } from "../startup-error.ts";
import type { SqlFlavour, SqlRecord } from "./flavour.ts";
import { MIGRATIONS, readFormat, type Migration } from "./migrate.ts";
import type { Schema } from "./schema.ts";
import { SharedCommits } from "./shared-commits.ts";
import { SqlStore } from "./sql-store.ts";
import { SqliteConnection } from "./sqlite-connection.ts";
import type { Tables } from "./store.ts";

/** How long a write waits for another process's to end, and how often it looks. */
const BUSY_TIMEOUT = 30 * SECOND;
const BUSY_PAUSE = 10;
/** About 32 MB. */
const PAGES_PER_CHECKPOINT = 8000;

const SQLITE: SqlFlavour = {
  begin: (access) => (access === "read" ? "begin" : "begin immediate"),
  async shouldRetry(error, failures) {
    if (!codeOf(error)?.startsWith("SQLITE_BUSY") || failures * BUSY_PAUSE > BUSY_TIMEOUT) return false;
    return pause(BUSY_PAUSE, true);
  },
  locksRows: false,
  listTables: "select name from sqlite_schema where type = 'table' and name not glob 'sqlite_*'",
  scan: (db, table) =>
    db
      .selectFrom(table as keyof Schema)
      .selectAll()
      .stream() as AsyncIterable<SqlRecord>,
};

export class SqliteStore extends SqlStore {
  readonly #commits = new SharedCommits((work) => this.transaction("write", work));

  constructor(
    connection: SqliteConnection,
    private readonly database: Sqlite.Database,
  ) {
    super(connection, SQLITE);
  }

  override write<Value>(work: (tables: Tables) => Promise<Value>): Promise<Value> {
    return this.#commits.write((connection) => work(this.tablesIn(connection)));
  }

  override async close(): Promise<void> {
    await this.#commits.finished();
    await super.close();
  }

  /** A number that changes when another connection commits, and never for this one's own commits. */
  outsideVersion(): number {
    return this.database.pragma("data_version", { simple: true }) as number;
  }
}

export async function openSqlite(
  file: string,
  migrations: readonly Migration[] = MIGRATIONS,
): Promise<SqliteStore> {
  createPrivately(file);
  const database = new Sqlite(file, { timeout: BUSY_TIMEOUT });
  const connection = new SqliteConnection(database);
  const store = new SqliteStore(connection, database);
  try {
    // Switching to WAL writes to the file, so first make sure that it is ours to write to.
    await readFormat(connection.db, SQLITE, migrations.length);
    await switchToWal(database);
    // With WAL's default, a commit can be acknowledged and then lost to a power cut.
    database.pragma("synchronous = FULL");
    database.pragma("foreign_keys = ON");
    // Commits keep changing the same pages, so a longer log copies them back less often. It is as durable.
    database.pragma(`wal_autocheckpoint = ${PAGES_PER_CHECKPOINT}`);
    // Otherwise the savepoints of a shared commit spill into a file.
    database.pragma("temp_store = MEMORY");
    await store.upgrade(migrations);
    // SQLite waits by blocking the whole process. From here on `shouldRetry` waits, and reads go on meanwhile.
    database.pragma("busy_timeout = 0");
    return store;
  } catch (error) {
    database.close();
    throw error instanceof Sqlite.SqliteError
      ? new StartupError(`Cannot open ${file}: ${error.message}.`)
      : error;
  }
}

/** When two processes switch a new file at once, SQLite turns one down without waiting. */
async function switchToWal(database: Sqlite.Database): Promise<void> {
  for (let failures = 1; ; failures++) {
    try {
      database.pragma("journal_mode = WAL");
      return;
    } catch (error) {
      if (!(await SQLITE.shouldRetry(error, failures))) throw error;
    }
  }
}

function createPrivately(file: string): void {
  const folder = dirname(file);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
    closeSync(openSync(file, "a", 0o600));
  } catch (error) {
    throw unwritableFolder(folder, error);
  }
}
