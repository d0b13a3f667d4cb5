import { addDays, daysBetween, numbersOf, type Day } from "../dates/days.ts";
import { sortKeyOf } from "../dates/due.ts";
import { partsOf, taskDateOf, type DateParts, type TaskDate } from "../dates/task-date.ts";
import { todayOf, type Here, type WallTime, type Zone } from "../dates/zone.ts";
import type { Repeat, Task } from "../model/task.ts";
import { expand } from "./expand.ts";
import { isWithinDay, keepsDate, type Rule } from "./parts.ts";
import { readRule, writeRule } from "./rule.ts";

/** A repeat, and the date that it has come to. */
export interface Occurrence {
  readonly date: TaskDate;
  readonly repeat: Repeat;
}

/** The first day on or after `from` that fits the rule. A series starts there, so its interval plays no part. */
export function firstOccurrence(rule: string, from: Day): Day | undefined {
  const read = readRule(rule);
  if (!read.ok) return undefined;
  const [first] = expand({ ...read.value, interval: 1 }, { day: from, time: null });
  const { until } = read.value;
  return first && (until === null || first.day <= partsOf(until).day) ? first.day : undefined;
}

/** The dates that follow the due date, if each occurrence is completed on its day. */
export function nextDates(
  { due, repeat }: Pick<Task, "due" | "repeat">,
  count: number,
  here: Here,
): TaskDate[] {
  const dates: TaskDate[] = [];
  let present = repeat ? { date: due ?? allDayToday(here), repeat } : undefined;
  while (present && dates.length < count) {
    present = afterSkipping(present, here);
    if (present) dates.push(present.date);
  }
  return dates;
}

/** What a repeat with no date counts from. */
export function allDayToday(here: Here): TaskDate {
  return here.zone.dateAt({ day: todayOf(here), time: null });
}

/** The occurrence that follows when this one is completed now. The last has none, nor has an unreadable rule. */
export function afterCompleting(present: Occurrence, here: Here): Occurrence | undefined {
  const rule = readRule(present.repeat.rule);
  if (!rule.ok) return undefined;
  const follow = present.repeat.from === "due" ? followDue : followCompletion;
  return follow(seriesOf(present, rule.value, here.zone), present, here);
}

/** As if it were completed, but never early, so that skipping always leads to a later date. */
export function afterSkipping(present: Occurrence, here: Here): Occurrence | undefined {
  if (present.repeat.from === "due") return afterCompleting(present, here);
  return afterCompleting(present, { ...here, now: Math.max(here.now, here.zone.instantOf(present.date)) });
}

/** A series runs in wall time. Its zone is attached last, so a clock change drops no day and moves no later one. */
interface Series {
  readonly rule: Rule;
  readonly start: DateParts;
  readonly zone: Zone;
}

function seriesOf({ date, repeat: { anchor } }: Occurrence, rule: Rule, viewer: Zone): Series {
  const zone = viewer.zoneOf(date);
  const parts = partsOf(date);
  const start =
    parts.time === null && isWithinDay(rule) ? { ...parts, time: "00:00", zone: zone.name } : parts;
  const anchored = anchor && { rule, zone, start: partsOf(anchor) };
  return anchored && leadsTo(anchored, date) ? anchored : { rule, zone, start };
}

/** An anchor says nothing about a date that someone has moved since. */
function leadsTo(series: Series, date: TaskDate): boolean {
  const { day } = partsOf(date);
  for (const wall of expand(series.rule, series.start, addDays(day, -1))) {
    if (wall.day > day) break;
    if (dateIn(series, wall) === date) return true;
  }
  return false;
}

function followDue(series: Series, { date, repeat }: Occurrence, here: Here): Occurrence | undefined {
  const { rule, start } = series;
  const today = todayOf(here);
  const due = { ...partsOf(date), time: partsOf(date).time ?? start.time };
  // The calendars of two zones can be two days apart.
  const nearToday = addDays(today, series.zone === here.zone ? -1 : -2);
  // Missed occurrences use up a count, so only a series without one can leap over them.
  const from = rule.count === null && nearToday > due.day ? nearToday : due.day;
  let used = 0;
  for (const wall of expand(rule, start, from)) {
    if (sortKeyOf(wall) <= sortKeyOf(due)) continue;
    if (++used === rule.count) break;
    if (wall.day >= nearToday && here.zone.wallOf(dateIn(series, wall)).day >= today) {
      return occurrenceAt(wall, series, repeat, used);
    }
  }
  return undefined;
}

function followCompletion(series: Series, { date, repeat }: Occurrence, here: Here): Occurrence | undefined {
  const { rule, zone } = series;
  if (rule.count === 1) return undefined;
  const now = zone.wallAt(here.now);
  // The day on the date's own wall clock when, at its time, it is today here.
  const today = addDays(todayOf(here), daysBetween(here.zone.wallOf(date).day, partsOf(date).day));
  const start = {
    ...series.start,
    ...(isWithinDay(rule) ? { ...now, time: now.time.slice(0, 5) } : { day: today }),
  };
  for (const wall of expand(rule, start)) {
    const isLater = isWithinDay(rule) ? sortKeyOf(wall) > sortKeyOf(start) : wall.day > today;
    // Devices tell occurrences apart by their dates, so the next cannot have the same one.
    if (isLater && dateIn(series, wall) !== date) return occurrenceAt(wall, { ...series, start }, repeat, 1);
  }
  return undefined;
}

function occurrenceAt(wall: WallTime, series: Series, repeat: Repeat, used: number): Occurrence | undefined {
  const { rule, start } = series;
  if (isPastEnd(wall, series)) return undefined;
  const date = dateIn(series, wall);
  const isPushedOn = partsOf(date).time !== wall.time || partsOf(date).day !== wall.day;
  const isClamped =
    repeat.from === "due" && keepsDate(rule) && numbersOf(wall.day).date !== numbersOf(start.day).date;
  return {
    date,
    repeat: {
      rule: rule.count === null ? repeat.rule : writeRule({ ...rule, count: rule.count - used }),
      from: repeat.from,
      ...((isPushedOn || isClamped) && { anchor: taskDateOf(start) }),
    },
  };
}

function isPastEnd(wall: WallTime, { rule, zone }: Series): boolean {
  if (rule.until === null) return false;
  const until = partsOf(rule.until);
  // An all-day date never passes through UTC.
  if (wall.time === null || until.time === null) return wall.day > until.day;
  return zone.instantAt(wall) > zone.instantOf(rule.until);
}

/** Floating stays floating, and a zone that this device has never heard of keeps its name. */
function dateIn({ start, zone }: Series, wall: WallTime): TaskDate {
  return start.zone === zone.name ? zone.dateAt(wall) : taskDateOf({ ...wall, zone: start.zone });
}
