import { CamelCasePlugin, Kysely, PostgresDialect, type PostgresPoolClient } from "kysely";
import type pg from "pg";
import { MOST_VALUES_KEPT_PREPARED, type Connection, type Connections, type SqlValue } from "./connection.ts";
import type { Database } from "./schema.ts";
import { replaceNul, withoutNul } from "./without-nul.ts";

export class PostgresConnections implements Connections {
  readonly #connections = new WeakMap<pg.PoolClient, Connection>();

  constructor(private readonly pool: pg.Pool) {}

  async lend<Value>(work: (connection: Connection) => Promise<Value>): Promise<Value> {
    const client = await this.pool.connect();
    const connection = this.#connections.get(client) ?? new PostgresConnection(client);
    this.#connections.set(client, connection);
    return work(connection).finally(() => client.release());
  }

  close(): Promise<void> {
    return this.pool.end();
  }
}

class PostgresConnection implements Connection {
  readonly db: Database;
  readonly #prepared = new Map<string, pg.QueryConfig>();

  constructor(private readonly client: pg.PoolClient) {
    // Kysely wants a pool, so it gets one that always gives this client.
    const lent: PostgresPoolClient = { query: client.query.bind(client), release: () => undefined };
    const pool = { connect: async () => lent, end: async () => undefined };
    this.db = new Kysely({
      dialect: new PostgresDialect({ pool }),
      plugins: [new CamelCasePlugin(), withoutNul()],
    });
  }

  async query<Found>(text: string, values: readonly SqlValue[] = []): Promise<Found[]> {
    const statement = this.#statementFor(text, values.length);
    const { command, rows } = await this.client.query({ ...statement, values: values.map(replaceNul) });
    // This is how PostgreSQL answers when the work caught a statement's error and carried on.
    if (text === "commit" && command === "ROLLBACK") throw new Error("The transaction was rolled back.");
    return rows as Found[];
  }

  /** The driver prepares a statement that has a name. Text with no values may be several, and cannot have one. */
  #statementFor(text: string, valueCount: number): pg.QueryConfig {
    const known = this.#prepared.get(text);
    if (known) return known;
    let count = 0;
    const numbered = text.replaceAll("?", () => `$${++count}`);
    if (valueCount === 0 || valueCount > MOST_VALUES_KEPT_PREPARED) return { text: numbered };
    const statement = { text: numbered, name: `statement${this.#prepared.size}` };
    this.#prepared.set(text, statement);
    return statement;
  }
}
