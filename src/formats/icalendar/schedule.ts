import { DAY, instantAt } from "../../domain/clock.ts";
import { isTaskDate, partsOf, taskDateOf, type TaskDate } from "../../domain/dates/task-date.ts";
import { Zone } from "../../domain/dates/zone.ts";
import { ruleReader, type RuleReader } from "../rule-reader.ts";
import { named, valueOf, type Line, type Property } from "./lines.ts";
import type { DateReader } from "./read-zones.ts";
import {
  millisecondsOf,
  readDuration,
  readTime,
  wallTimeOf,
  writeDate,
  writeInstant,
  writeTime,
} from "./times.ts";
import type { Todo } from "./todo.ts";

// The RFC ties start, due and repeat together: DTSTART has the form of DUE and is not after it, an RRULE needs a
// DTSTART, and UNTIL has the form of that. A task is freer, so what has to be bent is also written as it is.

export type Schedule = Pick<Todo, "start" | "due" | "repeat">;

export interface Tools {
  /** Only ever used to compare and convert dates in zones of their own. */
  readonly utc: Zone;
  readonly readRule: RuleReader;
}

/** They remember their answers, so one set serves a whole file. */
export function newTools(): Tools {
  return { utc: new Zone("UTC"), readRule: ruleReader() };
}

const START = "X-TICKMARK-START";
const FROM = "X-TICKMARK-REPEAT-FROM";
const ANCHOR = "X-TICKMARK-REPEAT-ANCHOR";
export const SCHEDULE_NAMES = ["DTSTART", "DUE", "DURATION", "RRULE", START, FROM, ANCHOR];

export function readSchedule(
  properties: readonly Property[],
  dates: DateReader,
  { utc, readRule }: Tools,
): Schedule {
  const written = dates.dateOf(named(properties, "DTSTART"));
  const due = dates.dateOf(named(properties, "DUE")) ?? endOf(written, valueOf(properties, "DURATION"));
  const [exact, anchor] = [valueOf(properties, START), valueOf(properties, ANCHOR)];
  const rule = readRule(valueOf(properties, "RRULE"));
  // Apple writes every due date as the start too. An exact start holds until a client moves DTSTART.
  const plain = written === due ? null : written;
  return {
    start: isTaskDate(exact) && fitted(exact, due, utc) === written ? exact : plain,
    due,
    repeat: rule
      ? {
          rule,
          from: valueOf(properties, FROM) === "COMPLETION" ? "completion" : "due",
          ...(isTaskDate(anchor) && { anchor }),
        }
      : null,
  };
}

export function writeSchedule({ start, due, repeat }: Schedule, { utc }: Tools): Line[] {
  const written = start ? fitted(start, due, utc) : repeat && due;
  return [
    written && writeDate("DTSTART", written),
    due && writeDate("DUE", due),
    start && (written !== start || start === due) && `${START}:${start}`,
    repeat && `RRULE:${repeat.rule.replace(/(?<=UNTIL=)\w+/, (until) => fittedUntil(until, written, utc))}`,
    repeat?.from === "completion" && `${FROM}:COMPLETION`,
    repeat?.anchor && `${ANCHOR}:${repeat.anchor}`,
  ].filter((line) => typeof line === "string");
}

function endOf(start: TaskDate | null, duration: string): TaskDate | null {
  const length = readDuration(duration);
  if (start === null || length === undefined) return null;
  const parts = partsOf(start);
  const end = wallTimeOf(millisecondsOf(parts) + length);
  if (!isTaskDate(end.day)) return null;
  return taskDateOf({ ...parts, ...end, ...(parts.time === null && length % DAY === 0 && { time: null }) });
}

function fitted(start: TaskDate, due: TaskDate | null, utc: Zone): TaskDate {
  if (due === null) return start;
  const [from, to] = [partsOf(start), partsOf(due)];
  if (from.zone !== null && to.zone !== null && from.zone !== to.zone)
    return utc.instantOf(start) > utc.instantOf(due) ? due : start;
  const time = to.time && (from.time ?? "00:00");
  if (`${from.day}T${time}` > `${to.day}T${to.time}`) return due;
  return time === from.time && from.zone === to.zone ? start : taskDateOf({ ...to, day: from.day, time });
}

function fittedUntil(written: string, start: TaskDate | null, utc: Zone): string {
  const until = readTime(written);
  if (!until || start === null) return written;
  const { time, zone } = partsOf(start);
  const wall = { day: until.day, time: time && (until.time ?? "23:59:59") };
  if (zone === null) return writeTime(wall);
  return until.zone === null ? writeInstant(instantAt(utc.zoneOf(start).instantAt(wall))) : written;
}
