import type { Reminder } from "../../../domain/model/task.ts";
import type { Calendar } from "../../dates/calendar.ts";
import type { Messages } from "../../messages/en.ts";

const UNITS = [
  ["week", 10_080],
  ["day", 1440],
  ["hour", 60],
  ["minute", 1],
] as const;

export function describeReminder(
  reminder: Reminder,
  calendar: Calendar,
  { reminders, locale }: Messages,
): string {
  if ("at" in reminder) return calendar.instant(reminder.at);
  const { minutesBefore } = reminder;
  if (minutesBefore === 0) return reminders.whenDue;
  const [unit, size] = UNITS.find(([, minutes]) => minutesBefore % minutes === 0) ?? UNITS[3];
  const span = Math.abs(minutesBefore / size).toLocaleString(locale, {
    style: "unit",
    unit,
    unitDisplay: "long",
  });
  return minutesBefore > 0 ? reminders.before(span) : reminders.after(span);
}
