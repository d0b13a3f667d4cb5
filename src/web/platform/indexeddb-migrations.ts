import type { IDBPDatabase, IDBPTransaction } from "idb";

/** It may await only the transaction's own requests: anything else lets the transaction end under it. */
export type Migration = (
  db: IDBPDatabase,
  upgrade: IDBPTransaction<unknown, string[], "versionchange">,
) => unknown;

/** Migration N takes browser storage from format N - 1 to format N. One that has been released never changes. */
export const MIGRATIONS: readonly Migration[] = [
  (db) => {
    // Records as JSON text, by revision.
    db.createObjectStore("journal", { autoIncrement: true });
    // The checkpoint's revision and head, under the key "checkpoint".
    db.createObjectStore("head");
    // Rows as JSON text, by [tier, index].
    db.createObjectStore("buckets");
  },
];
