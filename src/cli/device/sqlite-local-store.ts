import Sqlite from "better-sqlite3";
import type { Checkpoint, LocalStore, NumberedRecord, Stored, Tier } from "../../client/ports/local-store.ts";
import type { JournalRecord, LedgerHead } from "../../client/replica/records.ts";
import { SECOND } from "../../domain/clock.ts";
import type { Row } from "../../domain/model/row.ts";
import { StartupError } from "../../server/startup-error.ts";

/** How long a process waits for another's write to end. */
const BUSY_TIMEOUT = 30 * SECOND;

/** Migration N takes the file from format N - 1 to format N. One that has been released never changes. */
const MIGRATIONS: readonly string[] = [
  `create table journal (revision integer primary key autoincrement, record text not null);
   create table checkpoint (revision integer not null, head text not null);
   create table buckets (number integer primary key, tier text not null, data text not null);`,
];

/** A device's disk, in a SQLite file that any number of processes may share. */
export class SqliteLocalStore implements LocalStore {
  constructor(private readonly database: Sqlite.Database) {}

  async load(tiers: readonly Tier[]): Promise<Stored> {
    return this.database.transaction((): Stored => {
      const saved = this.#checkpoint();
      const buckets = tiers.flatMap((tier) =>
        this.database
          .prepare<[Tier], { number: number; data: string }>(
            "select number, data from buckets where tier = ?",
          )
          .all(tier)
          .map(({ number, data }) => ({ tier, index: number, rows: JSON.parse(data) as Row[] })),
      );
      return {
        checkpoint: saved && {
          revision: saved.revision,
          head: JSON.parse(saved.head) as LedgerHead,
          buckets,
        },
        records: this.#recordsAfter(saved?.revision ?? 0),
      };
    })();
  }

  async append(record: JournalRecord): Promise<number> {
    const insert = this.database.prepare("insert into journal (record) values (?)");
    return Number(insert.run(JSON.stringify(record)).lastInsertRowid);
  }

  async readAfter(revision: number): Promise<readonly NumberedRecord[]> {
    return this.#recordsAfter(revision);
  }

  async saveCheckpoint({ revision, head, buckets }: Checkpoint): Promise<void> {
    const { database } = this;
    const save = database.transaction(() => {
      const previous = this.#checkpoint()?.revision ?? 0;
      if (revision <= previous) return;
      database.exec("delete from checkpoint");
      database.prepare("insert into checkpoint values (?, ?)").run(revision, JSON.stringify(head));
      const put = database.prepare("insert or replace into buckets values (?, ?, ?)");
      for (const { index, tier, rows } of buckets) put.run(index, tier, JSON.stringify(rows));
      database.prepare("delete from journal where revision <= ?").run(previous);
    });
    save.immediate();
  }

  /** Keeps other processes from writing until the work ends, so what it has read is still so when it writes. */
  async alone<Value>(work: () => Promise<Value>): Promise<Value> {
    this.database.exec("begin immediate");
    try {
      const value = await work();
      if (!this.database.inTransaction)
        throw new StartupError("The change could not be saved: the disk may be full.");
      this.database.exec("commit");
      return value;
    } finally {
      if (this.database.inTransaction) this.database.exec("rollback");
    }
  }

  close(): void {
    this.database.close();
  }

  #checkpoint(): { revision: number; head: string } | undefined {
    return this.database.prepare<[], { revision: number; head: string }>("select * from checkpoint").get();
  }

  #recordsAfter(after: number): NumberedRecord[] {
    return this.database
      .prepare<[number], { revision: number; record: string }>(
        "select * from journal where revision > ? order by revision",
      )
      .all(after)
      .map(({ revision, record }) => ({ revision, record: JSON.parse(record) as JournalRecord }));
  }
}

/** SQLite's default journal suits processes that come and go: a commit is durable, and leaves one file. */
export function openLocalStore(file: string): SqliteLocalStore {
  let database: Sqlite.Database | undefined;
  try {
    database = new Sqlite(file, { timeout: BUSY_TIMEOUT });
    database.pragma("synchronous = EXTRA");
    if (readFormat(database) < MIGRATIONS.length) database.transaction(migrate).immediate(database);
    return new SqliteLocalStore(database);
  } catch (error) {
    database?.close();
    throw error instanceof Sqlite.SqliteError
      ? new StartupError(`Cannot open ${file}: ${error.message}.`)
      : error;
  }
}

function migrate(database: Sqlite.Database): void {
  for (const migration of MIGRATIONS.slice(readFormat(database))) database.exec(migration);
  database.pragma(`user_version = ${MIGRATIONS.length}`);
}

function readFormat(database: Sqlite.Database): number {
  const format = database.pragma("user_version", { simple: true }) as number;
  if (format <= MIGRATIONS.length) return format;
  throw new StartupError(
    `This device's data is from a newer Tickmark (format ${format}; this one reads up to ${MIGRATIONS.length}) and was left untouched: upgrade Tickmark to open it.`,
  );
}
