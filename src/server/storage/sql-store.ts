import { attemptTable, credentialTable, invitationTable, userTable } from "./account-tables.ts";
import { bulkIn, type Bulk } from "./bulk.ts";
import type { Connection, Connections } from "./connection.ts";
import { deviceTable } from "./device-table.ts";
import type { Access, SqlFlavour } from "./flavour.ts";
import { migrate, readFormat, type Migration } from "./migrate.ts";
import { receiptTable } from "./receipt-table.ts";
import { spaceTable } from "./space-table.ts";
import type { Store, Tables, WriteOptions } from "./store.ts";
import { webPushTable } from "./web-push-table.ts";

/** Work that meets another transaction is rolled back and run again, so it must have no effect of its own. */
export class SqlStore implements Store {
  readonly #tables = new WeakMap<Connection, Tables>();

  constructor(
    private readonly connections: Connections,
    private readonly flavour: SqlFlavour,
  ) {}

  read<Value>(work: (tables: Tables) => Promise<Value>): Promise<Value> {
    return this.transaction("read", (connection) => work(this.tablesIn(connection)));
  }

  write<Value>(work: (tables: Tables) => Promise<Value>, options?: WriteOptions): Promise<Value> {
    const access = options?.staysInLockedSpaces ? "writeLocked" : "write";
    return this.transaction(access, (connection) => work(this.tablesIn(connection)));
  }

  readBulk<Value>(work: (bulk: Bulk) => Promise<Value>): Promise<Value> {
    return this.transaction("read", ({ db }) => work(bulkIn(db, this.flavour)));
  }

  /** Other writers wait until it ends. Readers go on seeing what was there before. */
  writeBulk<Value>(work: (bulk: Bulk) => Promise<Value>): Promise<Value> {
    return this.transaction("writeAlone", ({ db }) => work(bulkIn(db, this.flavour)));
  }

  close(): Promise<void> {
    return this.connections.close();
  }

  async upgrade(migrations: readonly Migration[]): Promise<void> {
    const format = await this.connections.lend(({ db }) => readFormat(db, this.flavour, migrations.length));
    if (format === migrations.length) return;
    await this.transaction("migrate", ({ db }) => migrate(db, this.flavour, migrations));
  }

  protected tablesIn(connection: Connection): Tables {
    const tables = this.#tables.get(connection) ?? newTables(connection, this.flavour);
    this.#tables.set(connection, tables);
    return tables;
  }

  protected async transaction<Value>(
    access: Access,
    work: (connection: Connection) => Promise<Value>,
  ): Promise<Value> {
    for (let failures = 0; ; failures++) {
      try {
        return await this.#attempt(this.flavour.begin(access, failures), work);
      } catch (error) {
        if (!(await this.flavour.shouldRetry(error, failures + 1))) throw error;
      }
    }
  }

  /** Kysely's own transactions cannot begin as `immediate`, which SQLite needs when processes share a file. */
  #attempt<Value>(begin: string, work: (connection: Connection) => Promise<Value>): Promise<Value> {
    return this.connections.lend(async (connection) => {
      try {
        await connection.query(begin);
        const value = await work(connection);
        await connection.query("commit");
        return value;
      } catch (error) {
        // After some errors, such as a full disk, the database has rolled back already.
        await connection.query("rollback").catch(() => undefined);
        throw error;
      }
    });
  }
}

function newTables(connection: Connection, { locksRows }: SqlFlavour): Tables {
  const { db } = connection;
  return {
    users: userTable(connection),
    credentials: credentialTable(connection),
    invitations: invitationTable(db),
    attempts: attemptTable(db),
    spaces: spaceTable(connection, locksRows),
    devices: deviceTable(connection),
    receipts: receiptTable(db),
    webPush: webPushTable(connection),
  };
}
