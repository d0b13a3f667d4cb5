import { isTaskDate } from "../dates/task-date.ts";
import { PRIORITIES } from "../model/task.ts";
import { fail, ok, type Result } from "../result.ts";
import {
  STATES,
  type Comparison,
  type Condition,
  type DateField,
  type SearchDay,
  type SearchProblem,
} from "./search.ts";

export const FIELDS = ["tag", "list", "priority", "assignee", "is", "due", "start"] as const;
export type Field = (typeof FIELDS)[number];

type Reading = Result<Condition, SearchProblem>;

/** What a field and its folded value ask for. */
export function conditionOn(field: Field, is: Comparison, value: string): Reading {
  if (value === "") return fail("missing-value");
  if (field === "due" || field === "start") return dateCondition(field, is, value);
  if (is !== "=") return fail("bad-comparison");
  switch (field) {
    case "tag":
    case "list":
      return ok({ kind: field, name: value });
    case "priority": {
      const priority = PRIORITIES.find((name, index) => value === name || value === `p${index + 1}`);
      return priority ? ok({ kind: field, priority }) : fail("bad-priority");
    }
    case "assignee":
      return value === "me" || value === "none" ? ok({ kind: field, who: value }) : fail("bad-assignee");
    case "is": {
      const state = STATES.find((name) => name === value);
      return state ? ok({ kind: field, state }) : fail("bad-state");
    }
  }
}

function dateCondition(field: DateField, is: Comparison, value: string): Reading {
  if (value === "none") return is === "=" ? ok({ kind: "undated", field }) : fail("bad-comparison");
  const day = searchDay(value);
  return day === undefined ? fail("bad-date") : ok({ kind: "date", field, is, day });
}

function searchDay(value: string): SearchDay | undefined {
  const named = ["yesterday", "today", "tomorrow"].indexOf(value);
  if (named >= 0) return { daysFromToday: named - 1 };
  const [, count, unit] = /^([+-]?\d{1,4})([dw])$/.exec(value) ?? [];
  if (count !== undefined) return { daysFromToday: Number(count) * (unit === "w" ? 7 : 1) };
  return isTaskDate(value) ? value : undefined;
}
