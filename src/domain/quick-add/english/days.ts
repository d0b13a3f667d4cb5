import { addDays, nextWeek, weekdayOf, type Day } from "../../dates/days.ts";
import { after, dayWith, endOfMonth, numericDay, weekdayFrom } from "../calendar.ts";
import { readLength, type Doubt, type Reading, type Setting } from "./reading.ts";
import * as vocabulary from "./vocabulary.ts";
import type { Cursor } from "./words.ts";

const SATURDAY = 6;

export function readDay(words: Cursor, setting: Setting): Reading | undefined {
  return words.firstOf(
    () => readCalendarDay(words, setting),
    () => readRelativeDay(words, setting),
  );
}

/** A day that "on" can stand before. */
export function readCalendarDay(words: Cursor, setting: Setting): Reading | undefined {
  return words.firstOf(
    () => writtenDate(words, setting),
    () => numericDate(words, setting),
    () => dateAlone(words, setting),
    () => weekdayAlone(words, setting),
  );
}

function readRelativeDay(words: Cursor, setting: Setting): Reading | undefined {
  return words.firstOf(
    () => namedDay(words, setting),
    () => (words.take("this coming", "this") ? thisDay(words, setting) : undefined),
    () => (words.take("next") ? nextDay(words, setting) : undefined),
    () => (words.take("in") || setting.isGenerous ? dayAhead(words, setting) : undefined),
    () => lastOfMonth(words, setting),
    () => (setting.isGenerous ? shorthand(words, setting) : undefined),
  );
}

function reading(day: Day | undefined, doubt: Doubt = "none"): Reading | undefined {
  return day === undefined ? undefined : { day, doubt };
}

/** "5 Jan", "the 5th of January", "Jan 5th" */
export function readMonthAndDate(words: Cursor): { month: number; date: number } | undefined {
  return words.firstOf(
    () => {
      words.take("the");
      const date = words.read(vocabulary.dateOfMonth);
      words.take("of");
      const month = words.read(vocabulary.month);
      return date && month ? { month, date } : undefined;
    },
    () => {
      const isShort = words.next?.text.length === 3;
      const month = words.read(vocabulary.month);
      words.take("the", ...(isShort ? ["."] : []));
      const date = words.read(vocabulary.dateOfMonth);
      return date && month ? { month, date } : undefined;
    },
  );
}

/** "Friday, 8 Jan 2027" */
function writtenDate(words: Cursor, { today }: Setting): Reading | undefined {
  const weekday = words.read(vocabulary.weekday);
  if (weekday) words.take(",");
  const said = readMonthAndDate(words);
  if (!said) return undefined;
  const year = words.firstOf(() => {
    words.take(",");
    return words.read(vocabulary.year);
  });
  const day = dayWith(year === undefined ? said : { ...said, year }, today);
  return reading(day, day && weekday && weekday !== weekdayOf(day) ? "needs-company" : "none");
}

/** Without a year in full it may be a fraction, a score or a version. */
function numericDate(words: Cursor, { dateOrder, today }: Setting): Reading | undefined {
  return words.read((word) =>
    reading(numericDay(word, dateOrder, today), /\d{4}/.test(word) ? "none" : "needs-company"),
  );
}

/** "the 3rd" */
function dateAlone(words: Cursor, { today }: Setting): Reading | undefined {
  const doubt = words.take("the") ? "needs-a-lead" : "needs-company";
  const date = words.read((word) => (/^\d/.test(word) ? vocabulary.ordinal(word) : undefined));
  return date === undefined ? undefined : reading(dayWith({ date }, today), doubt);
}

/** Said on a Friday, "Friday" is a week away. */
function weekdayAlone(words: Cursor, { today }: Setting): Reading | undefined {
  const word = words.next;
  const weekday = words.read(vocabulary.weekday);
  if (!word || !weekday) return undefined;
  if (words.take("next week")) return reading(weekdayFrom(nextWeek(today), weekday));
  const isUnclear =
    vocabulary.EVERYDAY_WORDS.has(word.text) || (word.isCapitalised && !word.text.endsWith("day"));
  return reading(weekdayFrom(addDays(today, 1), weekday), isUnclear ? "needs-a-lead" : "may-be-a-name");
}

function namedDay(words: Cursor, { today, isGenerous }: Setting): Reading | undefined {
  if (words.take("the day after tomorrow", "day after tomorrow"))
    return reading(addDays(today, 2), "may-be-a-name");
  const days =
    words.read(vocabulary.daysFromToday) ??
    (isGenerous ? words.read(vocabulary.shortDaysFromToday) : undefined);
  return days === undefined ? undefined : reading(addDays(today, days), "may-be-a-name");
}

/** What follows "this". The "evening" of "this evening" is left to be read as a time. */
function thisDay(words: Cursor, { today }: Setting): Reading | undefined {
  if (vocabulary.partOfDay(words.next?.text ?? "")) return reading(today);
  if (words.take("weekend"))
    return reading(weekdayOf(today) > SATURDAY ? today : weekdayFrom(today, SATURDAY));
  const weekday = words.read(vocabulary.weekday);
  return weekday && reading(weekdayFrom(today, weekday));
}

/** What follows "next". "Next Friday" is the Friday of next week. */
function nextDay(words: Cursor, { today }: Setting): Reading | undefined {
  if (words.take("week")) return reading(weekdayFrom(nextWeek(today), words.read(vocabulary.weekday) ?? 1));
  if (words.take("month")) return reading(after(today, 1, "month"));
  if (words.take("year")) return reading(after(today, 1, "year"));
  const weekday = words.take("weekend") ? SATURDAY : words.read(vocabulary.weekday);
  return weekday && reading(weekdayFrom(nextWeek(today), weekday));
}

/** "3 days" */
function dayAhead(words: Cursor, setting: Setting): Reading | undefined {
  const times = words.read(vocabulary.count);
  const length = times === undefined ? undefined : readLength(words, setting, times);
  return length && reading(after(setting.today, length.count, length.unit));
}

function lastOfMonth(words: Cursor, { today }: Setting): Reading | undefined {
  words.take("at the", "the");
  return words.take("end of month", "end of the month") ? reading(endOfMonth(today)) : undefined;
}

/** "+3d", "-2w" */
function shorthand(words: Cursor, { today }: Setting): Reading | undefined {
  return words.read((word) => {
    const [, count, letter = ""] = /^([+-]?\d{1,3})([a-z])$/.exec(word) ?? [];
    const unit = vocabulary.unitLetter(letter);
    return unit && reading(after(today, Number(count), unit));
  });
}
