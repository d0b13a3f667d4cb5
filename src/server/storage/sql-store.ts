import { sql } from "kysely";
import { attemptTable, credentialTable, invitationTable, userTable } from "./account-tables.ts";
import { deviceTable } from "./device-table.ts";
import { migrate, readFormat, type Migration } from "./migrate.ts";
import type { Database } from "./schema.ts";
import { spaceTable } from "./space-table.ts";
import type { Store, Tables } from "./store.ts";

/** What differs between databases. */
export interface SqlFlavour {
  readonly beginRead: string;
  readonly beginWrite: string;
}

export class SqlStore implements Store {
  constructor(
    private readonly db: Database,
    private readonly flavour: SqlFlavour,
  ) {}

  read<Value>(work: (tables: Tables) => Promise<Value>): Promise<Value> {
    return this.#transaction(this.flavour.beginRead, (db) => work(tablesIn(db)));
  }

  write<Value>(work: (tables: Tables) => Promise<Value>): Promise<Value> {
    return this.#transaction(this.flavour.beginWrite, (db) => work(tablesIn(db)));
  }

  close(): Promise<void> {
    return this.db.destroy();
  }

  async upgrade(migrations: readonly Migration[]): Promise<void> {
    if ((await readFormat(this.db, migrations.length)) === migrations.length) return;
    await this.#transaction(this.flavour.beginWrite, (db) => migrate(db, migrations));
  }

  /** Kysely's own transactions cannot begin as `immediate`, which SQLite needs when processes share a file. */
  #transaction<Value>(begin: string, work: (db: Database) => Promise<Value>): Promise<Value> {
    return this.db.connection().execute(async (db) => {
      await sql.raw(begin).execute(db);
      try {
        const value = await work(db);
        await sql`commit`.execute(db);
        return value;
      } catch (error) {
        // After some errors, such as a full disk, the database has rolled back already.
        await sql`rollback`.execute(db).catch(() => undefined);
        throw error;
      }
    });
  }
}

function tablesIn(db: Database): Tables {
  return {
    users: userTable(db),
    credentials: credentialTable(db),
    invitations: invitationTable(db),
    attempts: attemptTable(db),
    spaces: spaceTable(db),
    devices: deviceTable(db),
  };
}
