import { DAY } from "../clock.ts";

/** A day of the calendar, as `2027-03-14`. It is in no zone, and days sort as text. */
export type Day = string;

/** 1 is Monday and 7 is Sunday, as in ISO 8601. */
export type Weekday = 1 | 2 | 3 | 4 | 5 | 6 | 7;

// UTC serves here only as a calendar with no clock changes. No day is ever converted to or from a zone.

export function dayOf(year: number, month: number, date: number): Day {
  const midnight = new Date(0);
  midnight.setUTCFullYear(year, month - 1, date);
  return midnight.toISOString().slice(0, 10);
}

export function numbersOf(day: Day): { year: number; month: number; date: number } {
  return { year: Number(day.slice(0, 4)), month: Number(day.slice(5, 7)), date: Number(day.slice(8, 10)) };
}

export function addDays(day: Day, days: number): Day {
  return new Date(Date.parse(day) + days * DAY).toISOString().slice(0, 10);
}

/** A date that the month lacks becomes its last. */
export function addMonths(day: Day, months: number): Day {
  const { year, month, date } = numbersOf(day);
  const last = dayOf(year, month + months + 1, 0);
  return dayOf(year, month + months, Math.min(date, numbersOf(last).date));
}

export function daysBetween(from: Day, to: Day): number {
  return (Date.parse(to) - Date.parse(from)) / DAY;
}

export function weekdayOf(day: Day): Weekday {
  return (new Date(day).getUTCDay() || 7) as Weekday;
}

export function startOfWeek(day: Day, firstDay: Weekday): Day {
  return addDays(day, -((weekdayOf(day) - firstDay + 7) % 7));
}

/** What "next week" means: the Monday after this day. */
export function nextWeek(day: Day): Day {
  return addDays(startOfWeek(day, 1), 7);
}
