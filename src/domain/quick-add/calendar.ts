import { addDays, addMonths, dayOf, numbersOf, weekdayOf, type Day, type Weekday } from "../dates/days.ts";

import { MINUTE } from "../clock.ts";
import type { Here } from "../dates/zone.ts";
import type { DateOrder } from "../model/settings.ts";
import type { When } from "./language.ts";
import type { Unit } from "./recurrence.ts";

// The arithmetic that every language's phrases come down to.

/** Leap days can be eight years apart. */
const YEARS_AHEAD = 8;

export function after(day: Day, count: number, unit: Unit): Day {
  return unit === "day" || unit === "week"
    ? addDays(day, count * (unit === "week" ? 7 : 1))
    : addMonths(day, count * (unit === "year" ? 12 : 1));
}

export function weekdayFrom(day: Day, weekday: Weekday): Day {
  return addDays(day, (weekday - weekdayOf(day) + 7) % 7);
}

export function endOfMonth(day: Day): Day {
  const { year, month } = numbersOf(day);
  return dayOf(year, month + 1, 0);
}

/** The day with these numbers, if there is one. What is left out is the soonest that fits, from today. */
export function dayWith(said: { year?: number; month?: number; date: number }, today: Day): Day | undefined {
  if (said.year !== undefined) return existingDay(said.year, said.month ?? 1, said.date);
  const now = numbersOf(today);
  for (let ahead = 0; ahead <= YEARS_AHEAD; ahead += 1) {
    const { year, month } = numbersOf(addMonths(today, ahead));
    const day =
      said.month === undefined
        ? existingDay(year, month, said.date)
        : existingDay(now.year + ahead, said.month, said.date);
    if (day !== undefined && day >= today) return day;
  }
  return undefined;
}

function existingDay(year: number, month: number, date: number): Day | undefined {
  if (year < 1000 || year > 2999) return undefined;
  const day = dayOf(year, month, date);
  const found = numbersOf(day);
  return found.month === month && found.date === date ? day : undefined;
}

/** Reads `2027-01-05`, and `5/1`, `5/1/27` or `5.1.2027` in a person's own order. */
export function numericDay(text: string, order: DateOrder, today: Day): Day | undefined {
  const [, first, , second, third] =
    /^(\d{1,2}|\d{4})([./-])(\d{1,2})(?:\2(\d{1,2}|\d{4}))?$/.exec(text) ?? [];
  if (first === undefined) return undefined;
  const isYearFirst = first.length === 4 || (order === "ymd" && third !== undefined && third.length < 4);
  const [year, month, date] = isYearFirst
    ? [first, second, third]
    : order === "dmy"
      ? [third, second, first]
      : [third, first, second];
  if (date === undefined || year?.length === 1) return undefined;
  const numbers = { month: Number(month), date: Number(date) };
  return dayWith(year === undefined ? numbers : { ...numbers, year: Number(year.padStart(4, "20")) }, today);
}

/** What the clock will show in so many minutes, without its seconds. */
export function minutesAhead(minutes: number, { now, zone }: Here): When {
  const { day, time } = zone.wallAt(now + minutes * MINUTE);
  return { day, time: time.slice(0, 5) };
}
