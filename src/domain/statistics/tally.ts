import type { Day } from "../dates/days.ts";
import { isOverdue } from "../dates/due.ts";
import type { Zone } from "../dates/zone.ts";
import type { Completion } from "../model/completion.ts";
import type { Row } from "../model/row.ts";
import type { Query } from "../queries/query.ts";
import { wallClock } from "./wall-clock.ts";

/** Every completion that there has been, summed up. */
export interface Tally {
  /** Only the days that have any. */
  readonly byDay: ReadonlyMap<Day, number>;
  /** How many were not overdue, of those that had a due date. */
  readonly onTime: { readonly count: number; readonly of: number };
}

const NOTHING: Tally = { byDay: new Map(), onTime: { count: 0, of: 0 } };

/** Counts completed tasks, even those in the trash, and what repeats and purges have left on record. */
export function tallyCompletions(zone: Zone): Query<Tally> {
  const wallAt = wallClock(zone);

  function adjusted(tally: Tally, gone: readonly Done[], come: readonly Done[]): Tally {
    if (gone.length + come.length === 0) return tally;
    const [byDay, onTime] = [new Map(tally.byDay), { ...tally.onTime }];
    function count({ at, due }: Done, by: 1 | -1): void {
      const wall = wallAt(at);
      const total = (byDay.get(wall.day) ?? 0) + by;
      if (total === 0) byDay.delete(wall.day);
      else byDay.set(wall.day, total);
      if (due === null) return;
      onTime.of += by;
      if (!isOverdue(zone.wallOf(due), wall)) onTime.count += by;
    }
    for (const done of gone) count(done, -1);
    for (const done of come) count(done, 1);
    return { byDay, onTime };
  }

  return {
    run: (rows) => adjusted(NOTHING, [], [...rows.all("task"), ...rows.all("completion")].flatMap(doneIn)),
    update: (previous, changes) =>
      adjusted(
        previous,
        changes.flatMap(({ before }) => doneIn(before)),
        changes.flatMap(({ after }) => doneIn(after)),
      ),
  };
}

type Done = Pick<Completion, "at" | "due">;

function doneIn(row: Row | undefined): Done[] {
  if (row?.kind === "completion") return row.deletedAt === null ? [row] : [];
  return row?.kind === "task" && row.completedAt !== null ? [{ at: row.completedAt, due: row.due }] : [];
}
