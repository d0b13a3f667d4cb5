import type { Day } from "../../dates/days.ts";
import type { DateContext, When } from "../language.ts";
import * as vocabulary from "./vocabulary.ts";
import type { Cursor } from "./words.ts";

export interface Setting extends DateContext {
  readonly today: Day;
  /** The whole text is known to be a date. */
  readonly isGenerous: boolean;
}

/** What it takes for some words in a title to be believed as a date. */
export type Doubt =
  /** "next Friday", "9am" */
  | "none"
  /** "Friday", "today": that they are not the end of a name, such as "Freaky Friday". */
  | "may-be-a-name"
  /** "sat", "the 3rd": a word such as "on" before them, or a time. */
  | "needs-a-lead"
  /** "5/1", "at 5": both a day and a time. */
  | "needs-company";

export interface Reading extends When {
  readonly doubt: Doubt;
}

/** Reads "days" or "week". With a capital it is from a name: "Around the World in 80 Days". */
export function readLength(words: Cursor, { isGenerous }: Setting, times = 1): vocabulary.Length | undefined {
  if (words.next?.isCapitalised && !isGenerous) return undefined;
  const length = words.read(vocabulary.length);
  return length && { unit: length.unit, count: length.count * times };
}
