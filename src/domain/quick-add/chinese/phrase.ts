import { addDays } from "../../dates/days.ts";
import { timeOf } from "../../dates/task-date.ts";
import { todayOf, type Here } from "../../dates/zone.ts";
import { minutesAhead } from "../calendar.ts";
import type { When } from "../language.ts";
import { NUMBER, numberOf } from "./characters.ts";
import { readDay } from "./days.ts";
import { readClock, type ClockTime } from "./times.ts";

export interface Reading {
  readonly length: number;
  /** Missing if the words look like a date but name none. */
  readonly when?: When;
  /** 明天3点 can be nothing but a date, 明天 may begin a name, and 3点 or 5号 is as often a count or a label. */
  readonly certainty: "firm" | "likely" | "weak";
}

const MOMENT_AHEAD = new RegExp(`^(半|${NUMBER}) ?个?(半)?(分钟|小时|钟头)[以之]?后`);
const BEGINS_WITH_A_NUMBER = new RegExp(`^${NUMBER}`);

/** Reads the date, time or repeat that a simplified text begins with. */
export function readPhrase(text: string, here: Here): Reading | undefined {
  return momentAhead(text, here) ?? dayThenTime(text, here) ?? timeAlone(text);
}

function momentAhead(text: string, here: Here): Reading | undefined {
  const [whole, count = "", andAHalf, unit] = MOMENT_AHEAD.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const units = count === "半" ? 0.5 : numberOf(count) + (andAHalf ? 0.5 : 0);
  const when = minutesAhead(units * (unit === "分钟" ? 1 : 60), here);
  return { length: whole.length, when, certainty: "likely" };
}

function dayThenTime(text: string, here: Here): Reading | undefined {
  const day = readDay(text, todayOf(here));
  if (!day) return undefined;
  const gap = text[day.length] === " " ? 1 : 0;
  const clock = readClock(text.slice(day.length + gap));
  if (!clock) {
    const isBareDate = BEGINS_WITH_A_NUMBER.test(text) && !/[月后]/.test(text.slice(0, day.length));
    return { ...day, certainty: isBareDate ? "weak" : "likely" };
  }
  // Like "tonight", it has no hour that may have passed already.
  const isTonight = text.startsWith("今晚") && !clock.isExact;
  return {
    length: day.length + gap + clock.length,
    when: isTonight ? day.when : day.when && at(day.when, clock),
    certainty: clock.isExact ? "firm" : "likely",
  };
}

function timeAlone(text: string): Reading | undefined {
  const clock = readClock(text);
  if (!clock?.isExact) return undefined;
  const hasMinutes = /[半刻分]/.test(text.charAt(clock.length - 1));
  const certainty = /^[早晚][^上晨间]/.test(text)
    ? "weak"
    : !BEGINS_WITH_A_NUMBER.test(text)
      ? "firm"
      : hasMinutes
        ? "likely"
        : "weak";
  return { length: clock.length, when: at({}, clock), certainty };
}

function at({ day, recurrence }: When, { time }: ClockTime): When | undefined {
  if (!time) return undefined;
  const isNextDay = time.hour >= 24;
  // The rule would name the wrong days.
  if (isNextDay && recurrence && recurrence.unit !== "day") return undefined;
  return {
    day: day && addDays(day, isNextDay ? 1 : 0),
    recurrence,
    time: timeOf(time.hour % 24, time.minute),
  };
}
