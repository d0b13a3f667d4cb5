import { instantAt, type Clock } from "../domain/clock.ts";
import { netChanges, type Change } from "../domain/model/row.ts";
import type { Refusal } from "../domain/mutations/refusal.ts";
import { fail, ok, type Result } from "../domain/result.ts";
import { undo } from "../domain/use-cases/undo.ts";
import type { Repository } from "./repository.ts";

const MOST_STEPS = 100;

/** One thing that a person did, as they would think of it. It can grow, as when text is saved at each pause. */
export interface Step {
  changes: readonly Change[];
}

/** `overtaken`: everything that the step did has been changed again since. */
export type UndoFailure = Refusal | "nothing" | "overtaken";

/** Undo is a new edit that takes an old one back, so it works the same before and after a sync. */
export class UndoHistory {
  readonly #done: Step[] = [];
  readonly #undone: Step[] = [];

  constructor(
    private readonly repository: Repository,
    private readonly clock: Clock,
  ) {}

  /** Remembers changes as a new step, or as more of an earlier one. */
  record(changes: readonly Change[], continuing?: Step): Step {
    this.#undone.length = 0;
    if (continuing && this.#done.includes(continuing)) {
      continuing.changes = netChanges([...continuing.changes, ...changes]);
      return continuing;
    }
    const step = { changes };
    this.#done.push(step);
    if (this.#done.length > MOST_STEPS) this.#done.shift();
    return step;
  }

  /** Takes back the given step, or else the latest. */
  undo(step = this.#done.at(-1)): Result<void, UndoFailure> {
    return this.#reverse(step, this.#done, this.#undone);
  }

  redo(): Result<void, UndoFailure> {
    return this.#reverse(this.#undone.at(-1), this.#undone, this.#done);
  }

  #reverse(step: Step | undefined, from: Step[], to: Step[]): Result<void, UndoFailure> {
    if (!step || !from.includes(step)) return fail("nothing");
    from.splice(from.indexOf(step), 1);
    const outcome = this.repository.apply(undo(step.changes, instantAt(this.clock.now())));
    if (!outcome.ok) return outcome;
    if (outcome.value.length === 0) return fail("overtaken");
    to.push({ changes: outcome.value });
    return ok(undefined);
  }
}
