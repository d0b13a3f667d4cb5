import type { Day, Weekday } from "../dates/days.ts";
import { taskDate } from "../dates/task-date.ts";
import type { Repeat } from "../model/task.ts";
import { ruleOf } from "../repeats/parts.ts";
import { writeRule } from "../repeats/rule.ts";

export type Unit = "day" | "week" | "month" | "year";

/** A repeat as people say it. A position or a date of -1 is the last in the month. */
export interface Recurrence {
  readonly unit: Unit;
  readonly interval?: number;
  readonly weekdays?: readonly Weekday[];
  readonly position?: number;
  readonly month?: number;
  readonly dates?: readonly number[];
  readonly until?: Day;
  readonly count?: number;
  readonly from?: Repeat["from"];
}

const FREQUENCIES = { day: "daily", week: "weekly", month: "monthly", year: "yearly" } as const;

export function ruleFor(recurrence: Recurrence): string {
  const { unit, interval = 1, weekdays = [], position, month, dates = [], until, count = null } = recurrence;
  return writeRule(
    ruleOf(FREQUENCIES[unit], {
      interval,
      byDay: ascending(weekdays).map((weekday) => ({ weekday, nth: position })),
      byMonth: month === undefined ? [] : [month],
      byMonthDay: ascending(dates),
      until: until === undefined ? null : taskDate(until),
      count,
    }),
  );
}

function ascending<Item extends number>(numbers: readonly Item[]): Item[] {
  return [...new Set(numbers)].sort((a, b) => a - b);
}
