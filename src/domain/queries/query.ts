import type { Id } from "../model/id.ts";
import type { Rows } from "../model/row-set.ts";
import { find, holderOf, type Change, type Kind, type Row, type RowOf } from "../model/row.ts";

/** A question about rows that can keep its answer current at the cost of what changed. */
export interface Query<Answer> {
  run(rows: Rows): Answer;
  /** Gives what `run` would, and gives `previous` itself when the changes don't concern it. */
  update(previous: Answer, changes: readonly Change[], rows: Rows): Answer;
}

export function rowById<K extends Kind>(kind: K, id: Id): Query<RowOf<K> | undefined> {
  return {
    run: (rows) => find(rows, kind, id),
    update: (_previous, _changes, rows) => find(rows, kind, id),
  };
}

/** Past this many changes, looking at the few rows held is quicker than looking at the changes. */
const MOST_TO_SIFT = 100;

/** An answer that is made from the rows that one row holds. */
export function heldBy<Answer>(id: Id, answerFrom: (held: Row[]) => Answer): Query<Answer> {
  const run = (rows: Rows): Answer => answerFrom([...rows.heldBy(id)]);
  const concerns = ({ before, after }: Change): boolean =>
    [before, after].some((row) => row && holderOf(row) === id);
  return {
    run,
    update: (previous, changes, rows) =>
      changes.length > MOST_TO_SIFT || changes.some(concerns) ? run(rows) : previous,
  };
}

export function touches(changes: readonly Change[], kind: Kind): boolean {
  return changes.some(({ before, after }) => (after ?? before)?.kind === kind);
}

/** For the kinds that a person has few of, where starting over is cheaper than being clever. */
export function rerunOn<Answer>(kind: Kind, run: (rows: Rows) => Answer): Query<Answer> {
  return { run, update: (previous, changes, rows) => (touches(changes, kind) ? run(rows) : previous) };
}
