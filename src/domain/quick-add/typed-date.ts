import { isTaskDate, partsOf, type TaskDate } from "../dates/task-date.ts";
import { Zone } from "../dates/zone.ts";
import type { Repeat } from "../model/task.ts";
import type { DateContext } from "./language.ts";
import { LANGUAGES } from "./languages.ts";
import { scheduleOf, type Schedule } from "./schedule.ts";

const NO_SECONDS = /(T\d\d:\d\d):00(?:\.0+)?(?![.\d])/;
const ISO_INSTANT =
  /^([12]\d{3}-\d\d-\d\d)T(?:[01]\d|2[0-3])(?::[0-5]\d){1,2}(?:(?<=:\d\d:\d\d)\.\d+)?(?:Z|[+-][01]\d:[0-5]\d)$/;

/** Reads a text that is all date. One in the stored form is kept as it is, so it may be floating. */
export function readDate(text: string, context: DateContext): TaskDate | undefined {
  const trimmed = text.trim().replace(NO_SECONDS, "$1");
  const [, day = ""] = ISO_INSTANT.exec(trimmed) ?? [];
  if (isTaskDate(day)) {
    const { zone } = context.here;
    return zone.dateAt(zone.wallAt(Date.parse(trimmed)));
  }
  if (isTaskDate(trimmed)) {
    const { zone } = partsOf(trimmed);
    return zone === null || Zone.named(zone) ? trimmed : undefined;
  }
  const schedule = readSchedule(trimmed, context);
  return schedule?.repeat ? undefined : schedule?.due;
}

/** Reads a text that is all repeat, and gives it its first due date. */
export function readRepeat(
  text: string,
  context: DateContext,
): { repeat: Repeat; due: TaskDate } | undefined {
  const schedule = readSchedule(text, context);
  return schedule?.repeat && { repeat: schedule.repeat, due: schedule.due };
}

function readSchedule(text: string, context: DateContext): Schedule | undefined {
  const when = LANGUAGES.map((language) => language.readWhole(text, context)).find(Boolean);
  return when && scheduleOf(when, context.here);
}
