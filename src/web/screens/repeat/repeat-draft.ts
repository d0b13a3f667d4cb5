import { weekdayOf, type Day } from "../../../domain/dates/days.ts";
import { isTaskDate, partsOf } from "../../../domain/dates/task-date.ts";
import type { Repeat } from "../../../domain/model/task.ts";
import { MAX_COUNT, MAX_INTERVAL, ruleOf, type Rule } from "../../../domain/repeats/parts.ts";
import { amongWeekdays, placeInMonth } from "../../../domain/repeats/periods.ts";
import { readRule } from "../../../domain/repeats/rule.ts";
import { fail, ok, type Result } from "../../../domain/result.ts";
import type { Calendar } from "../../dates/calendar.ts";
import type { repeats } from "../../messages/en-repeats.ts";

/** The custom form. Its fields hold whatever was typed, valid or not. */
export interface Draft {
  /** It carries the parts that the form has no field for, so that editing an imported rule does not lose them. */
  readonly pattern: Rule;
  readonly interval: string;
  readonly from: Repeat["from"];
  readonly ending: "never" | "until" | "count";
  readonly until: string;
  readonly count: string;
}

export function draftOf(repeat: Repeat | null): Draft {
  const read = repeat && readRule(repeat.rule);
  const pattern = read?.ok ? read.value : ruleOf("weekly");
  return {
    pattern,
    interval: String(pattern.interval),
    from: repeat?.from ?? "due",
    ending: pattern.until ? "until" : pattern.count ? "count" : "never",
    until: pattern.until ? partsOf(pattern.until).day : "",
    count: String(pattern.count ?? 10),
  };
}

export function ruleIn(draft: Draft, { problems }: typeof repeats): Result<Rule, string> {
  const interval = wholeNumber(draft.interval, MAX_INTERVAL);
  if (!interval) return fail(problems.interval(MAX_INTERVAL));
  const endless = { ...draft.pattern, interval, count: null, until: null };
  switch (draft.ending) {
    case "never":
      return ok(endless);
    case "count": {
      const count = wholeNumber(draft.count, MAX_COUNT);
      return count ? ok({ ...endless, count }) : fail(problems.count(MAX_COUNT));
    }
    case "until": {
      if (!isTaskDate(draft.until)) return fail(problems.until);
      // An end that was left alone keeps its time of day.
      const { until } = draft.pattern;
      return ok({ ...endless, until: until?.startsWith(draft.until) ? until : draft.until });
    }
  }
}

function wholeNumber(text: string, most: number): number | undefined {
  const value = Number(text.normalize("NFKC"));
  return Number.isInteger(value) && value >= 1 && value <= most ? value : undefined;
}

export interface MonthlyPattern {
  readonly label: string;
  readonly pattern: Rule;
}

/** The ways to come back to a day each month. A fifth weekday is offered as the last, which every month has. */
export function monthlyPatterns(day: Day, calendar: Calendar, words: typeof repeats): MonthlyPattern[] {
  const place = placeInMonth(day);
  const week = amongWeekdays(place);
  const weekday = weekdayOf(day);
  const nths = [...(week.nth < 5 ? [week.nth] : []), ...(week.nth === week.of ? [-1] : [])];
  return [
    { label: words.onDate(place.nth), pattern: ruleOf("monthly") },
    ...nths.map((nth) => ({
      label: words.onNthWeekday(nth, calendar.weekday(weekday, "long")),
      pattern: ruleOf("monthly", { byDay: [{ weekday, nth }] }),
    })),
    { label: words.onLastDay, pattern: ruleOf("monthly", { byMonthDay: [-1] }) },
  ];
}
