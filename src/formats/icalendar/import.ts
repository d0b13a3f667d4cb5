import { instantAt } from "../../domain/clock.ts";
import { addDays, daysBetween } from "../../domain/dates/days.ts";
import { shiftDate } from "../../domain/dates/due.ts";
import { isTaskDate, partsOf, type TaskDate } from "../../domain/dates/task-date.ts";
import type { Here, Zone } from "../../domain/dates/zone.ts";
import type { Reminder } from "../../domain/model/task.ts";
import { groupBy } from "../../domain/queries/outline.ts";
import { afterCompleting } from "../../domain/repeats/occurrences.ts";
import { ok } from "../../domain/result.ts";
import { momentOf, noticeOf, orderAt, withDistinctKeys } from "../app-records.ts";
import type { ImportedTask, Importer, Leftover } from "../bundle.ts";
import { remembering } from "../remembering.ts";
import { countsFromEnd } from "./alarms.ts";
import { linesOf, readCalendars, type Component } from "./components.ts";
import { named, readText, valueOf } from "./lines.ts";
import { LIST, SECTION } from "./places.ts";
import { seriesIn, type Override, type Series } from "./read-todos.ts";
import { DateReader, ianaNameOf } from "./read-zones.ts";
import { newTools } from "./schedule.ts";
import { readDuration } from "./times.ts";
import type { Todo } from "./todo.ts";

export const iCalendar: Importer = {
  format: "ics",

  recognises: (text) => /^\s*BEGIN:VCALENDAR/i.test(text),

  read(text, _json, { here }) {
    const calendars = readCalendars(text);
    if (!calendars.ok) return calendars;
    const placed: { task: ImportedTask; order: number }[] = [];
    const [tools, ianaName] = [newTools(), remembering(ianaNameOf)];
    let merged = 0;
    for (const calendar of calendars.value) {
      const all = seriesIn(calendar, new DateReader(calendar, ianaName), tools);
      if (!all.ok) return all;
      const list = readText(
        valueOf(calendar.properties, "X-WR-CALNAME") || valueOf(calendar.properties, "NAME"),
      );
      for (const series of all.value) {
        placed.push({ task: taskOf(series, list, here), order: orderOf(series.todo) });
        merged += series.overrides.length;
      }
    }
    const others = calendars.value
      .flatMap(({ components }) => components)
      .filter(({ name }) => name !== "VTODO" && name !== "VTIMEZONE");
    return ok({
      tasks: withDistinctKeys(placed.sort((a, b) => a.order - b.order).map(({ task }) => task)),
      lists: [],
      notices: [
        ...noticeOf("mergedIntoRepeat", merged),
        ...[...groupBy(others, ({ name }) => name)].flatMap(([name, { length }]) =>
          noticeOf("notTasks", length, name),
        ),
      ],
    });
  },
};

function orderOf({ order, createdAt }: Todo): number {
  return order ?? (createdAt === null ? Number.MAX_SAFE_INTEGER : orderAt(Date.parse(createdAt)));
}

/** These either have a place in a task, or mean something only to the program that wrote them. */
const SPOKEN_FOR =
  /^(SEQUENCE|CLASS|TRANSP|COMMENT|X-(TICKMARK|APPLE|MOZ|OC|MICROSOFT|LIC|EVOLUTION|KDE)-.*)$/;

function taskOf(series: Series, calendarName: string, here: Here): ImportedTask {
  const { todo, overrides, byField } = series;
  const { properties } = series.source;
  const { uid, notes, priority, tags, start, due, repeat, parentUid, completedAt, createdAt, updatedAt } =
    todo;
  const unknown = byField.get(undefined) ?? [];
  const parts = series.parts
    .filter(({ reminder }) => !reminder)
    .map(({ component }) => ({ component, reminder: fixedReminderOf(component, todo, here.zone) }));
  const status = valueOf(properties, "STATUS").toUpperCase();
  const percent = valueOf(properties, "PERCENT-COMPLETE");
  const leftovers: Leftover[] = [
    ...unknown
      .filter(({ name }) => !SPOKEN_FOR.test(name))
      .map(({ name, value }): Leftover => [name, readText(value)]),
    ...properties
      .filter(({ name }) => name === "RRULE")
      .slice(todo.repeat ? 1 : 0)
      .map(({ name, value }): Leftover => [name, value]),
    ...overrides.filter(({ todo }) => !todo.completedAt).map(leftoverOf),
    ["STATUS", status === "IN-PROCESS" ? status : ""],
    ["PERCENT-COMPLETE", completedAt || percent === "0" ? "" : percent],
    ...parts
      .filter(({ reminder }) => !reminder)
      .map(({ component }): Leftover => [component.name, linesOf(component).slice(1, -1).join(" ")]),
  ];
  return {
    key: uid || `${todo.title}\n${todo.due}`,
    keyIsStable: uid !== "",
    title: todo.title.trim(),
    notes,
    priority,
    tags,
    start,
    due,
    repeat,
    list: readText(valueOf(unknown, LIST)) || calendarName || undefined,
    section: readText(valueOf(unknown, SECTION)) || undefined,
    parentKey: parentUid ?? undefined,
    reminders: [...todo.reminders, ...parts.flatMap(({ reminder }) => reminder ?? [])],
    deletedAt: status === "CANCELLED" || undefined,
    createdAt: createdAt ?? undefined,
    updatedAt: updatedAt ?? undefined,
    comments: unknown
      .filter(({ name, value }) => name === "COMMENT" && value.trim())
      .map(({ value }) => ({ text: readText(value) })),
    leftovers: leftovers.filter(([, value]) => value !== ""),
    ...presentOccurrence(series, here),
  };
}

/** A task has no place for one occurrence that differs from the rest. */
function leftoverOf({ recurrenceId, todo: { title, due, notes } }: Override): Leftover {
  return ["RECURRENCE-ID", `${recurrenceId} → ${[due, title, notes].filter(Boolean).join(", ")}`];
}

/** Thunderbird leaves a series at its first date and lists the occurrences that are done, so it is moved past them. */
function presentOccurrence({ todo, overrides }: Series, { zone }: Here): Partial<ImportedTask> {
  const first = todo.due ?? todo.start;
  if (!todo.repeat || !first || todo.completedAt) return { completedAt: todo.completedAt ?? undefined };
  const dayOf = (date: TaskDate): string => zone.zoneOf(first).wallOf(date).day;
  // An occurrence is named by its start, if the series has one.
  const lead = daysBetween(dayOf(todo.start ?? first), dayOf(first));
  const done = new Map(
    overrides.map(({ recurrenceId, todo }) => [addDays(dayOf(recurrenceId), lead), todo.completedAt]),
  );

  let present = { date: first, repeat: todo.repeat };
  for (let left = done.size; left > 0; left--) {
    const completedAt = done.get(partsOf(present.date).day);
    if (!completedAt) break;
    const next = afterCompleting(present, { zone, now: zone.instantOf(present.date) });
    if (!next) return { due: present.date, repeat: present.repeat, completedAt };
    present = next;
  }
  const days = daysBetween(dayOf(first), dayOf(present.date));
  // A start at the calendar's very end has nowhere to move to.
  const canMove = todo.start && isTaskDate(addDays(partsOf(todo.start).day, days));
  const start = canMove ? shiftDate(todo.start, days, zone) : todo.start;
  return { due: present.date, repeat: present.repeat, start };
}

/** An alarm that counts from the start, or past the due date, can still be a reminder at a fixed time. */
function fixedReminderOf({ properties }: Component, { start, due }: Todo, zone: Zone): Reminder | undefined {
  const trigger = named(properties, "TRIGGER");
  const date = trigger && (countsFromEnd(trigger) ? due : (start ?? due));
  const at = date ? momentOf(zone.instantOf(date) + (readDuration(trigger.value) ?? NaN)) : undefined;
  return at === undefined ? undefined : { at: instantAt(at) };
}
