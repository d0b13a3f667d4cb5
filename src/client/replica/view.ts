import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import type { Clock } from "../../domain/clock.ts";
import type { Id } from "../../domain/model/id.ts";
import { RowSet } from "../../domain/model/row-set.ts";
import { netChanges, type Change, type Row } from "../../domain/model/row.ts";
import { applyMutation, type Mutation } from "../../domain/mutations/mutation.ts";
import type { Refusal } from "../../domain/mutations/refusal.ts";
import type { Query } from "../../domain/queries/query.ts";
import { ok, type Result } from "../../domain/result.ts";

const SLICE_MILLISECONDS = 10;

/** What the person sees: the confirmed rows, with the unconfirmed mutations replayed over them. */
export class View {
  readonly #rows = new RowSet();
  readonly #latest = signal({ number: 0, changes: [] as readonly Change[] });
  #confirmed: ReadonlyMap<Id, Row> | undefined;
  #replayed: Mutation[] = [];
  /** The rows that differ from their confirmed state. */
  readonly #overlaid = new Set<Id>();

  constructor(private readonly actorId: Id) {}

  /** A watched signal sees each batch of changes and updates its answer. One that missed a batch starts over. */
  observe<Answer>(query: Query<Answer>): ReadonlySignal<Answer> {
    let known: { number: number; answer: Answer } | undefined;
    return computed(() => {
      const { number, changes } = this.#latest.value;
      if (known?.number === number) return known.answer;
      const answer =
        known?.number === number - 1
          ? query.update(known.answer, changes, this.#rows)
          : query.run(this.#rows);
      known = { number, answer };
      return answer;
    });
  }

  get(id: Id): Row | undefined {
    return this.#rows.get(id);
  }

  /** Applies all or none. `accept` gets the changes before any observer does. */
  edit(
    mutations: readonly Mutation[],
    accept: (changes: readonly Change[]) => void,
  ): Result<Change[], Refusal> {
    const made: Change[] = [];
    for (const mutation of mutations) {
      const outcome = this.#run(mutation, made);
      if (outcome.ok) continue;
      for (const { id, before } of made.reverse()) this.#rows.set(id, before);
      return outcome;
    }
    const changes = netChanges(made);
    // What changes nothing here may still change the server, where someone else's edit has come first.
    // An undo is the exception: its author is told at once that it did nothing.
    if (changes.length === 0 && mutations.every(({ name }) => name === "revert")) return ok(changes);
    for (const mutation of mutations) this.#replayed.push(mutation);
    accept(changes);
    this.#publish(changes);
    return ok(changes);
  }

  /** Follows the ledger. While no confirmed row changes and the outbox only grows, nothing is replayed twice. */
  rebase(confirmed: ReadonlyMap<Id, Row>, touched: ReadonlySet<Id>, pending: readonly Mutation[]): void {
    const made: Change[] = [];
    const isNewLedger = confirmed !== this.#confirmed;
    const stale = isNewLedger ? this.#differingFrom(confirmed) : touched;
    if (
      isNewLedger ||
      stale.size > 0 ||
      this.#replayed.some((mutation, index) => mutation !== pending[index])
    ) {
      for (const id of [...this.#overlaid, ...stale]) made.push(this.#rows.set(id, confirmed.get(id)));
      this.#overlaid.clear();
      this.#replayed = [];
    }
    // One that is refused here shows nothing, but stays in the outbox: only the server's refusal counts.
    for (const mutation of pending.slice(this.#replayed.length)) this.#run(mutation, made);
    this.#confirmed = confirmed;
    this.#replayed = [...pending];
    // Skipping a number makes every query start over, which they must after rows came in unannounced.
    if (isNewLedger) this.#latest.value = { number: this.#latest.peek().number + 2, changes: [] };
    else this.#publish(netChanges(made));
  }

  /** Indexes the rows of a ledger that is about to be followed, in slices that leave the page free between them. */
  async preload(confirmed: ReadonlyMap<Id, Row>, clock: Clock): Promise<void> {
    let [count, since] = [0, clock.now()];
    for (const [id, row] of confirmed) {
      if (!this.#rows.get(id) && !this.#overlaid.has(id)) this.#rows.set(id, row);
      if (++count % 500 !== 0 || clock.now() - since < SLICE_MILLISECONDS) continue;
      await new Promise<void>((resolve) => clock.after(0, resolve));
      since = clock.now();
    }
  }

  #differingFrom(confirmed: ReadonlyMap<Id, Row>): Set<Id> {
    const ids = new Set<Id>();
    for (const id of this.#rows.ids()) if (!confirmed.has(id)) ids.add(id);
    for (const [id, row] of confirmed) if (this.#rows.get(id) !== row) ids.add(id);
    return ids;
  }

  #run(mutation: Mutation, made: Change[]): Result<Change[], Refusal> {
    const outcome = applyMutation(this.#rows, this.actorId, mutation);
    for (const { id, after } of outcome.ok ? outcome.value : []) {
      // A list that the person has just left goes at once, with all that is in it, as the server will confirm.
      const hasLeft = after?.kind === "list" && !Object.hasOwn(after.members, this.actorId);
      for (const each of hasLeft ? Array.from(this.#rows.inSpace(id), (row) => row.id) : [id]) {
        made.push(this.#rows.set(each, hasLeft ? undefined : after));
        this.#overlaid.add(each);
      }
    }
    return outcome;
  }

  #publish(changes: readonly Change[]): void {
    if (changes.length > 0) this.#latest.value = { number: this.#latest.peek().number + 1, changes };
  }
}
