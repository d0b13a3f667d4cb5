import { instantAt, SECOND, type Instant } from "../domain/clock.ts";
import { isTaskDate, type TaskDate } from "../domain/dates/task-date.ts";
import type { Here, Zone } from "../domain/dates/zone.ts";
import type { Repeat } from "../domain/model/task.ts";
import { afterSkipping } from "../domain/repeats/occurrences.ts";
import { fail, ok, type Result } from "../domain/result.ts";
import type { ImportedTask, Leftover, Notice, NoticeCode, ReadProblem } from "./bundle.ts";
import { lineAt } from "./decode.ts";

// What the importers of other apps' records have in common. No schema is published for any of them, so a field
// is read for what it holds, and one that makes no sense is kept as a leftover.

export type Fields = Readonly<Record<string, unknown>>;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function fieldsOf(value: unknown): Fields {
  return isFields(value) ? value : {};
}

export function itemsOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

/** The records of an array, less whatever else is in it. */
export function recordsIn(value: unknown): Fields[] {
  return itemsOf(value).filter(isFields);
}

/** Zero where there is nothing, and NaN for what is no number. */
export function numberOf(value: unknown): number {
  return Number(textOf(value));
}

export function textOf(value: unknown): string {
  if (value === undefined || value === null) return "";
  return typeof value === "string" ? value : JSON.stringify(value);
}

/** The records of an array that may be missing. Anything else there means that the file is damaged. */
export function recordsAt(value: unknown, field: string, text: string): Result<Fields[], ReadProblem> {
  const items = itemsOf(value);
  const index = items.findIndex((item) => !isFields(item));
  if (index < 0 && (Array.isArray(value) || value === undefined || value === null)) {
    return ok(items.filter(isFields));
  }
  const written = JSON.stringify(index < 0 ? value : items[index]);
  const offset = text.indexOf(written);
  const isCertain = offset >= 0 && offset === text.lastIndexOf(written);
  return fail({
    code: "badValue",
    field: index < 0 ? field : `${field}[${index}]`,
    value: written.slice(0, 80),
    ...(isCertain && { line: lineAt(text, offset) }),
  });
}

const END_OF_TIME = Date.UTC(9999, 11, 30);

/** Milliseconds, from an epoch count of them or of seconds, or from ISO 8601 in either form. Zero is unset. */
export function momentOf(value: unknown): number | undefined {
  const written = textOf(value).trim();
  const [, year, month, date, hour = "00", minute = "00", second = "00", fraction = "", offset = "Z"] =
    /^(\d{4})-?(\d\d)-?(\d\d)(?:[T ](\d\d):?(\d\d):?(\d\d)?(\.\d+)? ?(Z|[+-]\d\d:?\d\d)?)?$/.exec(written) ??
    [];
  const day = `${year}-${month}-${date}`;
  const moment = isTaskDate(day)
    ? Date.parse(`${day}T${hour}:${minute}:${second}${fraction}${offset}`)
    : Number(/^\d{9,}$/.exec(written)?.[0]) * (written.length <= 10 ? SECOND : 1);
  return moment > 0 && moment < END_OF_TIME ? moment : undefined;
}

export function instantOf(value: unknown): Instant | undefined {
  const moment = momentOf(value);
  return moment === undefined ? undefined : instantAt(moment);
}

/** For an app with no all-day flag, where a day is written as its first or its last second. */
export function dateOfMoment(moment: number, zone: Zone): TaskDate {
  const { day, time } = zone.wallAt(moment);
  return zone.dateAt({ day, time: time === "00:00" || time === "23:59:59" ? null : time });
}

/** Where Apple's apps and Tasks.org put a task that was never moved: at the second of its creation, from 2001. */
export function orderAt(createdAt: number): number {
  return (createdAt - Date.UTC(2001, 0)) / SECOND;
}

/** The latest occurrence of a series as a repeating task. If it is over, the task is due at the next, if there is one. */
export function repeating(latest: ImportedTask, rule: string, here: Here): ImportedTask {
  const repeat: Repeat = { rule, from: "due" };
  if (!latest.completedAt && !latest.deletedAt) return { ...latest, repeat };
  const next = latest.due && afterSkipping({ date: latest.due, repeat }, here);
  if (!next) return latest;
  return {
    ...latest,
    due: next.date,
    repeat: next.repeat,
    start: null,
    completedAt: undefined,
    deletedAt: undefined,
  };
}

export function leftoversOf(values: Fields): Leftover[] {
  return Object.entries(values)
    .map(([name, value]): Leftover => [name, textOf(value)])
    .filter(([, value]) => value !== "");
}

/** Numbers the keys that come again. An id that a file uses twice names no task for good. */
export function withDistinctKeys(tasks: readonly ImportedTask[]): ImportedTask[] {
  const totals = new Map<string, number>();
  for (const { key } of tasks) totals.set(key, (totals.get(key) ?? 0) + 1);
  const seen = new Map<string, number>();
  return tasks.map((task) => {
    const nth = (seen.get(task.key) ?? 0) + 1;
    seen.set(task.key, nth);
    return {
      ...task,
      key: nth === 1 ? task.key : `${task.key}\n${nth}`,
      keyIsStable: task.keyIsStable && totals.get(task.key) === 1,
    };
  });
}

export function noticeOf(code: NoticeCode, count: number, subject?: string): Notice[] {
  return count > 0 ? [{ code, count, ...(subject !== undefined && { subject }) }] : [];
}

/** For a format whose dates are moments, and so fall on a day only in some zone. */
export function zoneNotice(tasks: readonly ImportedTask[], zone: Zone): Notice[] {
  return noticeOf("zoneAssumed", tasks.filter(({ due, start }) => due ?? start).length, zone.name);
}
