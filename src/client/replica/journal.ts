import type { LocalStore, NumberedRecord, Tier } from "../ports/local-store.ts";
import { Ledger } from "./ledger.ts";
import type { JournalRecord } from "./records.ts";

/** A start reads the whole journal, so it is folded into the buckets once it holds this many edits and rows. */
const CHECKPOINT_WEIGHT = 500;

/** Keeps a ledger level with the store. Its caller makes one call at a time. */
export class Journal {
  ledger = new Ledger();
  /** False while the ledger lacks the settled tier. */
  whole = false;
  #weight = 0;

  constructor(private readonly store: LocalStore) {}

  async load(tiers: readonly Tier[]): Promise<void> {
    const { checkpoint, records } = await this.store.load(tiers);
    this.ledger = new Ledger(checkpoint);
    this.whole = !checkpoint || tiers.includes("settled");
    this.#weight = 0;
    for (const record of records) this.#read(record);
  }

  /** Writes a record. It is read back at once if no other tab's came first; otherwise `catchUp` has work to do. */
  async append(record: JournalRecord): Promise<number> {
    const revision = await this.store.append(record);
    if (revision === this.ledger.revision + 1) this.#read({ revision, record });
    return revision;
  }

  async catchUp(): Promise<void> {
    const records = await this.store.readAfter(this.ledger.revision);
    if (records[0] && records[0].revision !== this.ledger.revision + 1) await this.load(["open", "settled"]);
    else for (const record of records) this.#read(record);
  }

  async checkpointIfDue(): Promise<void> {
    if (!this.whole || this.#weight < CHECKPOINT_WEIGHT) return;
    await this.store.saveCheckpoint(this.ledger.checkpoint());
    this.ledger.checkpointSaved();
    this.#weight = 0;
  }

  #read(numbered: NumberedRecord): void {
    this.ledger.read(numbered);
    this.#weight += weigh(numbered.record);
  }
}

function weigh(record: JournalRecord): number {
  if (record.type === "edited") return record.edits.length;
  if (record.type !== "pulled") return 1;
  return record.pages.flatMap((page) => page.spaces).reduce((sum, space) => sum + space.rows.length, 1);
}
