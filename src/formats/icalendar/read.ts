import { fail, ok, type Result } from "../../domain/result.ts";
import { same } from "../../domain/values.ts";
import type { ReadProblem } from "../bundle.ts";
import { PLAIN_ALARM } from "./alarms.ts";
import { linesOf, readCalendars } from "./components.ts";
import { FIELDS, meaningOf } from "./fields.ts";
import { parameterOf } from "./lines.ts";
import { seriesIn, type Override, type ReadTodo } from "./read-todos.ts";
import { DateReader } from "./read-zones.ts";
import { newTools, type Tools } from "./schedule.ts";
import type { Extras, Todo } from "./todo.ts";

export type { Override };

/** What a CalDAV client stores under one address. */
export interface Resource {
  readonly todo: Todo;
  readonly extras: Extras;
  readonly overrides: readonly Override[];
}

export interface ResourceProblem {
  readonly code: "noTodo" | "otherComponent" | "severalTodos";
}

export function readResource(text: string): Result<Resource, ReadProblem | ResourceProblem> {
  const calendars = readCalendars(text);
  if (!calendars.ok) return calendars;
  const [calendar, ...more] = calendars.value;
  if (!calendar) return fail({ code: "noTodo" });
  if (calendar.components.some(({ name }) => /^V(EVENT|JOURNAL|FREEBUSY)$/.test(name)))
    return fail({ code: "otherComponent" });
  const [dates, tools] = [new DateReader(calendar), newTools()];
  const all = seriesIn(calendar, dates, tools);
  if (!all.ok) return all;
  const [first, ...others] = all.value;
  if (others.length + more.length > 0) return fail({ code: "severalTodos" });
  if (!first) return fail({ code: "noTodo" });
  return ok({ todo: first.todo, extras: extrasOf(first, dates, tools), overrides: first.overrides });
}

function extrasOf({ todo, source, byField, parts }: ReadTodo, dates: DateReader, tools: Tools): Extras {
  const spellings = FIELDS.flatMap((field) => {
    const lines = (byField.get(field) ?? [])
      .filter(({ value }) => value.trim() !== "")
      .map(({ line }) => line);
    const isOurs = lines.length === 0 || same(lines.toSorted(), field.write(todo, tools).toSorted());
    return isOurs ? [] : [[field.names[0], { meaning: meaningOf(field, todo), lines }] as const];
  });
  const zoneIds = new Set(source.properties.flatMap((property) => parameterOf(property, "TZID") ?? []));
  const extras: Required<Extras> = {
    properties: (byField.get(undefined) ?? []).map(({ line }) => line),
    components: parts.filter(({ reminder }) => !reminder).map(({ component }) => linesOf(component)),
    spellings: Object.fromEntries(spellings),
    alarms: parts
      .flatMap(({ reminder, component }) => {
        const inside = linesOf(component).slice(1, -1);
        return reminder ? { reminder, lines: inside.filter((line) => !/^TRIGGER[;:]/i.test(line)) } : [];
      })
      .filter(({ lines }) => lines.length > 0 && !same(lines, PLAIN_ALARM)),
    zones: [...zoneIds].flatMap((id) => {
      const definition = dates.definitions.get(id);
      return definition && dates.nameOf(id) !== id ? { id, lines: linesOf(definition) } : [];
    }),
  };
  return Object.fromEntries(Object.entries(extras).filter(([, value]) => Object.keys(value).length > 0));
}
