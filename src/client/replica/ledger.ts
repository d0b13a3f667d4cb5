import type { Id } from "../../domain/model/id.ts";
import { spaceOf, type Row } from "../../domain/model/row.ts";
import type { PullReply } from "../../protocol/sync.ts";
import type { Checkpoint, NumberedRecord } from "../ports/local-store.ts";
import { bucketOf, fillBuckets } from "./buckets.ts";
import { EMPTY_HEAD, type JournalRecord, type LedgerHead } from "./records.ts";

/**
 * What is on the device's disk: the rows that the server confirmed, and the edits that it has not.
 * It is a fold of the journal and nothing else, so tabs that have read the same records agree,
 * on sequence numbers too, without ever locking each other out.
 */
export class Ledger {
  head: LedgerHead;
  revision: number;
  readonly rows = new Map<Id, Row>();
  #touched = new Set<Id>();
  readonly #staleBuckets = new Set<number>();

  constructor(checkpoint?: Checkpoint) {
    this.head = checkpoint?.head ?? EMPTY_HEAD;
    this.revision = checkpoint?.revision ?? 0;
    for (const bucket of checkpoint?.buckets ?? []) for (const row of bucket.rows) this.rows.set(row.id, row);
  }

  read({ revision, record }: NumberedRecord): void {
    this.revision = revision;
    this.head = { ...this.head, ...this.#fold(record) };
  }

  /** The ids of the rows that changed since this was last called. */
  takeTouched(): ReadonlySet<Id> {
    const touched = this.#touched;
    this.#touched = new Set();
    return touched;
  }

  /** Holds only the buckets that changed since `checkpointSaved`. */
  checkpoint(): Checkpoint {
    const head = { ...this.head, rowCount: this.rows.size };
    return { revision: this.revision, head, buckets: fillBuckets(this.#staleBuckets, this.rows.values()) };
  }

  checkpointSaved(): void {
    this.#staleBuckets.clear();
  }

  #fold(record: JournalRecord): Partial<LedgerHead> {
    const { deviceId, nextSequence, outbox, refused, pulls } = this.head;
    switch (record.type) {
      case "identified":
        return { deviceId: deviceId ?? record.deviceId };
      case "edited": {
        const entries = record.edits.map((edit, index) => ({ ...edit, sequence: nextSequence + index }));
        return { outbox: [...outbox, ...entries], nextSequence: nextSequence + entries.length };
      }
      case "pulled":
        return record.basedOn === pulls ? this.#foldPull(record.pages) : {};
      case "dismissed":
        return { refused: refused.filter(({ sequence }) => sequence !== record.sequence) };
    }
  }

  #foldPull(pages: readonly PullReply[]): Partial<LedgerHead> {
    for (const { spaces, lost } of pages) {
      for (const space of spaces) {
        for (const id of space.removed) this.#remove(id, space.id);
        for (const row of space.rows) this.#set(row.id, row);
      }
      for (const spaceId of lost) for (const id of this.rows.keys()) this.#remove(id, spaceId);
    }
    const progress = { cursors: pages.reduce(cursorsAfter, this.head.cursors), pulls: this.head.pulls + 1 };
    const last = pages.at(-1);
    // Only the last page shows all spaces at one moment, and so shows the effect of all that it acknowledges.
    return last?.remaining === 0 ? { ...progress, ...this.#settle(last), filled: true } : progress;
  }

  #settle({ lastSequence, refusals }: PullReply): Pick<LedgerHead, "outbox" | "refused"> {
    const reasons = new Map(refusals.map(({ sequence, reason }) => [sequence, reason]));
    const refused = this.head.outbox.flatMap((entry) => {
      const reason = reasons.get(entry.sequence);
      return reason === undefined ? [] : { ...entry, reason };
    });
    return {
      outbox: this.head.outbox.filter(({ sequence }) => sequence > lastSequence),
      refused: [...this.head.refused, ...refused],
    };
  }

  /** A row that has already arrived in another space has moved, and stays. */
  #remove(id: Id, spaceId: Id): void {
    const row = this.rows.get(id);
    if (row && spaceOf(row) === spaceId) this.#set(id, undefined);
  }

  #set(id: Id, row: Row | undefined): void {
    for (const version of [this.rows.get(id), row]) if (version) this.#staleBuckets.add(bucketOf(version));
    if (row) this.rows.set(id, row);
    else this.rows.delete(id);
    this.#touched.add(id);
  }
}

export function cursorsAfter(cursors: LedgerHead["cursors"], page: PullReply): LedgerHead["cursors"] {
  const kept = Object.entries(cursors).filter(([id]) => !page.lost.includes(id));
  return Object.fromEntries([...kept, ...page.spaces.map(({ id, cursor }): [Id, string] => [id, cursor])]);
}
