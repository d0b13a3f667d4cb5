import type { Day, Weekday } from "../dates/days.ts";
import type { Repeat } from "../model/task.ts";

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

const FREQUENCIES = { day: "DAILY", week: "WEEKLY", month: "MONTHLY", year: "YEARLY" } as const;
const DAY_CODES = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"] as const;

export function ruleOf({
  unit,
  interval,
  weekdays,
  position,
  month,
  dates,
  until,
  count,
}: Recurrence): string {
  const parts = {
    FREQ: FREQUENCIES[unit],
    INTERVAL: interval === 1 ? undefined : interval,
    BYDAY: weekdays && ascending(weekdays).map((day) => `${position ?? ""}${DAY_CODES[day - 1]}`),
    BYMONTH: month,
    BYMONTHDAY: dates && ascending(dates),
    UNTIL: until?.replaceAll("-", ""),
    COUNT: count,
  };
  return Object.entries(parts)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}=${String(value)}`))
    .join(";");
}

function ascending(numbers: readonly number[]): number[] {
  return [...new Set(numbers)].sort((a, b) => a - b);
}
