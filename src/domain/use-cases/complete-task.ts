import { DAY, instantAt } from "../clock.ts";
import { daysBetween } from "../dates/days.ts";
import { partsOf, taskDateOf, type TaskDate } from "../dates/task-date.ts";
import { readingOf, wallFrom, withinCalendar, type Here, type WallTime, type Zone } from "../dates/zone.ts";
import type { Reminder, Task } from "../model/task.ts";
import type { AdvanceRepeat } from "../mutations/completing.ts";
import type { Intent } from "../mutations/mutation.ts";
import { afterCompleting, afterSkipping, allDayToday } from "../repeats/occurrences.ts";
import { setsTime } from "../repeats/parts.ts";
import { readRule } from "../repeats/rule.ts";

/** Moves a repeating task on to its next occurrence. Any other task, and a last occurrence, is completed. */
export function completeTask(task: Task, here: Here): Intent {
  const args = advance(task, afterCompleting, here);
  return args ? { name: "advanceRepeat", args } : { name: "completeTask", args: { id: task.id } };
}

/** Moves on without a completion, if there is an occurrence to move on to. */
export function skipOccurrence(task: Task, here: Here): Intent | undefined {
  const args = advance(task, afterSkipping, here);
  return args && { name: "advanceRepeat", args: { ...args, skipped: true } };
}

function advance(task: Task, follow: typeof afterCompleting, here: Here): AdvanceRepeat | undefined {
  const { id, due, start, repeat, reminders } = task;
  const date = due ?? start ?? allDayToday(here);
  const next = repeat && follow({ date, repeat }, here);
  if (!next) return undefined;

  const distance = distanceBetween(date, next.date, repeat.rule);
  const dates =
    start && !due
      ? { start: next.date }
      : { due: next.date, ...(start && { start: moveDate(start, distance) }) };
  const zone = here.zone.zoneOf(date);
  // What does not move is left out, so that it cannot overwrite an edit from another device.
  const moved = reminders.some((reminder) => "at" in reminder) && {
    reminders: reminders
      .filter((reminder) => !("isSnooze" in reminder))
      .map((reminder) => moveReminder(reminder, distance, zone)),
  };
  return { id, occurrence: due, rule: repeat.rule, next: { ...dates, ...moved, repeat: next.repeat } };
}

/** On the wall clock, so that what moves along keeps its time of day across a clock change. */
interface Distance {
  readonly days: number;
  readonly milliseconds: number;
}

function distanceBetween(from: TaskDate, to: TaskDate, ruleText: string): Distance {
  const [before, after, rule] = [partsOf(from), partsOf(to), readRule(ruleText)];
  const days = daysBetween(before.day, after.day);
  return {
    days,
    milliseconds: rule.ok && setsTime(rule.value) ? readingOf(after) - readingOf(before) : days * DAY,
  };
}

/** A start has no anchor, so it keeps even a time that a clock change skips. The zone reads that as just after. */
function moveDate(date: TaskDate, distance: Distance): TaskDate {
  const parts = partsOf(date);
  return taskDateOf({ ...parts, ...moveWall(parts, distance) });
}

function moveReminder(reminder: Reminder, distance: Distance, zone: Zone): Reminder {
  if (!("at" in reminder)) return reminder;
  const wall = moveWall(zone.wallAt(Date.parse(reminder.at)), distance);
  return { at: instantAt(withinCalendar(zone.instantAt(wall))) };
}

function moveWall(wall: WallTime, { days, milliseconds }: Distance): WallTime {
  const { day, time } = wallFrom(readingOf(wall) + (wall.time === null ? days * DAY : milliseconds));
  return { day, time: wall.time && time };
}
