import type { Database } from "./schema.ts";

/** A row of any table, by column. */
export type SqlRecord = Readonly<Record<string, string | number | null>>;

/**
 * A transaction reads a snapshot, writes under its own locks, writes beside other writers, writes with no other,
 * or changes the schema.
 */
export type Access = "read" | "writeLocked" | "write" | "writeAlone" | "migrate";

/** What differs between databases. */
export interface SqlFlavour {
  /** The SQL that begins a transaction. `failures` counts the times that it has been tried already. */
  begin(access: Access, failures: number): string;
  /** Whether a transaction that failed only met another, and should now run again. It may wait first. */
  shouldRetry(error: unknown, failures: number): Promise<boolean>;
  /** False where there is one writer at a time, as in SQLite, so that being in a write transaction is the lock. */
  readonly locksRows: boolean;
  /** SQL that gives the `name` of each table. */
  readonly listTables: string;
  /** Reads a whole table, inside a transaction, without holding it in memory. */
  scan(db: Database, table: string): AsyncIterable<SqlRecord>;
}
