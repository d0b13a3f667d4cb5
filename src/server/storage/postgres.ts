import { sql } from "kysely";
import pg from "pg";
import { SECOND } from "../../domain/clock.ts";
import { causeOf, codeOf, StartupError } from "../startup-error.ts";
import type { Access, SqlFlavour, SqlRecord } from "./flavour.ts";
import { MIGRATIONS, type Migration } from "./migrate.ts";
import { PostgresConnections } from "./postgres-connections.ts";
import type { Database } from "./schema.ts";
import { SqlStore } from "./sql-store.ts";

const CONNECTIONS = 10;
const CONNECT_TIMEOUT = 10 * SECOND;
/** Any number will do, as long as every process uses the same. */
const MIGRATION_LOCK = 7373;
/** A serialization failure and a deadlock. */
const CONFLICTS = ["40001", "40P01"];
const TRIES_BESIDE_OTHERS = 2;
const MOST_TRIES = 10;

/** A process that freezes in the middle of a write loses its locks after a minute. */
const WRITE_SETTINGS = `set local synchronous_commit = on; set local idle_in_transaction_session_timeout = '60s'`;

/** Writes are serializable, so every rule that holds with SQLite's one writer holds here. */
const BEGIN_WRITE = `begin isolation level serializable; ${WRITE_SETTINGS}`;

/**
 * PostgreSQL watches a serializable transaction's reads by the page or the table, so strangers' edits seem to
 * conflict. Work that locks all that it relies on is as safe with a snapshot alone.
 */
const BEGIN_LOCKED_WRITE = `begin isolation level repeatable read; ${WRITE_SETTINGS}`;

/** Writers share a lock on `format`, which one can take for itself. `lock` waits before the snapshot is taken. */
const BEGIN: Readonly<Record<Access, string>> = {
  read: "begin isolation level repeatable read read only",
  writeLocked: `${BEGIN_LOCKED_WRITE}; lock table format in row share mode`,
  write: `${BEGIN_WRITE}; lock table format in row share mode`,
  writeAlone: `${BEGIN_WRITE}; lock table format in exclusive mode`,
  migrate: `begin isolation level read committed; select pg_advisory_xact_lock(${MIGRATION_LOCK})`,
};

const POSTGRES: SqlFlavour = {
  // A write that keeps losing to others gets a turn alone, so none starves.
  begin: (access, failures) =>
    BEGIN[access.startsWith("write") && failures >= TRIES_BESIDE_OTHERS ? "writeAlone" : access],
  shouldRetry: async (error, failures) => isConflict(error) && failures < MOST_TRIES,
  locksRows: true,
  listTables: "select tablename as name from pg_tables where schemaname = current_schema()",
  async *scan(db, table) {
    await sql`declare scan no scroll cursor for select * from ${sql.table(table)}`.execute(db);
    for (;;) {
      const { rows } = await sql<SqlRecord>`fetch 500 from scan`.execute(db);
      if (rows.length === 0) break;
      yield* rows;
    }
    await sql`close scan`.execute(db);
  },
};

/** Of two writes that each found a row's id free, the second learns of the first from the unique index. */
function isConflict(error: unknown): boolean {
  return (
    error instanceof pg.DatabaseError &&
    (CONFLICTS.includes(error.code ?? "") || error.constraint === "rows_by_id")
  );
}

/** The name tells an administrator what a connection is for. */
export function connectionTo(url: string, name = "tickmark"): pg.ClientConfig {
  return {
    connectionString: url,
    fallback_application_name: name,
    connectionTimeoutMillis: CONNECT_TIMEOUT,
    keepAlive: true,
  };
}

export async function openPostgres(
  url: string,
  migrations: readonly Migration[] = MIGRATIONS,
): Promise<SqlStore> {
  const place = placeOf(url);
  const connections = new PostgresConnections(poolFor(url));
  const store = new SqlStore(connections, POSTGRES);
  try {
    await connections.lend(({ db }) => requireUnicode(db));
    await store.upgrade(migrations);
    return store;
  } catch (error) {
    await store.close();
    throw error instanceof StartupError
      ? error
      : new StartupError(`Cannot use PostgreSQL at ${place} (${causeOf(error)}): check --database.`);
  }
}

function poolFor(url: string): pg.Pool {
  const types = new pg.TypeOverrides();
  // Versions and times stay far below 2^53.
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({ ...connectionTo(url), max: CONNECTIONS, types });
  // A lost connection fails the query that uses it, and is replaced. Unheard, its event would end the process.
  const ignore = (): void => undefined;
  return pool.on("error", ignore).on("connect", (client) => client.on("error", ignore));
}

/** The host and port, for messages. The URL itself is never shown, since it can hold a password. */
function placeOf(url: string): string {
  // An "@" after the host is the rest of a password that was not escaped.
  if (/^postgres(ql)?:\/\/[^/?#]*([/?#][^@]*)?$/.test(url)) {
    try {
      const { host, port } = new pg.Client(connectionTo(url));
      return `${host} port ${port}`;
    } catch (error) {
      if (codeOf(error) !== "ERR_INVALID_URL")
        throw new StartupError(`Cannot use the options of --database (${causeOf(error)}).`);
    }
  }
  throw new StartupError(
    "Give --database as postgres://USER:PASSWORD@HOST/NAME, with any punctuation in the password percent-encoded.",
  );
}

async function requireUnicode(db: Database): Promise<void> {
  const { rows } = await sql<{ serverEncoding: string }>`show server_encoding`.execute(db);
  const encoding = rows[0]?.serverEncoding;
  if (encoding === "UTF8") return;
  throw new StartupError(
    `The database's encoding is ${encoding}: make one with "createdb --encoding UTF8 --template template0".`,
  );
}
