import type { Frequency } from "../../domain/repeats/parts.ts";

/** All that a rule says, with its names and dates already in the person's language. Negative numbers count from the end. */
export interface RuleFacts {
  readonly frequency: Frequency;
  readonly interval: number;
  readonly days: readonly { readonly name: string; readonly nth?: number }[];
  /** The days are exactly Monday to Friday. */
  readonly isWeekdays: boolean;
  readonly monthDays: readonly number[];
  readonly yearDays: readonly number[];
  readonly weeks: readonly number[];
  readonly months: readonly string[];
  /** Whole times of day where the rule gives them. Otherwise the hours and minutes that it does give. */
  readonly times: readonly string[];
  readonly hours: readonly number[];
  readonly minutes: readonly number[];
  readonly seconds: readonly number[];
  /** Which of each period's matches are kept. */
  readonly positions: readonly number[];
  readonly afterCompletion: boolean;
  readonly count: number | null;
  readonly until: string | null;
}
