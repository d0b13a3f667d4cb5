import type Sqlite from "better-sqlite3";
import { CamelCasePlugin, Kysely, SqliteDialect } from "kysely";
import { MOST_VALUES_KEPT_PREPARED, type Connection, type Connections, type SqlValue } from "./connection.ts";
import type { Database } from "./schema.ts";

/** A process's only connection, which transactions take in turn. */
export class SqliteConnection implements Connection, Connections {
  readonly db: Database;
  readonly #prepared = new Map<string, Sqlite.Statement>();
  #lastTurn: Promise<unknown> = Promise.resolve();

  constructor(private readonly database: Sqlite.Database) {
    this.db = new Kysely({ dialect: new SqliteDialect({ database }), plugins: [new CamelCasePlugin()] });
  }

  async query<Found>(text: string, values: readonly SqlValue[] = []): Promise<Found[]> {
    const statement = this.#prepared.get(text) ?? this.database.prepare(text);
    if (values.length <= MOST_VALUES_KEPT_PREPARED) this.#prepared.set(text, statement);
    if (statement.reader) return statement.all(values) as Found[];
    statement.run(values);
    return [];
  }

  lend<Value>(work: (connection: Connection) => Promise<Value>): Promise<Value> {
    const turn = this.#lastTurn.then(() => work(this));
    this.#lastTurn = turn.catch(() => undefined);
    return turn;
  }

  close(): Promise<void> {
    return this.lend(async () => void this.database.close());
  }
}
