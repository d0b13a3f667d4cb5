import { dayOf, numbersOf, type Day } from "./days.ts";

/**
 * A due or start date: all-day (`2027-03-14`), floating (`2027-03-14T09:00`) or zoned
 * (`2027-03-14T09:00[Europe/Berlin]`). It stays text, so an all-day date never passes through UTC.
 */
export type TaskDate = string & { readonly brand: "TaskDate" };

const FORM = /^(\d{4}-\d\d-\d\d)(?:T(?:[01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?(?:\[[A-Za-z][\w+/-]{0,63}\])?)?$/;

/** Checks the form and the calendar, but not the zone's name: mutations replay without time-zone data. */
export function isTaskDate(text: string): text is TaskDate {
  const [, day, seconds] = FORM.exec(text) ?? [];
  if (day === undefined || seconds === ":00") return false;
  const { year, month, date } = numbersOf(day);
  return month >= 1 && month <= 12 && date >= 1 && (date <= 28 || dayOf(year, month, date) === day);
}

/** A time of day, as `09:00`, with seconds only when they are not zero. */
export type Time = string;

export function timeOf(hour: number, minute: number, second = 0): Time {
  return [hour, minute, ...(second > 0 ? [second] : [])]
    .map((part) => String(part).padStart(2, "0"))
    .join(":");
}

export interface DateParts {
  readonly day: Day;
  readonly time: Time | null;
  readonly zone: string | null;
}

export function partsOf(date: TaskDate): DateParts {
  const bracket = date.indexOf("[");
  return {
    day: date.slice(0, 10),
    time: date.length > 10 ? date.slice(11, bracket < 0 ? undefined : bracket) : null,
    zone: bracket < 0 ? null : date.slice(bracket + 1, -1),
  };
}

export function taskDateOf({ day, time, zone }: DateParts): TaskDate {
  return taskDate(time === null ? day : `${day}T${time}${zone === null ? "" : `[${zone}]`}`);
}

/** For text that the program wrote itself, where a bad date is a bug. */
export function taskDate(text: string): TaskDate {
  if (!isTaskDate(text)) throw new RangeError(`Not a task date: ${text}`);
  return text;
}
