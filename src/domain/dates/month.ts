import { addDays, addMonths, daysBetween, startOfWeek, type Day, type Weekday } from "./days.ts";

/** The whole weeks that cover a day's month. */
export function weeksAround(day: Day, firstDay: Weekday): Day[][] {
  const first = `${day.slice(0, 8)}01`;
  const start = startOfWeek(first, firstDay);
  const weeks = Math.ceil(daysBetween(start, addMonths(first, 1)) / 7);
  return Array.from({ length: weeks }, (_, week) =>
    Array.from({ length: 7 }, (_, days) => addDays(start, 7 * week + days)),
  );
}
