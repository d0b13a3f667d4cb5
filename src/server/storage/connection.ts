import type { Database } from "./schema.ts";

export type SqlValue = string | number | null;

/** One connection to the database, for as long as a transaction lasts. */
export interface Connection {
  /** Builds queries, which the compiler checks against the schema. */
  readonly db: Database;
  /**
   * Runs SQL with a `?` for each value, and keeps it prepared. It is for what every push and pull runs, where
   * building a query would cost several times as much as running it. The store's contract checks those.
   */
  query<Found = never>(text: string, values?: readonly SqlValue[]): Promise<Found[]>;
}

export interface Connections {
  /** Nothing else uses the connection until the work ends. */
  lend<Value>(work: (connection: Connection) => Promise<Value>): Promise<Value>;
  close(): Promise<void>;
}

/** Each length of list makes another statement, so only the short ones are kept. */
export const MOST_VALUES_KEPT_PREPARED = 24;

/** Such as `(?, ?, ?)`. */
export function placesFor(values: readonly unknown[]): string {
  return `(?${", ?".repeat(values.length - 1)})`;
}
