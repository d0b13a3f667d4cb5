import { sql } from "kysely";
import { attemptTable, credentialTable, invitationTable, userTable } from "./account-tables.ts";
import { bulkIn, type Bulk } from "./bulk.ts";
import { deviceTable } from "./device-table.ts";
import type { Access, SqlFlavour } from "./flavour.ts";
import { migrate, readFormat, type Migration } from "./migrate.ts";
import { pushTable } from "./push-table.ts";
import type { Database } from "./schema.ts";
import { spaceTable } from "./space-table.ts";
import type { Store, Tables } from "./store.ts";

/** Work that meets another transaction is rolled back and run again, so it must have no effect of its own. */
export class SqlStore implements Store {
  constructor(
    private readonly db: Database,
    private readonly flavour: SqlFlavour,
  ) {}

  read<Value>(work: (tables: Tables) => Promise<Value>): Promise<Value> {
    return this.#transaction("read", (db) => work(tablesIn(db, this.flavour)));
  }

  write<Value>(work: (tables: Tables) => Promise<Value>): Promise<Value> {
    return this.#transaction("write", (db) => work(tablesIn(db, this.flavour)));
  }

  readBulk<Value>(work: (bulk: Bulk) => Promise<Value>): Promise<Value> {
    return this.#transaction("read", (db) => work(bulkIn(db, this.flavour)));
  }

  /** Other writers wait until it ends. Readers go on seeing what was there before. */
  writeBulk<Value>(work: (bulk: Bulk) => Promise<Value>): Promise<Value> {
    return this.#transaction("writeAlone", (db) => work(bulkIn(db, this.flavour)));
  }

  close(): Promise<void> {
    return this.db.destroy();
  }

  async upgrade(migrations: readonly Migration[]): Promise<void> {
    if ((await readFormat(this.db, this.flavour, migrations.length)) === migrations.length) return;
    await this.#transaction("migrate", (db) => migrate(db, this.flavour, migrations));
  }

  async #transaction<Value>(access: Access, work: (db: Database) => Promise<Value>): Promise<Value> {
    for (let failures = 0; ; failures++) {
      try {
        return await this.#attempt(this.flavour.begin(access, failures), work);
      } catch (error) {
        if (!(await this.flavour.shouldRetry(error, failures + 1))) throw error;
      }
    }
  }

  /** Kysely's own transactions cannot begin as `immediate`, which SQLite needs when processes share a file. */
  #attempt<Value>(begin: string, work: (db: Database) => Promise<Value>): Promise<Value> {
    return this.db.connection().execute(async (db) => {
      try {
        await sql.raw(begin).execute(db);
        const value = await work(db);
        const { rows } = await sql<{ command: string }>`commit`.execute(db);
        // This is how PostgreSQL answers when the work caught a statement's error and carried on.
        if (rows[0]?.command === "ROLLBACK") throw new Error("The transaction was rolled back.");
        return value;
      } catch (error) {
        // After some errors, such as a full disk, the database has rolled back already.
        await sql`rollback`.execute(db).catch(() => undefined);
        throw error;
      }
    });
  }
}

function tablesIn(db: Database, { locksRows }: SqlFlavour): Tables {
  return {
    users: userTable(db),
    credentials: credentialTable(db),
    invitations: invitationTable(db),
    attempts: attemptTable(db),
    spaces: spaceTable(db, { locksRows }),
    devices: deviceTable(db),
    push: pushTable(db),
  };
}
