import type { Checkpoint, LocalStore, NumberedRecord, Stored, Tier } from "../../client/ports/local-store.ts";
import type { JournalRecord } from "../../client/replica/records.ts";

/** A device's disk, in memory. Values pass through JSON, as they do on a real one. */
export class MemoryLocalStore implements LocalStore {
  /** Set these to make the disk fail. */
  failsWrites = false;
  failsReads = false;
  #checkpoint: Checkpoint | undefined;
  #records: NumberedRecord[] = [];
  #revision = 0;

  async load(tiers: readonly Tier[]): Promise<Stored> {
    const saved = this.#checkpoint;
    const checkpoint = saved && {
      ...saved,
      buckets: saved.buckets.filter(({ tier }) => tiers.includes(tier)),
    };
    return {
      checkpoint: checkpoint && copy(checkpoint),
      records: await this.readAfter(saved?.revision ?? 0),
    };
  }

  async append(record: JournalRecord): Promise<number> {
    if (this.failsWrites) throw new Error("The disk is full.");
    this.#records.push({ revision: ++this.#revision, record: copy(record) });
    return this.#revision;
  }

  async readAfter(after: number): Promise<readonly NumberedRecord[]> {
    if (this.failsReads) throw new Error("The disk cannot be read.");
    return copy(this.#records.filter(({ revision }) => revision > after));
  }

  async saveCheckpoint(checkpoint: Checkpoint): Promise<void> {
    if (this.failsWrites) throw new Error("The disk is full.");
    const previous = this.#checkpoint?.revision ?? 0;
    if (checkpoint.revision <= previous) return;
    const buckets = new Map(
      [...(this.#checkpoint?.buckets ?? []), ...checkpoint.buckets].map((bucket) => [bucket.index, bucket]),
    );
    this.#checkpoint = copy({ ...checkpoint, buckets: [...buckets.values()] });
    this.#records = this.#records.filter(({ revision }) => revision > previous);
  }
}

function copy<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value)) as Value;
}
