import { addDays } from "../../dates/days.ts";
import { after, dayWith } from "../calendar.ts";
import type { When } from "../language.ts";
import type { Recurrence } from "../recurrence.ts";
import { readDay, readMonthAndDate } from "./days.ts";
import { readLength, type Reading, type Setting } from "./reading.ts";
import { readTimeOfDay } from "./times.ts";
import * as vocabulary from "./vocabulary.ts";
import type { Cursor } from "./words.ts";

const LAST = -1;
const MOST_WEEKS_IN_A_MONTH = 5;

export function readRecurring(words: Cursor, setting: Setting): Reading | undefined {
  const reading = words.firstOf(
    () => every(words, setting),
    () => adverb(words, setting),
    () => ofEveryMonth(words),
  );
  return reading?.recurrence && { ...withDetails(words, setting, reading.recurrence), doubt: reading.doubt };
}

function every(words: Cursor, setting: Setting): Reading | undefined {
  if (!words.take("every", ...(setting.isGenerous ? ["ev", "each"] : []))) return undefined;
  const from = words.take("!") ? "completion" : "due";
  const recurrence = words.firstOf<Recurrence>(
    () => dayOfYear(words, setting),
    () => interval(words, setting),
    () => daysOfWeek(words),
    () => daysOfMonth(words),
    // The "morning" of "every morning" is left to be read as a time.
    () => (vocabulary.partOfDay(words.next?.text ?? "") ? { unit: "day" } : undefined),
  );
  return recurrence && { recurrence: { ...recurrence, from }, doubt: "none" };
}

/** "daily", "weekly on Monday" */
function adverb(words: Cursor, setting: Setting): Reading | undefined {
  const unit = words.read(vocabulary.frequency);
  return unit && { recurrence: narrowed(words, setting, { unit }), doubt: "may-be-a-name" };
}

/** "on the 25th of every month" */
function ofEveryMonth(words: Cursor): Reading | undefined {
  words.take("on");
  const recurrence = daysOfMonth(words);
  return recurrence && words.take("of every month", "of each month")
    ? { recurrence, doubt: "none" }
    : undefined;
}

/** "week", "3 days", "3rd day", "other Friday", "2 weeks on Friday" */
function interval(words: Cursor, setting: Setting): Recurrence | undefined {
  const isOther = words.take("other") !== undefined;
  const weekly = isOther ? daysOfWeek(words) : undefined;
  if (weekly) return { ...weekly, interval: 2 };
  const times = isOther ? 2 : (words.read(vocabulary.count) ?? words.read(afterFirst) ?? 1);
  const length = readLength(words, setting, times);
  // In "every 3rd day of the month" the number is a date.
  if (!length || words.take("of")) return undefined;
  return narrowed(words, setting, { unit: length.unit, interval: length.count });
}

function afterFirst(word: string): number | undefined {
  const ordinal = vocabulary.ordinal(word);
  return ordinal === 1 ? undefined : ordinal;
}

/** Adds the days that follow, if they suit the unit. */
function narrowed(words: Cursor, setting: Setting, recurrence: Recurrence): Recurrence {
  const days = words.firstOf(() => {
    words.take("on");
    if (recurrence.unit === "week") return daysOfWeek(words);
    if (recurrence.unit === "month") return daysOfMonth(words);
    return recurrence.unit === "year" ? dayOfYear(words, setting) : undefined;
  });
  return { ...recurrence, ...days };
}

/** "weekday", "mon, wed and fri" */
function daysOfWeek(words: Cursor): Recurrence | undefined {
  const weekdays =
    words.read(vocabulary.weekdayGroup) ??
    words.list((word) => vocabulary.weekday(word.replace(/days$/, "day")));
  return weekdays && { unit: "week", weekdays };
}

/** "1st and 15th", "the last day", "2nd Tuesday of the month" */
function daysOfMonth(words: Cursor): Recurrence | undefined {
  words.take("the");
  const first = words.next?.text ?? "";
  const numbers = words.list((word) => (word === "last" ? LAST : vocabulary.ordinal(word)));
  if (!numbers) return undefined;
  const [position = LAST] = numbers;
  const weekday = words.read(vocabulary.weekday);
  const saysDay = weekday === undefined && words.take("day") !== undefined;
  const saysMonth = words.take("of the month") !== undefined;
  if (weekday) {
    const isPosition = numbers.length === 1 && position <= MOST_WEEKS_IN_A_MONTH;
    return isPosition ? { unit: "month", weekdays: [weekday], position } : undefined;
  }
  // "Every second" is not a date.
  return saysDay || saysMonth || /^\d/.test(first) ? { unit: "month", dates: numbers } : undefined;
}

/** "5 Jan" */
function dayOfYear(words: Cursor, { today }: Setting): Recurrence | undefined {
  const said = readMonthAndDate(words);
  return said && dayWith(said, today) ? { unit: "year", month: said.month, dates: [said.date] } : undefined;
}

/** A start, then an end, with the time before, between or after them. */
function withDetails(words: Cursor, setting: Setting, recurrence: Recurrence): When {
  let clock = readTimeOfDay(words);
  const start = words.firstOf(() =>
    words.take("starting on", "starting from", "starting", "beginning", "from")
      ? readDay(words, setting)
      : undefined,
  );
  clock ??= readTimeOfDay(words);
  const end = readEnd(words, { ...setting, today: start?.day ?? setting.today });
  clock ??= readTimeOfDay(words);
  return { day: start?.day, time: clock?.time, recurrence: { ...recurrence, ...end } };
}

/** "until 20 Dec", "for 8 times", "for 2 weeks" */
function readEnd(words: Cursor, setting: Setting): Pick<Recurrence, "until" | "count"> | undefined {
  return words.firstOf<Pick<Recurrence, "until" | "count">>(
    () => {
      const last = words.take("until", "till", "ending on", "ending") ? readDay(words, setting) : undefined;
      return last && { until: last.day };
    },
    () => {
      words.take("for");
      const count = words.read(vocabulary.count);
      return count && words.take("times", "time") ? { count } : undefined;
    },
    () => {
      const times = words.take("for") ? words.read(vocabulary.count) : undefined;
      const length = times === undefined ? undefined : readLength(words, setting, times);
      return length && { until: addDays(after(setting.today, length.count, length.unit), -1) };
    },
  );
}
