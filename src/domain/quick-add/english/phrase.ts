import { readCalendarDay, readDay } from "./days.ts";
import type { Reading, Setting } from "./reading.ts";
import { readRecurring } from "./repeats.ts";
import { readMomentAhead, readTime, readTimeOfDay } from "./times.ts";
import type { Cursor } from "./words.ts";

/** Reads the date, time or repeat that begins at the cursor. */
export function readPhrase(words: Cursor, setting: Setting): Reading | undefined {
  return words.firstOf(
    () => readRecurring(words, setting),
    () => readMomentAhead(words, setting),
    () => dayThenTime(words, setting),
    () => timeThenDay(words, setting),
  );
}

function dayThenTime(words: Cursor, setting: Setting): Reading | undefined {
  const start = words.position;
  const day = ledDay(words, setting);
  if (!day) return undefined;
  const clock = readTimeOfDay(words, words.hasPassed("tonight", start) ? "pm" : undefined);
  return clock ? { ...day, time: clock.time, doubt: clock.doubt === "none" ? "none" : day.doubt } : day;
}

function timeThenDay(words: Cursor, setting: Setting): Reading | undefined {
  const start = words.position;
  words.take("due");
  const clock = readTime(words);
  if (!clock) return undefined;
  const rest = words.firstOf(
    () => readRecurring(words, setting),
    () => ledDay(words, setting),
  );
  if (!rest) return clock;
  // "John 3:16 tomorrow" has a day in it, but no time.
  const isLed = words.hasPassed("at", start);
  return clock.doubt === "none" || isLed || setting.isGenerous
    ? { ...rest, time: clock.time, doubt: "none" }
    : undefined;
}

/** A day, with the "on", "by" or "due" before it. "On" is no part of "turn the heating on tomorrow". */
function ledDay(words: Cursor, setting: Setting): Reading | undefined {
  return words.firstOf(() => {
    const isDue = words.take("due") !== undefined;
    const lead = words.take("on", "by");
    const day = lead === "on" ? readCalendarDay(words, setting) : readDay(words, setting);
    const isSettled = isDue || (lead !== undefined && day?.doubt !== "needs-company");
    return day && isSettled ? { ...day, doubt: "none" } : day;
  });
}
