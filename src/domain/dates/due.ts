import { DAY } from "../clock.ts";
import { daysBetween, type Day } from "./days.ts";
import { partsOf, taskDateOf, type TaskDate } from "./task-date.ts";
import { readingOf, wallFrom, type WallTime, type Zone } from "./zone.ts";

/** Sorts as text: by day, and within a day the timed before the all-day. */
export function sortKeyOf({ day, time }: WallTime): string {
  return `${day}T${time ?? "24"}`;
}

/** A timed date is overdue once its time has passed, and an all-day one once its day has ended. */
export function isOverdue(due: WallTime, now: WallTime): boolean {
  return sortKeyOf(due) < sortKeyOf(now);
}

/** The same date some days later, at the same time on its own wall clock. */
export function shiftDate(date: TaskDate, days: number, zone: Zone): TaskDate {
  const parts = partsOf(date);
  const shifted = { ...parts, day: wallFrom(readingOf(parts) + days * DAY).day };
  return parts.zone === null || zone.zoneOf(date).name !== parts.zone
    ? taskDateOf(shifted)
    : zone.zoneOf(date).dateAt(shifted);
}

/** A date that shows on the given day here, and keeps the time that it had. */
export function moveToDay(date: TaskDate | null, day: Day, zone: Zone): TaskDate {
  if (date === null) return zone.dateAt({ day, time: null });
  const wall = zone.wallOf(date);
  const shifted = shiftDate(date, daysBetween(wall.day, day), zone);
  // Two zones can change their clocks on different days, which can push a time near midnight over it.
  return zone.wallOf(shifted).day === day ? shifted : zone.dateAt({ day, time: wall.time });
}
