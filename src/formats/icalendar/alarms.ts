import { MINUTE } from "../../domain/clock.ts";
import type { Reminder } from "../../domain/model/task.ts";
import { same } from "../../domain/values.ts";
import type { Component } from "./components.ts";
import { named, parameterOf, valueOf, type Line, type Property } from "./lines.ts";
import type { DateReader } from "./read-zones.ts";
import type { Schedule } from "./schedule.ts";
import { readDuration, writeInstant } from "./times.ts";
import type { Extras, Todo } from "./todo.ts";

/** Holds the minutes of a reminder on a task with no due date, where the RFC allows no such alarm. */
export const IDLE_REMINDER = "X-TICKMARK-REMINDER";
export const PLAIN_ALARM = ["ACTION:DISPLAY", "DESCRIPTION:Reminder"];

/** Apple's trigger on an alarm for a place. */
const PLACEHOLDER = "19760401T005545Z";

/** Nothing for an alarm that sends mail, waits for a place, or counts from the start or past the due date. */
export function reminderOf(
  { name, properties }: Component,
  { start, due }: Schedule,
  dates: DateReader,
): Reminder | undefined {
  const trigger = named(properties, "TRIGGER");
  if (name !== "VALARM" || !trigger || !/^(DISPLAY|AUDIO|)$/i.test(valueOf(properties, "ACTION")))
    return undefined;
  if (trigger.value.trim() === PLACEHOLDER || named(properties, "X-APPLE-PROXIMITY")) return undefined;
  const at = dates.instantOf(trigger);
  if (at) return { at };
  const offset = readDuration(trigger.value) ?? NaN;
  const isFromDue = due !== null && (countsFromEnd(trigger) || start === null);
  return isFromDue && offset <= 0 && offset % MINUTE === 0
    ? { minutesBefore: Math.abs(offset) / MINUTE }
    : undefined;
}

export function countsFromEnd(trigger: Property): boolean {
  return parameterOf(trigger, "RELATED")?.toUpperCase() === "END";
}

export function idleRemindersOf(properties: readonly Property[]): Reminder[] {
  return properties
    .filter(({ name, value }) => name === IDLE_REMINDER && /^\d{1,8}$/.test(value))
    .map(({ value }) => ({ minutesBefore: Number(value) }));
}

/** Properties come before components, so these lines belong between the two. */
export function writeReminders({ reminders, due }: Todo, kept: Extras["alarms"] = []): Line[] {
  const unused = [...kept];
  const [idle, alarms]: [Line[], Line[]] = [[], []];
  for (const reminder of reminders) {
    if ("minutesBefore" in reminder && due === null) idle.push(`${IDLE_REMINDER}:${reminder.minutesBefore}`);
    else {
      const index = unused.findIndex((alarm) => same(alarm.reminder, reminder));
      const [alarm] = index < 0 ? [] : unused.splice(index, 1);
      alarms.push("BEGIN:VALARM", triggerOf(reminder), ...(alarm?.lines ?? PLAIN_ALARM), "END:VALARM");
    }
  }
  return [...idle, ...alarms];
}

function triggerOf(reminder: Reminder): Line {
  if ("at" in reminder) return `TRIGGER;VALUE=DATE-TIME:${writeInstant(reminder.at)}`;
  return `TRIGGER;RELATED=END:${reminder.minutesBefore === 0 ? "PT0S" : `-PT${reminder.minutesBefore}M`}`;
}
