import type { TaskDate } from "../../domain/dates/task-date.ts";
import type { Reminder } from "../../domain/model/task.ts";
import { groupBy } from "../../domain/queries/outline.ts";
import { fail, ok, type Result } from "../../domain/result.ts";
import type { ReadProblem } from "../bundle.ts";
import { IDLE_REMINDER, idleRemindersOf, reminderOf } from "./alarms.ts";
import type { Component } from "./components.ts";
import { fieldOf, type Field } from "./fields.ts";
import { named, parameterOf, readText, valueOf, type Property } from "./lines.ts";
import type { DateReader } from "./read-zones.ts";
import type { Tools } from "./schedule.ts";
import { readTime } from "./times.ts";
import type { Todo } from "./todo.ts";

/** One occurrence of a repeat, changed or completed on its own. */
export interface Override {
  readonly recurrenceId: TaskDate;
  readonly isThisAndFuture: boolean;
  readonly todo: Todo;
}

/** A Todo, and the parts of the VTODO that it was read from. */
export interface ReadTodo {
  readonly todo: Todo;
  readonly source: Component;
  /** The properties that Tickmark does not know are under no field. */
  readonly byField: ReadonlyMap<Field | undefined, readonly Property[]>;
  readonly parts: readonly { readonly component: Component; readonly reminder: Reminder | undefined }[];
}

/** The VTODOs that share a UID. If all of them are overrides, the first also stands as the task. */
export interface Series extends ReadTodo {
  readonly overrides: readonly Override[];
}

const DATED = new Set(["DUE", "DTSTART", "RECURRENCE-ID"]);
/** The writer makes these afresh, or leaves them out. */
const NEVER_KEPT = new Set(["UID", "DTSTAMP", "CREATED", "LAST-MODIFIED", "RECURRENCE-ID", IDLE_REMINDER]);

export function seriesIn(
  calendar: Component,
  dates: DateReader,
  tools: Tools,
): Result<Series[], ReadProblem> {
  const todos = calendar.components.filter(({ name }) => name === "VTODO");
  for (const { properties } of todos) {
    const bad = properties.find(({ name, value }) => DATED.has(name) && value.trim() && !readTime(value));
    if (bad) return fail({ code: "badValue", line: bad.lineNumber, field: bad.name, value: bad.value });
  }

  const groups = groupBy(todos, (component) => valueOf(component.properties, "UID") || component);
  return ok(
    [...groups.values()].flatMap((group) => {
      const overrides = group.flatMap((component) => overrideOf(component, dates, tools) ?? []);
      const masters = group.filter(({ properties }) => !valueOf(properties, "RECURRENCE-ID"));
      return (masters.length > 0 ? masters : group.slice(0, 1)).map((source, index) => ({
        overrides: index === 0 ? overrides : [],
        ...readTodo(source, dates, tools),
      }));
    }),
  );
}

function overrideOf(component: Component, dates: DateReader, tools: Tools): Override | undefined {
  const id = named(component.properties, "RECURRENCE-ID");
  const recurrenceId = dates.dateOf(id);
  if (!id || !recurrenceId) return undefined;
  const isThisAndFuture = parameterOf(id, "RANGE")?.toUpperCase() === "THISANDFUTURE";
  return { recurrenceId, isThisAndFuture, todo: readTodo(component, dates, tools).todo };
}

function readTodo(source: Component, dates: DateReader, tools: Tools): ReadTodo {
  const { properties, components } = source;
  const byField = groupBy(
    properties.filter(({ name }) => !NEVER_KEPT.has(name)),
    fieldOf,
  );
  const fields: Todo = {
    title: "",
    notes: "",
    priority: "none",
    tags: [],
    start: null,
    due: null,
    repeat: null,
    reminders: [],
    uid: readText(valueOf(properties, "UID")),
    parentUid: null,
    order: null,
    completedAt: null,
    createdAt: dates.instantOf(named(properties, "CREATED")),
    updatedAt: dates.instantOf(named(properties, "LAST-MODIFIED") ?? named(properties, "DTSTAMP")),
  };
  for (const [field, own] of byField) Object.assign(fields, field?.read(own, dates, tools));
  const parts = components.map((component) => ({
    component,
    reminder: reminderOf(component, fields, dates),
  }));
  const reminders = [...idleRemindersOf(properties), ...parts.flatMap(({ reminder }) => reminder ?? [])];
  return { todo: { ...fields, reminders }, source, byField, parts };
}
