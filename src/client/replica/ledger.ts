import type { Id } from "../../domain/model/id.ts";
import { find, spaceOf, type Row } from "../../domain/model/row.ts";
import type { PullReply } from "../../protocol/sync.ts";
import type { Checkpoint, NumberedRecord } from "../ports/local-store.ts";
import { bucketOf, fillBuckets } from "./buckets.ts";
import { lostRows } from "./lost-rows.ts";
import { enqueue, labelOf, retryGiveBacks, settle } from "./outbox.ts";
import { EMPTY_HEAD, type JournalRecord, type LedgerHead, type Pulled } from "./records.ts";

/**
 * What is on the device's disk: the rows that the server confirmed, and the edits that it has not.
 * It is a fold of the journal and nothing else, so tabs that have read the same records agree,
 * on sequence numbers too, without ever locking each other out.
 */
export class Ledger {
  head: LedgerHead;
  revision: number;
  readonly rows = new Map<Id, Row>();
  /** How many edits and rows the journal holds past the checkpoint. */
  weight = 0;
  #touched = new Set<Id>();
  readonly #staleBuckets = new Set<number>();

  constructor(checkpoint?: Checkpoint) {
    this.head = checkpoint?.head ?? EMPTY_HEAD;
    this.revision = checkpoint?.revision ?? 0;
    for (const bucket of checkpoint?.buckets ?? []) for (const row of bucket.rows) this.rows.set(row.id, row);
  }

  read({ revision, record }: NumberedRecord): void {
    this.revision = revision;
    this.weight += record.type === "edited" ? record.edits.length : 1;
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
    this.weight = 0;
  }

  #fold(record: JournalRecord): Partial<LedgerHead> {
    const { deviceId, refused, pulls } = this.head;
    switch (record.type) {
      case "identified":
        return { deviceId: deviceId ?? record.deviceId };
      case "edited":
        return enqueue(this.head, record.edits);
      case "pulled":
        return record.basedOn === pulls ? this.#foldPull(record) : {};
      case "dismissed":
        return { refused: refused.filter(({ sequence }) => sequence !== record.sequence) };
    }
  }

  #foldPull({ pages, userId, at }: Pulled): LedgerHead {
    const held = this.#takeOut(pages.flatMap(rewoundSpaces));
    const hasNewRole = pages.some((page) => this.#changesRole(page, userId));
    for (const page of pages) this.#foldPage(page);

    let head = {
      ...this.head,
      cursors: pages.reduce(cursorsAfter, this.head.cursors),
      pulls: this.head.pulls + 1,
    };
    const last = pages.at(-1);
    // Only the last page shows all spaces at one moment, and so shows the effect of all that it acknowledges.
    if (last?.remaining === 0) head = { ...settle(head, last), filled: true };
    if (hasNewRole) head = retryGiveBacks(head);
    return enqueue(
      head,
      lostRows(held, this.rows, userId).map((row) => ({
        mutation: { name: "giveBack", args: { row }, at },
        subject: labelOf(row),
      })),
    );
  }

  #foldPage({ spaces, lost }: PullReply): void {
    this.#takeOut([...lost, ...spaces.filter(({ expired }) => expired).map(({ id }) => id)]);
    for (const space of spaces) {
      for (const id of space.removed) this.#remove(id, space.id);
      for (const row of space.rows) this.#set(row.id, row);
    }
  }

  #changesRole({ spaces }: PullReply, userId: Id): boolean {
    const roleIn = (row: Row | undefined): unknown => row?.kind === "list" && row.members[userId];
    return spaces.some(({ id, rows }) =>
      rows.some((row) => row.id === id && roleIn(row) !== roleIn(find(this.rows, "list", id))),
    );
  }

  /** Removes the rows of whole spaces, and gives them. */
  #takeOut(spaceIds: readonly Id[]): Map<Id, Row> {
    const taken = new Map<Id, Row>();
    if (spaceIds.length === 0) return taken;
    const spaces = new Set(spaceIds);
    for (const [id, row] of this.rows) if (spaces.has(spaceOf(row))) taken.set(id, row);
    for (const id of taken.keys()) this.#set(id, undefined);
    return taken;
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
    this.weight++;
  }
}

/** The spaces in which the server has gone back in time, so that what it lacks is not to be read as deleted. */
export function rewoundSpaces({ spaces, forgotten = [] }: PullReply): Id[] {
  return [...forgotten, ...spaces.filter(({ restarted }) => restarted).map(({ id }) => id)];
}

export function cursorsAfter(cursors: LedgerHead["cursors"], page: PullReply): LedgerHead["cursors"] {
  const kept = Object.entries(cursors).filter(([id]) => !page.lost.includes(id));
  return Object.fromEntries([...kept, ...page.spaces.map(({ id, cursor }): [Id, string] => [id, cursor])]);
}
