import { addDays, dayOf, daysBetween, numbersOf, startOfWeek, weekdayOf, type Day } from "../dates/days.ts";
import { keepsDate, namesDays, type Rule } from "./parts.ts";

/** The day, week, month or year that a rule picks its days from. The end is the first day after it. */
export interface Period {
  readonly first: Day;
  readonly end: Day;
}

/** Every period of a series that began on `start`, from the last one that begins no later than `from`. */
export function* periodsOf(rule: Rule, start: Day, from: Day): Generator<Period> {
  const { firstDay, indexOf, step } = scaleOf(rule, start);
  for (let index = Math.floor(indexOf(from) / step) * step; ; index += step) {
    const period = { first: firstDay(index), end: firstDay(index + 1) };
    // A day has four digits for its year.
    if (!/^\d{4}-/.test(period.end)) return;
    yield period;
  }
}

/** Numbers the periods, with 0 for the one that the series began in. */
interface Scale {
  readonly firstDay: (index: number) => Day;
  readonly indexOf: (day: Day) => number;
  readonly step: number;
}

function scaleOf({ frequency, interval: step, weekStart, byWeekNo }: Rule, start: Day): Scale {
  const { year, month } = numbersOf(start);
  const inDays = (origin: Day, length: number): Omit<Scale, "step"> => ({
    firstDay: (index) => addDays(origin, index * length),
    indexOf: (day) => Math.floor(daysBetween(origin, day) / length),
  });
  switch (frequency) {
    case "minutely":
    case "hourly":
      return { ...inDays(start, 1), step: 1 };
    case "daily":
      return { ...inDays(start, 1), step };
    case "weekly":
      return { ...inDays(startOfWeek(start, weekStart), 7), step };
    case "monthly":
      return {
        firstDay: (index) => dayOf(year, month + index, 1),
        indexOf: (day) => (numbersOf(day).year - year) * 12 + numbersOf(day).month - month,
        step,
      };
    case "yearly": {
      if (byWeekNo.length === 0) {
        return {
          firstDay: (index) => dayOf(year + index, 1, 1),
          indexOf: (day) => numbersOf(day).year - year,
          step,
        };
      }
      // A numbered week belongs to the year that has four of its days, so week 1 always holds 4 January.
      const yearOf = (day: Day): number => numbersOf(addDays(startOfWeek(day, weekStart), 3)).year;
      const weekOne = (of: number): Day => (of > 9999 ? "" : startOfWeek(dayOf(of, 1, 4), weekStart));
      return {
        firstDay: (index) => weekOne(yearOf(start) + index),
        indexOf: (day) => yearOf(day) - yearOf(start),
        step,
      };
    }
  }
}

/** The days of a period that fit the rule. What the rule leaves open is as on `start`. */
export function daysIn({ first, end }: Period, rule: Rule, start: Day): Day[] {
  const length = daysBetween(first, end);
  return Array.from({ length }, (_, index) => addDays(first, index)).filter(
    (day, index) =>
      allows(rule.byWeekNo, { nth: Math.floor(index / 7) + 1, of: length / 7 }) &&
      allows(rule.byMonth, { nth: numbersOf(day).month, of: 12 }) &&
      (namesDays(rule) ? isNamed(day, rule) : isLike(day, start, rule)),
  );
}

function isNamed(day: Day, { frequency, byMonth, byMonthDay, byYearDay, byDay }: Rule): boolean {
  if (byMonthDay.length > 0 && !allows(byMonthDay, placeInMonth(day))) return false;
  if (byYearDay.length > 0 && !allows(byYearDay, placeInYear(day))) return false;
  const placeOf = frequency === "yearly" && byMonth.length === 0 ? placeInYear : placeInMonth;
  const weekday = weekdayOf(day);
  return (
    byDay.length === 0 ||
    byDay.some(
      (each) => each.weekday === weekday && (!each.nth || allows([each.nth], amongWeekdays(placeOf(day)))),
    )
  );
}

function isLike(day: Day, start: Day, rule: Rule): boolean {
  if (keepsDate(rule)) {
    const { month, date } = numbersOf(start);
    if (rule.frequency === "yearly" && rule.byMonth.length === 0 && numbersOf(day).month !== month)
      return false;
    const { nth, of } = placeInMonth(day);
    return nth === Math.min(date, of);
  }
  const isByWeeks = rule.frequency === "weekly" || rule.byWeekNo.length > 0;
  return !isByWeeks || weekdayOf(day) === weekdayOf(start);
}

/** The third of five, say. */
export interface Place {
  readonly nth: number;
  readonly of: number;
}

function allows(wanted: readonly number[], { nth, of }: Place): boolean {
  return wanted.length === 0 || wanted.includes(nth) || wanted.includes(nth - of - 1);
}

export function placeInMonth(day: Day): Place {
  const { year, month, date } = numbersOf(day);
  return { nth: date, of: numbersOf(dayOf(year, month + 1, 0)).date };
}

function placeInYear(day: Day): Place {
  const { year } = numbersOf(day);
  const eve = dayOf(year, 1, 0);
  return { nth: daysBetween(eve, day), of: daysBetween(eve, dayOf(year, 12, 31)) };
}

/** From a day's place among all days, its place among those of its weekday. */
export function amongWeekdays({ nth, of }: Place): Place {
  const week = Math.ceil(nth / 7);
  return { nth: week, of: week + Math.floor((of - nth) / 7) };
}
