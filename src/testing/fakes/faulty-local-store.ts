import { MemoryLocalStore } from "../../client/memory-local-store.ts";
import type { Checkpoint, NumberedRecord } from "../../client/ports/local-store.ts";
import type { JournalRecord } from "../../client/replica/records.ts";

/** A device's disk that fails when a test says so. */
export class FaultyLocalStore extends MemoryLocalStore {
  failsWrites = false;
  failsReads = false;

  override append(record: JournalRecord): Promise<number> {
    return this.failsWrites ? Promise.reject(new Error("The disk is full.")) : super.append(record);
  }

  override readAfter(after: number): Promise<readonly NumberedRecord[]> {
    return this.failsReads ? Promise.reject(new Error("The disk cannot be read.")) : super.readAfter(after);
  }

  override saveCheckpoint(checkpoint: Checkpoint): Promise<void> {
    return this.failsWrites
      ? Promise.reject(new Error("The disk is full."))
      : super.saveCheckpoint(checkpoint);
  }
}
