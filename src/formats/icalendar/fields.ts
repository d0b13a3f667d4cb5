import type { Priority } from "../../domain/model/task.ts";
import {
  named,
  parameterOf,
  readText,
  readTexts,
  valueOf,
  writeText,
  type Line,
  type Property,
} from "./lines.ts";
import type { DateReader } from "./read-zones.ts";
import { readSchedule, SCHEDULE_NAMES, writeSchedule, type Tools } from "./schedule.ts";
import { writeInstant } from "./times.ts";
import type { Todo } from "./todo.ts";

/** Some properties of a VTODO, and the part of a Todo that they say together. */
export interface Field {
  readonly names: readonly [string, ...string[]];
  readonly keys: readonly (keyof Todo)[];
  read(properties: readonly Property[], dates: DateReader, tools: Tools): Partial<Todo>;
  write(todo: Todo, tools: Tools): Line[];
}

const PRIORITY_LINES = { high: ["PRIORITY:1"], medium: ["PRIORITY:5"], low: ["PRIORITY:9"], none: [] };

export const FIELDS: readonly Field[] = [
  {
    names: ["SUMMARY"],
    keys: ["title"],
    read: ([summary]) => ({ title: readText(summary?.value) }),
    write: ({ title }) => (title === "" ? [] : [`SUMMARY:${writeText(title)}`]),
  },
  {
    names: ["DESCRIPTION"],
    keys: ["notes"],
    read: (descriptions) => ({ notes: descriptions.map(({ value }) => readText(value)).join("\n") }),
    write: ({ notes }) => (notes === "" ? [] : [`DESCRIPTION:${writeText(notes)}`]),
  },
  {
    names: ["DUE", ...SCHEDULE_NAMES],
    keys: ["start", "due", "repeat"],
    read: readSchedule,
    write: writeSchedule,
  },
  {
    names: ["PRIORITY"],
    keys: ["priority"],
    read: ([priority]) => ({ priority: bandOf(Number(priority?.value)) }),
    write: ({ priority }) => PRIORITY_LINES[priority],
  },
  {
    names: ["CATEGORIES"],
    keys: ["tags"],
    read: (categories) => ({
      tags: [...new Set(categories.flatMap(({ value }) => readTexts(value)).map((tag) => tag.trim()))].filter(
        Boolean,
      ),
    }),
    write: ({ tags }) => (tags.length === 0 ? [] : [`CATEGORIES:${tags.map(writeText).join()}`]),
  },
  {
    names: ["RELATED-TO"],
    keys: ["parentUid"],
    read: ([parent]) => ({ parentUid: readText(parent?.value.trim()) || null }),
    write: ({ parentUid }) => (parentUid === null ? [] : [`RELATED-TO:${writeText(parentUid)}`]),
  },
  {
    names: ["X-APPLE-SORT-ORDER"],
    keys: ["order"],
    read: ([order]) => ({
      order: /^\s*[+-]?\d{1,19}\s*$/.test(order?.value ?? "") ? Number(order?.value) : null,
    }),
    write: ({ order }) => (order === null ? [] : [`X-APPLE-SORT-ORDER:${order}`]),
  },
  {
    names: ["STATUS", "COMPLETED", "PERCENT-COMPLETE"],
    keys: ["completedAt"],
    read: (properties, dates) => ({
      completedAt:
        dates.instantOf(named(properties, "COMPLETED")) ??
        (valueOf(properties, "STATUS").toUpperCase() === "COMPLETED" || null),
    }),
    write: ({ completedAt }) =>
      completedAt === null
        ? ["STATUS:NEEDS-ACTION"]
        : [
            "STATUS:COMPLETED",
            ...(completedAt === true ? [] : [`COMPLETED:${writeInstant(completedAt)}`]),
            "PERCENT-COMPLETE:100",
          ],
  },
];

const FIELDS_BY_NAME = new Map(FIELDS.flatMap((field) => field.names.map((name) => [name, field])));

export function fieldOf(property: Property): Field | undefined {
  const relation = parameterOf(property, "RELTYPE");
  return !relation || relation.toUpperCase() === "PARENT" ? FIELDS_BY_NAME.get(property.name) : undefined;
}

/** Equal for two Todos when the field says the same in both, whatever the order of a repeat's keys. */
export function meaningOf({ keys }: Field, todo: Todo): string {
  return JSON.stringify(
    keys.map((key) =>
      key === "repeat" ? [todo.repeat?.rule, todo.repeat?.from, todo.repeat?.anchor] : todo[key],
    ),
  );
}

function bandOf(priority: number): Priority {
  if (!(priority >= 1 && priority <= 9)) return "none";
  return priority < 5 ? "high" : priority === 5 ? "medium" : "low";
}
