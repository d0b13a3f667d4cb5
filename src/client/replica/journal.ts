import type { Checkpoint, LocalStore, NumberedRecord } from "../ports/local-store.ts";
import { Ledger } from "./ledger.ts";
import type { JournalRecord } from "./records.ts";

/** A start reads the whole journal, so it is folded into the buckets once it holds this many edits and rows. */
const CHECKPOINT_WEIGHT = 500;

/** Keeps a ledger level with the store. Its caller makes one call at a time. */
export class Journal {
  ledger = new Ledger();
  /** False while the ledger lacks the settled tier. */
  whole = false;

  constructor(private readonly store: LocalStore) {}

  /** Loads the open tier, and gives what `readRest` needs. */
  async open(): Promise<Checkpoint | undefined> {
    const { checkpoint, records } = await this.store.load(["open"]);
    this.adopt(ledgerOf(checkpoint, records), !checkpoint);
    return checkpoint;
  }

  /** Makes a whole ledger beside the one in use, so it may run while other calls do. `adopt` then switches to it. */
  async readRest(opened?: Checkpoint): Promise<Ledger> {
    const { checkpoint, records } = await this.store.load(opened ? ["settled"] : ["open", "settled"]);
    if (!opened || !checkpoint) return ledgerOf(checkpoint, records);
    // Another tab may have written a checkpoint between the two reads, and then they don't fit together.
    if (checkpoint.revision !== opened.revision) return this.readRest();
    return ledgerOf({ ...checkpoint, buckets: [...opened.buckets, ...checkpoint.buckets] }, records);
  }

  adopt(ledger: Ledger, whole = true): void {
    this.ledger = ledger;
    this.whole = whole;
  }

  /** Writes a record. It is read back at once if no other tab's came first; otherwise `catchUp` has work to do. */
  async append(record: JournalRecord): Promise<number> {
    const revision = await this.store.append(record);
    if (revision === this.ledger.revision + 1) this.ledger.read({ revision, record });
    return revision;
  }

  async catchUp(): Promise<void> {
    const records = await this.store.readAfter(this.ledger.revision);
    if (records[0] && records[0].revision !== this.ledger.revision + 1) this.adopt(await this.readRest());
    else for (const record of records) this.ledger.read(record);
  }

  async checkpointIfDue(): Promise<void> {
    if (!this.whole || this.ledger.weight < CHECKPOINT_WEIGHT) return;
    await this.store.saveCheckpoint(this.ledger.checkpoint());
    this.ledger.checkpointSaved();
  }
}

function ledgerOf(checkpoint: Checkpoint | undefined, records: readonly NumberedRecord[]): Ledger {
  const ledger = new Ledger(checkpoint);
  for (const record of records) ledger.read(record);
  return ledger;
}
