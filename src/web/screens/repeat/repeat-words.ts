import { dayOf } from "../../../domain/dates/days.ts";
import { partsOf, timeOf } from "../../../domain/dates/task-date.ts";
import type { Repeat } from "../../../domain/model/task.ts";
import { readRule } from "../../../domain/repeats/rule.ts";
import type { Calendar } from "../../dates/calendar.ts";
import type { repeats } from "../../messages/en-repeats.ts";

/** More times of day than this are easier to read as their hours and minutes. */
const MOST_TIMES = 6;

/** A repeat as a sentence, such as "Monthly on the last Friday, 5 times". */
export function describeRepeat(repeat: Repeat, calendar: Calendar, words: typeof repeats): string {
  const read = readRule(repeat.rule);
  if (!read.ok) return words.unreadable(repeat.rule);
  const rule = read.value;
  const times = rule.byHour.flatMap((hour) => rule.byMinute.map((minute) => timeOf(hour, minute)));
  const hasTimes = times.length > 0 && times.length <= MOST_TIMES;
  return words.sentence({
    frequency: rule.frequency,
    interval: rule.interval,
    days: calendar.weekdays.flatMap((weekday) =>
      rule.byDay
        .filter((day) => day.weekday === weekday)
        .map((day) => ({ ...day, name: calendar.weekday(weekday, "long") })),
    ),
    isWeekdays: rule.byDay.length === 5 && rule.byDay.every(({ weekday, nth }) => weekday <= 5 && !nth),
    monthDays: rule.byMonthDay,
    yearDays: rule.byYearDay,
    weeks: rule.byWeekNo,
    months: rule.byMonth.map((month) => calendar.format(dayOf(2000, month, 1), { month: "long" })),
    times: hasTimes ? times.map((time) => calendar.time(time)) : [],
    hours: hasTimes ? [] : rule.byHour,
    minutes: hasTimes ? [] : rule.byMinute,
    seconds: rule.bySecond.some(Boolean) ? rule.bySecond : [],
    positions: rule.bySetPos,
    afterCompletion: repeat.from === "completion",
    count: rule.count,
    until: rule.until && calendar.shortDay(partsOf(rule.until).day),
  });
}
