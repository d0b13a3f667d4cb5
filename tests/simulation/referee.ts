import { fail, ok } from "node:assert";
import { RowSet } from "../../src/domain/model/row-set.ts";
import type { Change, Row } from "../../src/domain/model/row.ts";
import { applyMutation, stamped, type Mutation } from "../../src/domain/mutations/mutation.ts";
import { same } from "../../src/domain/values.ts";
import { readMutation } from "../../src/protocol/mutations.ts";
import type { PushReply, PushRequest } from "../../src/protocol/sync.ts";

/** No two edits of a history have the same time, so that names one, whatever number it travels under. */
export const keyOf = (mutation: Mutation): string =>
  mutation.name === "giveBack" ? `${mutation.at} ${mutation.args.row.id}` : mutation.at;

class Truth extends RowSet {
  readonly holdsEveryone = true;
  marks = new Set<string>();
  /** The mutations that have had their one turn. */
  done = new Set<string>();

  hasMark(id: string): boolean {
    return this.marks.has(id);
  }

  rows(): Map<string, Row> {
    return new Map(Array.from(this.ids(), (id) => [id, this.get(id)]));
  }

  copy(): Truth {
    return Object.assign(new Truth(this.rows().values()), {
      marks: new Set(this.marks),
      done: new Set(this.done),
    });
  }
}

/**
 * Works out what the server should hold, by giving each acknowledged mutation exactly one turn.
 * It shares the domain's rules with the server, and nothing of its sync or storage.
 */
export class Referee {
  #truth: Truth;
  /** By edit, whether its latest turn applied it. */
  readonly verdicts = new Map<string, boolean>();
  readonly everPurged = new Set<string>();
  /** The names of the mutations that have changed something. */
  readonly effective = new Set<string>();
  /** What no give-back may undo. */
  #sinceRestore = { titled: new Set<string>(), purged: new Set<string>() };

  constructor(rows: Iterable<Row>) {
    this.#truth = new Truth(rows);
  }

  /** Gives the way back to this moment. */
  backUp(): () => void {
    const backup = this.#truth.copy();
    return () => {
      this.#truth = backup.copy();
      this.#sinceRestore = { titled: new Set(), purged: new Set() };
    };
  }

  forgetMarks(): void {
    this.#truth.marks.clear();
    this.#sinceRestore.purged.clear();
  }

  witness(request: PushRequest, reply: PushReply, now: number, actual: ReadonlyMap<string, Row>): void {
    for (const wire of reply.held ? [] : (request.ahead ?? [])) this.#apply(request.userId, wire, now);
    for (const { sequence, mutation } of reply.held ? [] : request.mutations) {
      const turn = `${request.deviceId} ${sequence}`;
      if (sequence > reply.lastSequence || this.#truth.done.has(turn)) continue;
      this.#truth.done.add(turn);
      this.#apply(request.userId, mutation, now);
    }
    // A late copy of a request is owed nothing once its device has gone past it, as it can after a restore.
    for (
      let sequence = 1;
      sequence <= reply.lastSequence && request.mutations.length > 0 && !reply.held;
      sequence++
    ) {
      this.#truth.done.add(`${request.deviceId} ${sequence}`);
    }
    assertSameRows(actual, this.#truth.rows(), "The server's rows are not those of each edit applied once");
  }

  #apply(userId: string, wire: unknown, now: number): void {
    const mutation = readMutation(wire);
    ok(mutation, `A device sent what the server cannot read: ${JSON.stringify(wire)}`);
    const outcome = applyMutation(this.#truth, userId, mutation);
    this.verdicts.set(keyOf(mutation), outcome.ok);
    for (const change of outcome.ok ? outcome.value : []) {
      this.effective.add(mutation.name);
      if (mutation.name === "giveBack") this.#checkGiveBack(change);
      else this.#note(change);
      this.#truth.set(change.id, stamped(change, mutation, now).after);
    }
  }

  #note({ id, before, after }: Change): void {
    if (!after)
      for (const ids of [this.#truth.marks, this.everPurged, this.#sinceRestore.purged]) ids.add(id);
    else if (before && before.title !== after.title) this.#sinceRestore.titled.add(id);
  }

  #checkGiveBack({ id, before, after }: Change): void {
    const { titled, purged } = this.#sinceRestore;
    ok(before || !purged.has(id), `A give-back revived ${id}, which was purged since the restore`);
    ok(!before || !titled.has(id) || before.title === after.title, `A give-back undid a later edit of ${id}`);
  }
}

export function assertSameRows(
  actual: ReadonlyMap<string, Row>,
  expected: ReadonlyMap<string, Row>,
  claim: string,
): void {
  for (const id of new Set([...actual.keys(), ...expected.keys()])) {
    const [is, should] = [actual.get(id), expected.get(id)];
    if (!same(is, should)) fail(`${claim}:\n${JSON.stringify(is)} should be\n${JSON.stringify(should)}`);
  }
}
