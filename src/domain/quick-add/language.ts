import type { Day } from "../dates/days.ts";
import type { Time } from "../dates/task-date.ts";
import type { Here } from "../dates/zone.ts";
import type { DateOrder } from "../model/settings.ts";
import type { Recurrence } from "./recurrence.ts";

export interface DateContext {
  readonly here: Here;
  readonly dateOrder: DateOrder;
}

/** What a phrase says, and no more. With a recurrence, the day is the one to start from. */
export interface When {
  readonly day?: Day;
  readonly time?: Time;
  readonly recurrence?: Recurrence;
}

/** UTF-16 offsets into the typed text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Phrase extends Span {
  readonly when: When;
}

/** Stands, unit for unit, for text that must not be read. To a language it is a word of the title. */
export const LITERAL = "\uFFFC";

/** Stands for another match, such as a list or a tag. To a language it is an edge of the title. */
export const TAKEN = "\uFFF9";

/** How dates are said in one language. Where words begin and end is the language's own business. */
export interface Language {
  /** The phrases in a title that are beyond doubt, in order and not overlapping. */
  phrasesIn(title: string, context: DateContext): Phrase[];
  /** Reads a text that is known to be a date and nothing else, and so can be generous. */
  readWhole(text: string, context: DateContext): When | undefined;
}
