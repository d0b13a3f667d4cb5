import { addDays, type Day } from "../dates/days.ts";
import { isOverdue } from "../dates/due.ts";
import type { WallTime, Zone } from "../dates/zone.ts";
import type { Id } from "../model/id.ts";
import type { Rows } from "../model/row-set.ts";
import { find } from "../model/row.ts";
import { isCompleted, isOpen, type Task } from "../model/task.ts";
import { foldPhrase } from "./fold.ts";
import type { Comparison, Condition, Search, State } from "./search.ts";

/** Folding is most of the cost of a search, so keep one of these between keystrokes. Rows never change. */
export class FoldedTexts {
  readonly #texts = new WeakMap<Task, string>();
  readonly #names = new Map<string, string>();

  /** Title, notes and tags as they are shown, a line each, so that no phrase runs from one into the next. */
  of(task: Task): string {
    let text = this.#texts.get(task);
    if (text === undefined) {
      text = [task.title, task.notes, ...task.tags.map((tag) => `@${tag}`)].map(foldPhrase).join("\n");
      this.#texts.set(task, text);
    }
    return text;
  }

  /** The name of a list or a tag, which many tasks share. */
  ofName(name: string): string {
    let folded = this.#names.get(name);
    if (folded === undefined) {
      folded = foldPhrase(name);
      this.#names.set(name, folded);
    }
    return folded;
  }
}

export interface SearchContext {
  readonly userId: Id;
  readonly zone: Zone;
  readonly now: WallTime;
  readonly texts?: FoldedTexts;
}

export type Matcher = (task: Task, rows: Pick<Rows, "get">) => boolean;

export function matcherFor(search: Search, context: SearchContext): Matcher {
  return compile(search.condition, { ...context, texts: context.texts ?? new FoldedTexts() });
}

const COMPARISONS: Readonly<Record<Comparison, (a: Day, b: Day) => boolean>> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  "=": (a, b) => a === b,
  ">=": (a, b) => a >= b,
  ">": (a, b) => a > b,
};

function compile(condition: Condition, context: Required<SearchContext>): Matcher {
  const { userId, zone, now, texts } = context;
  switch (condition.kind) {
    case "and":
    case "or": {
      const parts = condition.conditions.map((part) => compile(part, context));
      return condition.kind === "and"
        ? (task, rows) => parts.every((matches) => matches(task, rows))
        : (task, rows) => parts.some((matches) => matches(task, rows));
    }
    case "not": {
      const matches = compile(condition.condition, context);
      return (task, rows) => !matches(task, rows);
    }
    case "text":
      return (task) => texts.of(task).includes(condition.text);
    case "tag":
      return (task) => task.tags.some((tag) => texts.ofName(tag) === condition.name);
    case "list":
      return (task, rows) => texts.ofName(find(rows, "list", task.listId)?.name ?? "") === condition.name;
    case "priority":
      return (task) => task.priority === condition.priority;
    case "assignee":
      return (task) => task.assigneeId === (condition.who === "me" ? userId : null);
    case "is":
      return inState(condition.state, context);
    case "undated":
      return (task) => task[condition.field] === null;
    case "date": {
      const { field, is, day } = condition;
      const bound = typeof day === "string" ? day : addDays(now.day, day.daysFromToday);
      return (task) => task[field] !== null && COMPARISONS[is](zone.wallOf(task[field]).day, bound);
    }
  }
}

function inState(state: State, { zone, now }: SearchContext): Matcher {
  switch (state) {
    case "active":
      return isOpen;
    case "completed":
      return isCompleted;
    case "overdue":
      return (task) => isOpen(task) && task.due !== null && isOverdue(zone.wallOf(task.due), now);
    case "repeating":
      return (task) => task.repeat !== null;
  }
}
