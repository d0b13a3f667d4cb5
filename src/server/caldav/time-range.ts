import type { Zone } from "../../domain/dates/zone.ts";
import { afterCompleting, type Occurrence } from "../../domain/repeats/occurrences.ts";
import { countsFromEnd } from "../../formats/icalendar/alarms.ts";
import type { Component } from "../../formats/icalendar/components.ts";
import { named, valueOf, type Property } from "../../formats/icalendar/lines.ts";
import type { DateReader } from "../../formats/icalendar/read-zones.ts";
import { millisecondsOf, readDuration, readTime } from "../../formats/icalendar/times.ts";
import { stop } from "./failures.ts";
import { CALDAV, child, type XmlElement } from "./xml.ts";

interface Range {
  readonly start: number;
  readonly end: number;
}

/** What it takes to tell when the parts of one resource happen. */
export interface Timing {
  readonly zone: Zone;
  readonly dates: DateReader;
  readonly todo: Component;
}

/** The search for an occurrence leaps to the range's first day. This is enough for an hourly one to cross that. */
const MAX_OCCURRENCES = 50;

export function readRange(filter: XmlElement): Range | undefined {
  const range = child(filter, `${CALDAV}time-range`)?.attributes;
  const read = (text: string | undefined, open: number): number =>
    text === undefined
      ? open
      : millisecondsOf(readTime(text) ?? stop(403, `${text} is not a time.`, `${CALDAV}valid-filter`));
  return range && { start: read(range.start, -Infinity), end: read(range.end, Infinity) };
}

function timeOf(property: Property | undefined, { dates, zone }: Timing): number | undefined {
  const date = dates.dateOf(property);
  return date ? zone.instantOf(date) : undefined;
}

export function propertyIsIn({ start, end }: Range, property: Property, timing: Timing): boolean {
  const time = timeOf(property, timing) ?? NaN;
  return start <= time && time < end;
}

/** An alarm is in a range if it rings there: at its trigger or a repeat of it, for any occurrence of the task. */
export function alarmIsIn(range: Range, { properties }: Component, timing: Timing): boolean {
  const trigger = named(properties, "TRIGGER");
  if (!trigger) return false;
  const offset = readDuration(trigger.value);
  const anchor = named(timing.todo.properties, countsFromEnd(trigger) ? "DUE" : "DTSTART");
  const time = timeOf(offset === undefined ? trigger : anchor, timing);
  if (time === undefined) return false;

  const interval = Math.max(0, readDuration(valueOf(properties, "DURATION")) ?? 0);
  const repeats = Number(/^\d{1,10}/.exec(valueOf(properties, "REPEAT")) ?? 0);
  const first = time + (offset ?? 0);
  const ringsIn = ({ start, end }: Range): boolean => {
    if (start <= first) return first < end;
    const passed = Math.ceil((start - first) / interval);
    return passed <= repeats && first + passed * interval < end;
  };
  if (offset === undefined) return ringsIn(range);
  return someOccurrence(range, timing, ringsIn, { start: first, end: first + repeats * interval });
}

/** A repeating task is in a range if any of its occurrences is. */
export function todoIsIn(range: Range, timing: Timing): boolean {
  return someOccurrence(range, timing, (shifted) => overlaps(shifted, timing));
}

/**
 * `isIn` knows only the present occurrence, so a later one is tried by moving the range back.
 * `span` is when it can hold for the present one, if that is not at the task's date.
 */
function someOccurrence(
  range: Range,
  timing: Timing,
  isIn: (range: Range) => boolean,
  span?: Range,
): boolean {
  if (isIn(range)) return true;
  const { todo, dates, zone } = timing;
  const date = dates.dateOf(named(todo.properties, "DUE") ?? named(todo.properties, "DTSTART"));
  const rule = valueOf(todo.properties, "RRULE");
  if (!date || !rule) return false;
  const present = zone.instantOf(date);
  const { start, end } = span ?? { start: present, end: present };
  const now = present + Math.max(0, range.start - end);

  let occurrence: Occurrence | undefined = { date, repeat: { rule, from: "due" } };
  for (let [count, shift] = [0, 0]; start + shift < range.end; count++) {
    // In doubt it is listed: a client can leave out a task, but cannot show one that it never got.
    if (count === MAX_OCCURRENCES) return true;
    occurrence = afterCompleting(occurrence, { now, zone });
    if (!occurrence) return false;
    shift = zone.instantOf(occurrence.date) - present;
    if (isIn({ start: range.start - shift, end: range.end - shift })) return true;
  }
  return false;
}

/** The table for VTODO in RFC 4791, section 9.9. */
function overlaps({ start, end }: Range, timing: Timing): boolean {
  const { properties } = timing.todo;
  const [begins, due, completed, created] = ["DTSTART", "DUE", "COMPLETED", "CREATED"].map((name) =>
    timeOf(named(properties, name), timing),
  );
  const duration = readDuration(valueOf(properties, "DURATION"));
  if (begins !== undefined) {
    if (due !== undefined) return (start < due || start <= begins) && (end > begins || end >= due);
    if (duration !== undefined)
      return start <= begins + duration && (end > begins || end >= begins + duration);
    return start <= begins && end > begins;
  }
  if (due !== undefined) return start < due && end >= due;
  if (completed === undefined) return end > (created ?? -Infinity);
  return (
    start <= Math.max(created ?? completed, completed) && end >= Math.min(created ?? completed, completed)
  );
}
