import { daysBetween, type Day } from "../dates/days.ts";
import { sortKeyOf } from "../dates/due.ts";
import { timeOf, type Time } from "../dates/task-date.ts";
import type { WallTime } from "../dates/zone.ts";
import { isWithinDay, type Rule } from "./parts.ts";
import { daysIn, periodsOf } from "./periods.ts";

// This is written by hand because it runs on the first screen, where rrule-temporal would add 52 KB gzipped.
// The tests hold it to that library's answers.

/** A search ends after so many days without a find. The rarest day, 29 February on a given weekday, can take 40 years. */
const PATIENCE = 41 * 366;

/**
 * The wall times of a series that begins at `start`, in order, leaving out the days before `from`. It knows no
 * zone, and so neither COUNT nor UNTIL. An all-day series ignores the rule's times, as the RFC asks.
 */
export function* expand(rule: Rule, start: WallTime, from: Day = start.day): Generator<WallTime> {
  const earliest =
    from > start.day ? { day: from, time: "00:00" } : { ...start, time: start.time ?? "00:00" };
  const timesOn = timetableOf(rule, start);
  let searched = 0;
  for (const period of periodsOf(rule, start.day, earliest.day)) {
    const days = daysIn(period, rule, start.day);
    const times = days.length > 0 ? timesOn(period.first) : [];
    for (const index of chosen(days.length * times.length, isWithinDay(rule) ? [] : rule.bySetPos)) {
      const day = days[Math.floor(index / times.length)];
      const wall = day && { day, time: times[index % times.length] ?? null };
      if (!wall || sortKeyOf(wall) < sortKeyOf(earliest)) continue;
      searched = 0;
      yield wall;
    }
    searched += daysBetween(period.first, period.end);
    if (searched > PATIENCE) return;
  }
}

/** The indexes that BYSETPOS keeps, out of so many. */
function* chosen(total: number, positions: readonly number[]): Generator<number> {
  if (positions.length === 0) for (let index = 0; index < total; index++) yield index;
  const indexes = new Set(positions.map((position) => (position > 0 ? position - 1 : total + position)));
  yield* [...indexes].filter((index) => index >= 0 && index < total).sort((a, b) => a - b);
}

function timetableOf(rule: Rule, start: WallTime): (day: Day) => readonly (Time | null)[] {
  if (start.time === null && !isWithinDay(rule)) return () => [null];
  const [hour = 0, minute = 0, second = 0] = (start.time ?? "00:00").split(":").map(Number);
  const or = (named: readonly number[], open: readonly number[]): readonly number[] =>
    named.length > 0 ? named : open;
  const hours = or(rule.byHour, isWithinDay(rule) ? upTo(24) : [hour]);
  const minutes = or(rule.byMinute, rule.frequency === "minutely" ? upTo(60) : [minute]);
  const seconds = or(rule.bySecond, [second]);
  const timesIn = (h: number, some: readonly number[]): Time[] =>
    some.flatMap((m) => seconds.map((s) => timeOf(h, m, s)));

  if (!isWithinDay(rule)) {
    const times = hours.flatMap((h) => timesIn(h, minutes));
    return () => times;
  }

  // Here the rule's periods are the hours or minutes of a day, and its interval runs on over midnight.
  const [perDay, first, slots] =
    rule.frequency === "hourly"
      ? [24, hour, hours.map((h) => ({ at: h, times: timesIn(h, minutes) }))]
      : [
          1440,
          hour * 60 + minute,
          hours.flatMap((h) => minutes.map((m) => ({ at: h * 60 + m, times: timesIn(h, [m]) }))),
        ];
  const kept = new Set(chosen(slots[0]?.times.length ?? 0, rule.bySetPos));
  if (kept.size === 0) return () => [];
  return (day) => {
    const midnight = daysBetween(start.day, day) * perDay - first;
    return slots
      .filter(({ at }) => (midnight + at) % rule.interval === 0)
      .flatMap(({ times }) => times.filter((_, index) => kept.has(index)));
  };
}

function upTo(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}
