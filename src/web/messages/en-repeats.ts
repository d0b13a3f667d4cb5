import type { Frequency } from "../../domain/repeats/parts.ts";
import { ordinalSuffix, plural } from "./en-numbers.ts";
import type { RuleFacts } from "./rule-facts.ts";

const UNITS = {
  minutely: "minute",
  hourly: "hour",
  daily: "day",
  weekly: "week",
  monthly: "month",
  yearly: "year",
};
const ADVERBS = {
  minutely: "Every minute",
  hourly: "Hourly",
  daily: "Daily",
  weekly: "Weekly",
  monthly: "Monthly",
  yearly: "Yearly",
};

const unit = (frequency: Frequency, count: number): string =>
  plural(count, UNITS[frequency], `${UNITS[frequency]}s`);

/** British English has no comma before the last. */
function list(items: readonly (string | number)[], type: Intl.ListFormatType = "conjunction"): string {
  return new Intl.ListFormat("en-GB", { type }).format(items.map(String));
}

function ordinal(nth: number): string {
  if (nth < 0) return nth === -1 ? "last" : `${ordinal(-nth)} last`;
  return `${nth}${ordinalSuffix(nth)}`;
}

/** Those from the start come before those from the end. */
function ordinals(numbers: readonly number[]): string {
  return list([...numbers.filter((nth) => nth > 0), ...numbers.filter((nth) => nth < 0)].map(ordinal));
}

function onDays({ days, isWeekdays, monthDays, yearDays, positions }: RuleFacts, isPicked: boolean): string {
  const names = days.map(({ name, nth }) => (nth ? `the ${ordinal(nth)} ${name}` : name));
  const anyOf = isWeekdays ? "weekday" : list(names, "disjunction");
  if (isPicked) return ` on the ${ordinals(positions)} ${anyOf}`;
  const dates = [
    monthDays.length > 0 && `the ${ordinals(monthDays)}${monthDays.some((nth) => nth < 0) ? " day" : ""}`,
    yearDays.length > 0 && `the ${ordinals(yearDays)} day of the year`,
  ].filter((part) => part !== false);
  const [first, ...conditions] = dates;
  if (!first) return days.length === 0 ? "" : ` on ${isWeekdays ? "weekdays" : list(names)}`;
  if (days.length > 0) conditions.push(days[0]?.nth ? anyOf : `a ${anyOf}`);
  return ` on ${first}${conditions.length > 0 ? ` if it is ${list(conditions)}` : ""}`;
}

function sentence(facts: RuleFacts): string {
  const {
    frequency,
    interval,
    days,
    months,
    weeks,
    times,
    hours,
    minutes,
    seconds,
    positions,
    count,
    until,
  } = facts;
  const some = (items: readonly unknown[], words: string): string => (items.length > 0 ? words : "");
  const every =
    interval === 1 ? `Every ${UNITS[frequency]}` : `Every ${interval} ${unit(frequency, interval)}`;
  const namesOnlyDays =
    [facts.monthDays, facts.yearDays, weeks, times, hours, minutes, seconds].flat().length === 0;
  // "The last weekday" reads better than "weekdays, only the last of each month".
  const isPicked =
    namesOnlyDays &&
    positions.length > 0 &&
    days.length > 0 &&
    days.every(({ nth }) => !nth) &&
    (frequency === "monthly" || (frequency === "yearly" && months.length < 2));
  const isEveryWeekday =
    facts.isWeekdays &&
    interval === 1 &&
    facts.monthDays.length === 0 &&
    (frequency === "daily" || frequency === "weekly");
  return [
    isEveryWeekday
      ? "Every weekday"
      : (interval === 1 && !facts.afterCompletion ? ADVERBS[frequency] : every) + onDays(facts, isPicked),
    some(weeks, ` in the ${ordinals(weeks)} week`),
    some(months, ` in ${list(months)}`),
    some(times, ` at ${list(times)}`),
    some(hours, ` in hour ${list(hours)}`),
    some(minutes, ` at minute ${list(minutes)}`),
    some(seconds, ` at second ${list(seconds)}`),
    isPicked ? "" : some(positions, `, only the ${ordinals(positions)} of each ${UNITS[frequency]}`),
    facts.afterCompletion ? " after completion" : "",
    count === null ? "" : count === 1 ? ", once" : `, ${count} times`,
    until === null ? "" : `, until ${until}`,
  ].join("");
}

export const repeats = {
  /** The whole rule as one sentence, which each language builds in its own order. */
  sentence,
  unreadable: (rule: string): string => `A rule that cannot be read: ${rule}`,
  choices: "Repeat",
  current: "Chosen",
  never: "Don’t repeat",
  custom: "Custom",
  back: "Back to the usual repeats",
  interval: "Every",
  unitLabel: "Unit",
  unit,
  weekdays: "Days of the week",
  monthDay: "Day of the month",
  onDate: (date: number): string => `On the ${ordinal(date)}`,
  onNthWeekday: (nth: number, weekday: string): string => `On the ${ordinal(nth)} ${weekday}`,
  onLastDay: "On the last day",
  onOtherDays: "As described below",
  from: "Count from",
  froms: { due: "From due date", completion: "From completion" },
  ends: "Ends",
  endings: { never: "Never", until: "On a date", count: "After" },
  until: "Last day",
  count: "Number of times",
  times: (count: number): string => plural(count, "time", "times"),
  nextDates: "Next dates",
  save: "Save",
  problems: {
    interval: (most: number): string => `Repeat every 1 to ${most.toLocaleString("en")}, as a whole number.`,
    count: (most: number): string => `End after 1 to ${most.toLocaleString("en")} times.`,
    until: "Choose the last day.",
    noDates: "This repeat has no dates. Choose a later end, or other days.",
  },
};
