import { batch, signal, type ReadonlySignal } from "@preact/signals-core";
import { instantAt, type Clock } from "../../domain/clock.ts";
import type { Id, NewId } from "../../domain/model/id.ts";
import type { Change } from "../../domain/model/row.ts";
import type { Intent } from "../../domain/mutations/mutation.ts";
import type { Refusal } from "../../domain/mutations/refusal.ts";
import type { Query } from "../../domain/queries/query.ts";
import type { Result } from "../../domain/result.ts";
import type { PullReply } from "../../protocol/sync.ts";
import type { Checkpoint, LocalStore } from "../ports/local-store.ts";
import type { Repository } from "../repository.ts";
import { Journal } from "./journal.ts";
import { isGiveBack, labelOf } from "./outbox.ts";
import { EMPTY_HEAD, type Edit, type JournalRecord, type LedgerHead } from "./records.ts";
import { View } from "./view.ts";

/** Below this many rows, loading in two steps would only make the screen jump. */
const ROWS_TO_LOAD_AT_ONCE = 3000;

export interface ReplicaState {
  readonly head: LedgerHead;
  /** How much of the disk is in memory. */
  readonly loaded: "nothing" | "open" | "everything";
  /** Edits that are shown, and not on disk yet. */
  readonly unsaved: number;
  /** The last read or write failed. */
  readonly storageFailed: boolean;
}

export interface ReplicaOptions {
  readonly userId: Id;
  readonly store: LocalStore;
  readonly clock: Clock;
  readonly newId: NewId;
  /** Called after each write, so that other tabs can be told. */
  readonly onWrite: () => void;
}

/** A device's copy of an account: memory first, then disk. It knows nothing of networks. */
export class Replica implements Repository {
  readonly #state = signal<ReplicaState>({
    head: EMPTY_HEAD,
    loaded: "nothing",
    unsaved: 0,
    storageFailed: false,
  });
  readonly state: ReadonlySignal<ReplicaState> = this.#state;
  readonly #view: View;
  readonly #journal: Journal;
  /** Shown, and waiting to be written. */
  #unsaved: Edit[] = [];
  /** Written, and not yet read back into the ledger. */
  #unread: { revision: number; edits: readonly Edit[] }[] = [];
  #opened = false;
  #loading: Promise<boolean> | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly options: ReplicaOptions) {
    this.#view = new View(options.userId);
    this.#journal = new Journal(options.store);
  }

  observe<Answer>(query: Query<Answer>): ReadonlySignal<Answer> {
    return this.#view.observe(query);
  }

  apply(intents: readonly Intent[]): Result<readonly Change[], Refusal> {
    const at = instantAt(this.options.clock.now());
    const mutations = intents.map((intent) => ({ ...intent, at }));
    return batch(() =>
      this.#view.edit(mutations, (changes) => {
        const rows = new Map(changes.map(({ id, before, after }) => [id, before ?? after]));
        for (const mutation of mutations) {
          const id = "id" in mutation.args ? mutation.args.id : "";
          const subject = rows.get(id) ?? rows.values().next().value ?? this.#view.get(id);
          this.#unsaved.push({ mutation, subject: labelOf(subject) });
        }
        this.#state.value = { ...this.#state.peek(), unsaved: this.#unsaved.length };
        void this.#inTurn(() => this.#saveEdits());
      }),
    );
  }

  /**
   * Makes memory and disk agree: loads what is not loaded, writes what is not written, and reads what other
   * tabs wrote. It is how a replica starts and how it recovers. Tells whether it succeeded.
   */
  async reconcile(): Promise<boolean> {
    if (!this.#journal.whole) {
      this.#loading ??= this.#load().finally(() => (this.#loading = undefined));
      if (!(await this.#loading)) return false;
    }
    return this.#inTurn(async () => {
      await this.#journal.catchUp();
      if (this.#journal.ledger.head.deviceId === null) {
        await this.#write({ type: "identified", deviceId: this.options.newId() });
      }
      await this.#saveEdits();
    });
  }

  /** Commits pulled rows, their cursors and the end of the edits that they confirm, all in one record. */
  commitPull(basedOn: number, pages: readonly PullReply[]): Promise<boolean> {
    return this.#inTurn(async () => {
      const { userId, clock } = this.options;
      await this.#write({ type: "pulled", basedOn, pages, userId, at: instantAt(clock.now()) });
      // The rows are safe already, so the sync need not wait for this. On a new device it takes seconds.
      if (pages.at(-1)?.remaining === 0) this.#queue = this.#queue.then(() => this.#checkpoint());
    });
  }

  dismissRefusal(sequence: number): Promise<boolean> {
    return this.#inTurn(() => this.#write({ type: "dismissed", sequence }));
  }

  /** A large account shows its open rows first. The rest load out of turn, so edits are saved meanwhile. */
  async #load(): Promise<boolean> {
    const journal = this.#journal;
    let opened: Checkpoint | undefined;
    const hasOpened = await this.#inTurn(async () => {
      opened = await journal.open();
      if (!journal.whole && journal.ledger.head.rowCount <= ROWS_TO_LOAD_AT_ONCE)
        journal.adopt(await journal.readRest(opened));
      this.#opened = true;
    });
    if (!hasOpened || journal.whole) return hasOpened;

    const reading = journal
      .readRest(opened)
      .then(async (ledger) => (await this.#view.preload(ledger.rows, this.options.clock), ledger));
    await reading.catch(() => undefined);
    return this.#inTurn(async () => {
      journal.adopt(await reading);
      await journal.catchUp();
    });
  }

  async #saveEdits(): Promise<void> {
    const edits = [...this.#unsaved];
    if (edits.length === 0) return;
    await this.#write({ type: "edited", edits }, (revision) => {
      this.#unsaved = this.#unsaved.slice(edits.length);
      this.#unread.push({ revision, edits });
    });
    await this.#checkpoint();
  }

  async #write(record: JournalRecord, written?: (revision: number) => void): Promise<void> {
    const revision = await this.#journal.append(record);
    written?.(revision);
    this.options.onWrite();
    if (this.#journal.ledger.revision < revision) await this.#journal.catchUp();
  }

  /** The journal already holds everything, so a checkpoint that fails costs only a slower start. */
  async #checkpoint(): Promise<void> {
    await this.#journal.checkpointIfDue().catch(() => undefined);
  }

  /** Runs work on the store after all earlier work, then shows where that left things. */
  #inTurn(work: () => Promise<void>): Promise<boolean> {
    const turn = this.#queue.then(work).then(
      () => this.#show(false),
      () => this.#show(true),
    );
    this.#queue = turn;
    return turn;
  }

  #show(failed: boolean): boolean {
    const { ledger, whole } = this.#journal;
    this.#unread = this.#unread.filter(({ revision }) => revision > ledger.revision);
    const { outbox } = ledger.head;
    // What is being given back was there before any waiting edit was made, whatever its number.
    const saved = [...outbox.filter(isGiveBack), ...outbox.filter((edit) => !isGiveBack(edit))];
    const pending = [...saved, ...this.#unread.flatMap(({ edits }) => edits), ...this.#unsaved];
    batch(() => {
      this.#view.rebase(
        ledger.rows,
        ledger.takeTouched(),
        pending.map((edit) => edit.mutation),
      );
      this.#state.value = {
        head: ledger.head,
        loaded: whole ? "everything" : this.#opened ? "open" : "nothing",
        unsaved: this.#unsaved.length,
        // Other work may succeed while an edit is still stuck. The warning stays until that edit is written.
        storageFailed: failed || (this.#state.peek().storageFailed && this.#unsaved.length > 0),
      };
    });
    return !failed;
  }
}
