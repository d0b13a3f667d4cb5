import { DAY, HOUR, MINUTE, SECOND, type Instant } from "../../domain/clock.ts";
import { isTaskDate, partsOf, type DateParts, type TaskDate } from "../../domain/dates/task-date.ts";
import type { WallTime } from "../../domain/dates/zone.ts";
import type { Line } from "./lines.ts";

/** A DATE or a DATE-TIME, whose zone is UTC or none. Some programs write the dashes and colons of ISO 8601. */
export function readTime(value: string): DateParts | undefined {
  const [, year, month, date, hour, minute, second = "00", utc] =
    /^(\d{4})-?(\d\d)-?(\d\d)(?:T(\d\d):?(\d\d):?(\d\d)?(?:\.\d+)?(Z)?)?$/i.exec(value.trim()) ?? [];
  const text = `${year}-${month}-${date}${hour ? `T${hour}:${minute}${second === "00" ? "" : `:${second}`}` : ""}`;
  return isTaskDate(text) ? { ...partsOf(text), zone: utc ? "UTC" : null } : undefined;
}

export function writeTime({ day, time }: WallTime): string {
  const date = day.slice(0, 4) + day.slice(5, 7) + day.slice(8);
  return time === null ? date : `${date}T${time.slice(0, 2)}${time.slice(3, 5)}${time.slice(6) || "00"}`;
}

export function writeInstant(instant: Instant): string {
  return `${writeTime({ day: instant.slice(0, 10), time: instant.slice(11, 19) })}Z`;
}

export function writeDate(name: string, date: TaskDate): Line {
  const parts = partsOf(date);
  if (parts.time === null) return `${name};VALUE=DATE:${writeTime(parts)}`;
  if (parts.zone === "UTC") return `${name}:${writeTime(parts)}Z`;
  return `${name}${parts.zone === null ? "" : `;TZID=${parts.zone}`}:${writeTime(parts)}`;
}

/** A wall time as milliseconds on a clock that never changes. */
export function millisecondsOf({ day, time }: WallTime): number {
  return Date.parse(`${day}T${time ?? "00:00"}Z`);
}

export function wallTimeOf(milliseconds: number): WallTime {
  const text = new Date(milliseconds).toISOString();
  return { day: text.slice(0, 10), time: text.slice(11, 19).replace(/:00$/, "") };
}

/** In milliseconds. */
export function readDuration(value: string): number | undefined {
  const match =
    /^([+-])?P(?=.*\d)(?:(\d{1,4})W)?(?:(\d{1,5})D)?(?:T(?:(\d{1,6})H)?(?:(\d{1,8})M)?(?:(\d{1,9})S)?)?$/i.exec(
      value.trim(),
    );
  if (!match) return undefined;
  const length = [7 * DAY, DAY, HOUR, MINUTE, SECOND].reduce(
    (sum, unit, index) => sum + unit * Number(match[index + 2] ?? 0),
    0,
  );
  return match[1] === "-" ? -length : length;
}
