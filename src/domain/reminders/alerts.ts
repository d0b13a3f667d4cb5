import { DAY, HOUR, instantAt, MINUTE } from "../clock.ts";
import { addDays } from "../dates/days.ts";
import { partsOf, timeOf, type TaskDate } from "../dates/task-date.ts";
import type { Zone } from "../dates/zone.ts";
import type { HistoryEntry } from "../model/history.ts";
import type { Id } from "../model/id.ts";
import { isOpen, type Reminder, type Task } from "../model/task.ts";
import type { Intent } from "../mutations/mutation.ts";

/** An alert that was missed, because the app was closed or the server down, is still given for this long. */
export const LATE_LIMIT = 12 * HOUR;
const SNOOZE = 10 * MINUTE;
/** Ten years. Further than that from the due date, a reminder is a mistake, and may not even be a date. */
const MOST_MINUTES = 5_260_000;
export const DEFAULT_REMINDER_HOUR = 9;

/** One occasion to tell one person about a task. */
export interface Alert {
  /** The same on the device and on the server, which is how neither repeats the other. */
  readonly key: string;
  readonly at: number;
  readonly taskId: Id;
  /** Set when the news is that this person has assigned the task. */
  readonly assignedBy?: Id;
}

export interface Listener {
  readonly userId: Id;
  readonly zone: Zone;
  /** When an all-day task counts as due. */
  readonly reminderHour: number | null;
}

/** Worked out afresh from the task each time, so alerts follow its edits and its repeats. */
export function alertsFor(task: Task, listener: Listener): Alert[] {
  if (!isOpen(task)) return [];
  const { id: taskId, assigneeId } = task;
  const setter = lastChange(task, ["reminders"]);
  // One that is set for a time that has passed is not news.
  const since = Date.parse(lastChange(task, ["reminders", "due"]).at) - MINUTE;
  const times =
    (assigneeId ?? setter.by) === listener.userId
      ? task.reminders.map((each) => momentOf(each, task.due, listener))
      : [];
  const alerts: Alert[] = [...new Set(times)].flatMap((at) =>
    at !== undefined && at >= since ? { key: `${taskId} ${at}`, at, taskId } : [],
  );

  const { at, by } = lastChange(task, ["assigneeId"]);
  if (assigneeId === listener.userId && by !== assigneeId)
    alerts.push({ key: `${taskId} assigned ${at}`, at: Date.parse(at), taskId, assignedBy: by });
  return alerts;
}

export function isDue({ at, assignedBy }: Alert, now: number): boolean {
  // An assignment bears its author's clock, which may be ahead, and can take days to arrive from a device.
  return assignedBy === undefined ? at <= now && now - at <= LATE_LIMIT : Math.abs(now - at) <= 3 * DAY;
}

/** A span that holds every time at which the task can alert anyone, in any zone and at any reminder hour. */
export function alertSpan(task: Task): { from: number; until: number } | undefined {
  if (!isOpen(task)) return undefined;
  const day = task.due === null ? undefined : Date.parse(partsOf(task.due).day);
  const spans = task.reminders.flatMap((reminder) => {
    if ("at" in reminder) return [Date.parse(reminder.at), Date.parse(reminder.at) + LATE_LIMIT];
    return day === undefined || Math.abs(reminder.minutesBefore) > MOST_MINUTES
      ? []
      : [-DAY, 2 * DAY + LATE_LIMIT].map((slack) => day - reminder.minutesBefore * MINUTE + slack);
  });
  const assigned = Date.parse(lastChange(task, ["assigneeId"]).at);
  if (task.assigneeId !== null) spans.push(assigned - 3 * DAY, assigned + 3 * DAY);
  return spans.length === 0 ? undefined : { from: Math.min(...spans), until: Math.max(...spans) };
}

/** A snooze is a reminder like any other, so it works offline and on every device. It replaces the last one. */
export function snooze({ id, reminders }: Task, now: number): Intent {
  const again: Reminder = { at: instantAt(now + SNOOZE), isSnooze: true };
  return {
    name: "editTask",
    args: { id, set: { reminders: [...reminders.filter((each) => !("isSnooze" in each)), again] } },
  };
}

function momentOf(
  reminder: Reminder,
  due: TaskDate | null,
  { zone, reminderHour }: Listener,
): number | undefined {
  if ("at" in reminder) return Date.parse(reminder.at);
  if (due === null || due < "1000" || due > "9000" || Math.abs(reminder.minutesBefore) > MOST_MINUTES)
    return undefined;
  const { day, time } = partsOf(due);
  // Whole days count on the wall clock, so "a day before" stays at the same time across a clock change.
  const days = reminder.minutesBefore % (DAY / MINUTE) === 0 ? reminder.minutesBefore / (DAY / MINUTE) : 0;
  const wall = {
    day: addDays(day, -days),
    time: time ?? timeOf(reminderHour ?? DEFAULT_REMINDER_HOUR, 0),
  };
  return zone.zoneOf(due).instantAt(wall) - (days === 0 ? reminder.minutesBefore * MINUTE : 0);
}

function lastChange(task: Task, fields: readonly string[]): Pick<HistoryEntry, "at" | "by"> {
  // A repeat moves its reminders along, which does not make them those of whoever completed it.
  const isByRepeat = ({ field, at }: HistoryEntry): boolean =>
    field === "reminders" &&
    task.repeat !== null &&
    task.history.some((other) => other.field === "due" && other.at === at);
  return (
    task.history.findLast((entry) => fields.includes(entry.field) && !isByRepeat(entry)) ?? {
      at: task.createdAt,
      by: task.createdBy,
    }
  );
}
