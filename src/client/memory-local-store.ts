import type { Checkpoint, LocalStore, NumberedRecord, Stored, Tier } from "./ports/local-store.ts";
import type { JournalRecord } from "./replica/records.ts";

/** For a device that keeps nothing once it ends. Values pass through JSON, as they do on a disk. */
export class MemoryLocalStore implements LocalStore {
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
    this.#records.push({ revision: ++this.#revision, record: copy(record) });
    return this.#revision;
  }

  async readAfter(after: number): Promise<readonly NumberedRecord[]> {
    return copy(this.#records.filter(({ revision }) => revision > after));
  }

  async saveCheckpoint(checkpoint: Checkpoint): Promise<void> {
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
