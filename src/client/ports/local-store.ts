import type { Row } from "../../domain/model/row.ts";
import type { JournalRecord, LedgerHead } from "../replica/records.ts";

/** Open rows are what the first screen needs. Settled ones, such as completed tasks, can follow. */
export type Tier = "open" | "settled";

/** Many rows stored as one value, which is many times faster to write and read than a value a row. */
export interface Bucket {
  readonly tier: Tier;
  readonly index: number;
  readonly rows: readonly Row[];
}

/** The ledger as it stood after one journal record. */
export interface Checkpoint {
  readonly revision: number;
  readonly head: LedgerHead;
  readonly buckets: readonly Bucket[];
}

export interface NumberedRecord {
  readonly revision: number;
  readonly record: JournalRecord;
}

export interface Stored {
  readonly checkpoint: Checkpoint | undefined;
  /** All records after the checkpoint. */
  readonly records: readonly NumberedRecord[];
}

/**
 * A device's disk: an append-only journal, and a checkpoint that keeps the journal short. Several tabs or
 * processes may use one store at once. Each call is atomic, and resolves only when its write is durable.
 */
export interface LocalStore {
  /** Reads one consistent view, with the buckets of the given tiers. */
  load(tiers: readonly Tier[]): Promise<Stored>;
  /** Gives the record's revision: 1 for the first, and one more for each after it. */
  append(record: JournalRecord): Promise<number>;
  /** The records after a revision. A gap before the first means that the ones between have been dropped. */
  readAfter(revision: number): Promise<readonly NumberedRecord[]>;
  /**
   * Replaces the head and the given buckets, unless the stored checkpoint is as new. It drops the records that
   * the checkpoint before this one covered, and no more, so that a reader just behind can still catch up.
   */
  saveCheckpoint(checkpoint: Checkpoint): Promise<void>;
}
