import type { Weekday } from "../dates/days.ts";
import type { TaskDate } from "../dates/task-date.ts";

export const FREQUENCIES = ["minutely", "hourly", "daily", "weekly", "monthly", "yearly"] as const;
export type Frequency = (typeof FREQUENCIES)[number];

/** Every such weekday or, with `nth`, one of them in the month or year. */
export interface RuleDay {
  readonly weekday: Weekday;
  readonly nth?: number;
}

/** The parts of an RFC 5545 rule. An empty list is a part left out, and a negative number counts from the end. */
export interface Rule {
  readonly frequency: Frequency;
  readonly interval: number;
  /** How many occurrences are left, the present one among them. */
  readonly count: number | null;
  /** All-day, floating, or in the zone UTC. */
  readonly until: TaskDate | null;
  readonly weekStart: Weekday;
  readonly byMonth: readonly number[];
  readonly byWeekNo: readonly number[];
  readonly byYearDay: readonly number[];
  readonly byMonthDay: readonly number[];
  readonly byDay: readonly RuleDay[];
  readonly byHour: readonly number[];
  readonly byMinute: readonly number[];
  readonly bySecond: readonly number[];
  readonly bySetPos: readonly number[];
}

export const MAX_INTERVAL = 9999;
export const MAX_COUNT = 99_999;

export function ruleOf(frequency: Frequency, parts: Partial<Rule> = {}): Rule {
  return {
    frequency,
    interval: 1,
    count: null,
    until: null,
    weekStart: 1,
    byMonth: [],
    byWeekNo: [],
    byYearDay: [],
    byMonthDay: [],
    byDay: [],
    byHour: [],
    byMinute: [],
    bySecond: [],
    bySetPos: [],
    ...parts,
  };
}

export function isWithinDay({ frequency }: Rule): boolean {
  return frequency === "hourly" || frequency === "minutely";
}

/** Otherwise, a series keeps the time of day that it started with. */
export function setsTime(rule: Rule): boolean {
  return isWithinDay(rule) || rule.byHour.length + rule.byMinute.length + rule.bySecond.length > 0;
}

/** Otherwise, a series keeps the weekday or the date that it started on. */
export function namesDays({ byDay, byMonthDay, byYearDay }: Rule): boolean {
  return byDay.length + byMonthDay.length + byYearDay.length > 0;
}

/** Whether the series keeps its first date of the month, and so clamps it in a month that is too short. */
export function keepsDate(rule: Rule): boolean {
  const isByMonths = rule.frequency === "monthly" || rule.frequency === "yearly";
  return isByMonths && !namesDays(rule) && rule.byWeekNo.length === 0;
}
