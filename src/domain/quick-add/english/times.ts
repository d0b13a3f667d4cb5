import { timeOf } from "../../dates/task-date.ts";
import { minutesAhead } from "../calendar.ts";
import type { Doubt, Reading, Setting } from "./reading.ts";
import * as vocabulary from "./vocabulary.ts";
import type { Cursor } from "./words.ts";

type Half = "am" | "pm";

const CLOCK = /^(\d\d?)(?:([:.])([0-5]\d))?(?:([ap])\.?m)?$/;

/** Nobody who says "at 3" means the night. */
const LAST_AFTERNOON_HOUR = 6;

/** "9am", "at 9:30", "17:00", "at noon". `half` is what a word such as "tonight" has said already. */
export function readTime(words: Cursor, half?: Half): Reading | undefined {
  return words.firstOf(() => {
    const isLed = words.take("at", "@", "by") !== undefined;
    const named = words.read(vocabulary.namedTime);
    if (named) return { time: named, doubt: isLed ? "none" : "may-be-a-name" };
    return clockTime(words, isLed, half);
  });
}

function clockTime(words: Cursor, isLed: boolean, half: Half | undefined): Reading | undefined {
  const [, hours, separator, minutes, letter] = words.read((word) => CLOCK.exec(word) ?? undefined) ?? [];
  if (hours === undefined) return undefined;
  const [hour, minute] = [Number(hours), Number(minutes ?? 0)];
  const isLoose = letter === undefined && words.next?.isCapitalised && !isLed && minutes === undefined;
  const said = letter ?? words.take("am", "pm", "a.m .", "p.m .", "a.m", "p.m");

  if (said !== undefined) {
    if (hour < 1 || hour > 12) return undefined;
    const time = timeOf((hour % 12) + (said.startsWith("p") ? 12 : 0), minute);
    // "Hire 1 PM"
    return { time, doubt: isLoose ? "needs-company" : "none" };
  }
  if (hour > 23 || (separator !== ":" && !isLed)) return undefined;
  const isPadded = hours.startsWith("0");
  const implied = words.next?.text === "tonight" ? "pm" : half;
  const isAfternoon = !isPadded && hour < 12 && (implied ? implied === "pm" : hour <= LAST_AFTERNOON_HOUR);
  const time = timeOf(isAfternoon ? hour + 12 : hour, minute);
  return { time, doubt: separator === ":" ? doubtAbout(hours, minute, isLed) : "needs-company" };
}

/** Verses, scores and places in a recording are written like times, but are seldom round. */
function doubtAbout(hours: string, minute: number, isLed: boolean): Doubt {
  if (isLed) return minute % 5 === 0 ? "none" : "needs-company";
  if (hours.length === 2 && (minute === 0 || hours.startsWith("0"))) return "none";
  return Number(hours) > 12 && minute % 15 === 0 ? "may-be-a-name" : "needs-company";
}

/** What may follow a day or a repeat: "at 9", "morning", "evening at 8". */
export function readTimeOfDay(words: Cursor, half?: Half): Reading | undefined {
  const part = words.read(vocabulary.partOfDay);
  const halfOfPart = part === undefined ? half : part < "12:00" ? "am" : "pm";
  const clock = words.firstOf(() => {
    words.take(",");
    return readTime(words, halfOfPart);
  });
  if (clock) return { time: clock.time, doubt: "none" };
  return part === undefined ? undefined : { time: part, doubt: "may-be-a-name" };
}

/** "in 20 minutes" */
export function readMomentAhead(words: Cursor, { here }: Setting): Reading | undefined {
  if (!words.take("in")) return undefined;
  const count = words.read(vocabulary.count);
  const minutes = words.next?.isCapitalised ? undefined : words.read(vocabulary.minutes);
  if (count === undefined || minutes === undefined) return undefined;
  return { ...minutesAhead(count * minutes, here), doubt: "none" };
}
