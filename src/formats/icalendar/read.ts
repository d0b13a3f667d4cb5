import type { TaskDate } from "../../domain/dates/task-date.ts";
import { Zone } from "../../domain/dates/zone.ts";
import { groupBy } from "../../domain/queries/outline.ts";
import { fail, ok, type Result } from "../../domain/result.ts";
import { same } from "../../domain/values.ts";
import type { ReadProblem } from "../bundle.ts";
import { ruleReader } from "../rule-reader.ts";
import { IDLE_REMINDER, idleRemindersOf, PLAIN_ALARM, reminderOf } from "./alarms.ts";
import { linesOf, readCalendars, type Component } from "./components.ts";
import { fieldOf, FIELDS, meaningOf } from "./fields.ts";
import { named, parameterOf, readText, valueOf } from "./lines.ts";
import { DateReader } from "./read-zones.ts";
import type { Tools } from "./schedule.ts";
import { readTime } from "./times.ts";
import type { Extras, Todo } from "./todo.ts";

/** One occurrence of a repeat, changed or completed on its own. */
export interface Override {
  readonly recurrenceId: TaskDate;
  readonly isThisAndFuture: boolean;
  readonly todo: Todo;
}

/** The VTODOs that share a UID. If all of them are overrides, the first also stands as the task. */
export interface Resource {
  readonly todo: Todo;
  readonly extras: Extras;
  readonly overrides: readonly Override[];
}

export interface ResourceProblem {
  readonly code: "noTodo" | "otherComponent" | "severalTodos";
}

/** Reads what a CalDAV client stores under one address. */
export function readResource(text: string): Result<Resource, ReadProblem | ResourceProblem> {
  const calendars = readCalendars(text);
  if (!calendars.ok) return calendars;
  const [calendar, ...more] = calendars.value;
  if (calendar?.components.some(({ name }) => /^V(EVENT|JOURNAL|FREEBUSY)$/.test(name)))
    return fail({ code: "otherComponent" });
  const resources = calendar ? resourcesIn(calendar) : ok([]);
  if (!resources.ok) return resources;
  const [first, ...others] = resources.value;
  if (others.length + more.length > 0) return fail({ code: "severalTodos" });
  return first ? ok(first.resource) : fail({ code: "noTodo" });
}

/** Each with the component that its task was read from. */
export function resourcesIn(
  calendar: Component,
): Result<{ resource: Resource; source: Component }[], ReadProblem> {
  const todos = calendar.components.filter(({ name }) => name === "VTODO");
  const bad = todos.flatMap(({ properties }) =>
    properties.filter(
      ({ name, value }) => /^(DUE|DTSTART|RECURRENCE-ID)$/.test(name) && value.trim() && !readTime(value),
    ),
  )[0];
  if (bad) return fail({ code: "badValue", line: bad.lineNumber, field: bad.name, value: bad.value });

  const dates = new DateReader(calendar);
  const tools = { utc: new Zone("UTC"), readRule: ruleReader() };
  const groups = groupBy(todos, (component) => valueOf(component.properties, "UID") || component);
  return ok(
    [...groups.values()].flatMap((group) => {
      const overrides = group.flatMap((component) => overrideOf(component, dates, tools) ?? []);
      const masters = group.filter(({ properties }) => !valueOf(properties, "RECURRENCE-ID"));
      return (masters.length > 0 ? masters : group.slice(0, 1)).map((source, index) => ({
        source,
        resource: { ...readTodo(source, dates, tools), overrides: index === 0 ? overrides : [] },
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

/** The writer makes these afresh, or leaves them out. */
const NEVER_KEPT = new Set(["UID", "DTSTAMP", "CREATED", "LAST-MODIFIED", "RECURRENCE-ID", IDLE_REMINDER]);

function readTodo(
  { properties, components }: Component,
  dates: DateReader,
  tools: Tools,
): { todo: Todo; extras: Extras } {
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
  for (const field of FIELDS) Object.assign(fields, field.read(byField.get(field) ?? [], dates, tools));
  const parts = components.map((component) => ({
    lines: linesOf(component),
    reminder: reminderOf(component, fields, dates),
  }));
  const todo = {
    ...fields,
    reminders: [...idleRemindersOf(properties), ...parts.flatMap(({ reminder }) => reminder ?? [])],
  };

  const spellings = FIELDS.flatMap((field) => {
    const lines = (byField.get(field) ?? [])
      .filter(({ value }) => value.trim() !== "")
      .map(({ line }) => line);
    const isOurs = lines.length === 0 || same(lines.toSorted(), field.write(todo, tools).toSorted());
    return isOurs ? [] : [[field.names[0], { meaning: meaningOf(field, todo), lines }] as const];
  });
  const zoneIds = new Set(properties.flatMap((property) => parameterOf(property, "TZID") ?? []));
  const extras: Required<Extras> = {
    properties: (byField.get(undefined) ?? []).map(({ line }) => line),
    components: parts.filter(({ reminder }) => !reminder).map(({ lines }) => lines),
    spellings: Object.fromEntries(spellings),
    alarms: parts
      .flatMap(({ reminder, lines }) =>
        reminder ? { reminder, lines: lines.slice(1, -1).filter((line) => !/^TRIGGER[;:]/i.test(line)) } : [],
      )
      .filter(({ lines }) => lines.length > 0 && !same(lines, PLAIN_ALARM)),
    zones: [...zoneIds].flatMap((id) => {
      const definition = dates.definitions.get(id);
      return definition && dates.nameOf(id) !== id ? { id, lines: linesOf(definition) } : [];
    }),
  };
  return {
    todo,
    extras: Object.fromEntries(Object.entries(extras).filter(([, value]) => Object.keys(value).length > 0)),
  };
}
