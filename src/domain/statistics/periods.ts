import { addDays, daysBetween, startOfWeek, type Day, type Weekday } from "../dates/days.ts";
import type { Tally } from "./tally.ts";

const DAYS_SHOWN = 30;
const WEEKS_SHOWN = 12;

/** A day or a week, and its completions. */
export interface Period {
  readonly start: Day;
  readonly count: number;
}

/** Days in a row with a completion. */
export interface Streaks {
  readonly current: number;
  readonly longest: number;
}

/** Oldest first, up to today. */
export function recentDays(tally: Tally, today: Day): Period[] {
  return periods(tally, { last: today, length: 1, howMany: DAYS_SHOWN });
}

/** Oldest first, up to the week that has begun. */
export function recentWeeks(tally: Tally, today: Day, firstDay: Weekday): Period[] {
  return periods(tally, { last: startOfWeek(today, firstDay), length: 7, howMany: WEEKS_SHOWN });
}

function periods(
  { byDay }: Tally,
  { last, length, howMany }: { last: Day; length: number; howMany: number },
): Period[] {
  return Array.from({ length: howMany }, (_, index) => {
    const start = addDays(last, (index + 1 - howMany) * length);
    let count = 0;
    for (let offset = 0; offset < length; offset++) count += byDay.get(addDays(start, offset)) ?? 0;
    return { start, count };
  });
}

/** A streak that reached yesterday is still alive, since today is not over. */
export function streaksOf({ byDay }: Tally, today: Day): Streaks {
  let [run, longest] = [0, 0];
  let previous: Day | undefined;
  const reaches = (day: Day): boolean => previous !== undefined && daysBetween(previous, day) <= 1;
  for (const day of [...byDay.keys()].filter((each) => each <= today).sort()) {
    run = reaches(day) ? run + 1 : 1;
    longest = Math.max(longest, run);
    previous = day;
  }
  return { current: reaches(today) ? run : 0, longest };
}
