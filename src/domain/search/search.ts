import type { Day } from "../dates/days.ts";
import type { Priority } from "../model/task.ts";

export const STATES = ["active", "completed", "overdue", "repeating"] as const;
export type State = (typeof STATES)[number];

export type Comparison = "<" | "<=" | "=" | ">=" | ">";
export type DateField = "due" | "start";

/** A relative day stays relative, so that a saved search is right tomorrow too. */
export type SearchDay = Day | { readonly daysFromToday: number };

/** What a search asks of a task. Its texts and names are folded. */
export type Condition =
  | { readonly kind: "and" | "or"; readonly conditions: readonly Condition[] }
  | { readonly kind: "not"; readonly condition: Condition }
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "tag" | "list"; readonly name: string }
  | { readonly kind: "priority"; readonly priority: Priority }
  | { readonly kind: "assignee"; readonly who: "me" | "none" }
  | { readonly kind: "is"; readonly state: State }
  | { readonly kind: "undated"; readonly field: DateField }
  | { readonly kind: "date"; readonly field: DateField; readonly is: Comparison; readonly day: SearchDay };

export interface Search {
  readonly condition: Condition;
  /** It mentions `is:completed`. */
  readonly asksForCompleted: boolean;
}

export type SearchProblem =
  | "too-long"
  | "too-deep"
  | "unclosed-quote"
  | "unclosed-bracket"
  | "unopened-bracket"
  | "missing-term"
  | "missing-value"
  | "bad-comparison"
  | "bad-date"
  | "bad-priority"
  | "bad-assignee"
  | "bad-state";

/** A stretch of the search as it was typed, in UTF-16 units from 0. */
export interface Place {
  readonly at: number;
  readonly length: number;
  readonly text: string;
}

export interface SearchMistake extends Place {
  readonly problem: SearchProblem;
}

export function placeOf(text: string, at: number): Place {
  return { at, length: text.length, text };
}
