import type { SqlFlavour, SqlRecord } from "./flavour.ts";
import type { Database, Schema } from "./schema.ts";

/** Every table that holds data, each after those that it refers to. A backup is these and nothing else. */
export const DATA_TABLES: readonly (keyof Schema)[] = [
  "users",
  "credentials",
  "invitations",
  "attempts",
  "spaces",
  "members",
  "commits",
  "entries",
  "devices",
  "refusals",
  "receipts",
  "secrets",
  "subscriptions",
  "watches",
  "deliveries",
];

const RECORDS_PER_BATCH = 200;

export interface Batch {
  readonly table: string;
  readonly records: readonly SqlRecord[];
}

/** The whole database as plain records, with no knowledge of what they mean. */
export interface Bulk {
  /** In an order in which they can be inserted. */
  batches(): AsyncIterable<Batch>;
  replaceWith(batches: AsyncIterable<Batch>): Promise<void>;
  insert(batch: Batch): Promise<void>;
}

export function bulkIn(db: Database, flavour: SqlFlavour): Bulk {
  async function insert({ table, records }: Batch): Promise<void> {
    await db
      .insertInto(table as keyof Schema)
      .values(records)
      .execute();
  }

  return {
    insert,

    async *batches() {
      for (const table of DATA_TABLES) {
        let records: SqlRecord[] = [];
        for await (const record of flavour.scan(db, table)) {
          if (records.push(record) < RECORDS_PER_BATCH) continue;
          yield { table, records };
          records = [];
        }
        if (records.length > 0) yield { table, records };
      }
    },

    async replaceWith(batches) {
      // Not `truncate`, which would empty the snapshots of those who are reading.
      for (const table of DATA_TABLES.toReversed()) await db.deleteFrom(table).execute();
      for await (const batch of batches) await insert(batch);
    },
  };
}
