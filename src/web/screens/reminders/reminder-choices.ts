import { instantAt } from "../../../domain/clock.ts";
import type { TaskDate } from "../../../domain/dates/task-date.ts";
import type { Reminder, Task } from "../../../domain/model/task.ts";
import { rowById } from "../../../domain/queries/query.ts";
import { DEFAULT_REMINDER_HOUR } from "../../../domain/reminders/alerts.ts";
import { same } from "../../../domain/values.ts";
import { narrow, type Choice } from "../../actions/choices.ts";
import { editTasks } from "../../actions/task-actions.ts";
import type { Scope } from "../../scope/scope.ts";
import { describeReminder } from "./reminder-words.ts";

const USUAL_MINUTES = [0, 10, 30, 60, 1440];

/** The usual times before the due date, the task's own, and the one that is typed. Each turns on and off. */
export function reminderChoices(
  scope: Scope,
  task: Task,
  typed: { text: string; date: TaskDate | undefined },
  onDone: () => void,
): Choice[] {
  const { text, repository, userId } = scope;
  const calendar = scope.calendar.value;
  const toggle = (reminder: Reminder): Choice => {
    const others = task.reminders.filter((each) => !same(each, reminder));
    const isChecked = others.length < task.reminders.length;
    const reminders = isChecked ? others : [...others, reminder];
    const run = (): void => (
      editTasks(scope, [task], ({ id }) => ({ name: "editTask", args: { id, set: { reminders } } })),
      onDone()
    );
    return {
      key: JSON.stringify(reminder),
      icon: "reminder",
      label: describeReminder(reminder, calendar, text),
      isChecked,
      run,
    };
  };

  if (typed.date) {
    const { day, time } = calendar.zone.wallOf(typed.date);
    const hour =
      repository.observe(rowById("settings", userId)).peek()?.reminderHour ?? DEFAULT_REMINDER_HOUR;
    return [
      toggle({
        at: instantAt(calendar.zone.instantAt({ day, time: time ?? `${String(hour).padStart(2, "0")}:00` })),
      }),
    ];
  }
  const typedMinutes = /^\d{1,5}$/.test(typed.text.trim()) ? [Number(typed.text)] : [];
  const usual =
    task.due === null ? [] : [...typedMinutes, ...USUAL_MINUTES].map((minutesBefore) => ({ minutesBefore }));
  const choices = [
    ...new Map([...usual, ...task.reminders].map(toggle).map((choice) => [choice.key, choice])).values(),
  ];
  return typedMinutes.length > 0 ? choices.slice(0, task.due === null ? 0 : 1) : narrow(choices, typed.text);
}
