import { daysBetween, type Day } from "../dates/days.ts";
import { moveToDay, shiftDate } from "../dates/due.ts";
import type { TaskDate } from "../dates/task-date.ts";
import type { Zone } from "../dates/zone.ts";
import type { Task } from "../model/task.ts";
import type { Intent } from "../mutations/mutation.ts";

/** Sets or clears the due date. A start that would then come after it moves as far, and a repeat needs a date. */
export function setDue(task: Task, due: TaskDate | null, zone: Zone): Intent {
  if (due === null)
    return { name: "editTask", args: { id: task.id, set: { due, ...(task.repeat && { repeat: null }) } } };
  const { day } = zone.wallOf(due);
  const start = task.start !== null && zone.wallOf(task.start).day > day ? task.start : null;
  const moved = start && shiftDate(start, daysBetween(zone.wallOf(task.due ?? start).day, day), zone);
  return { name: "editTask", args: { id: task.id, set: { due, ...(moved && { start: moved }) } } };
}

/** Moves a task to another day of the calendar, at the time that it had. */
export function reschedule(task: Task, day: Day, zone: Zone): Intent {
  if (task.due !== null || task.start === null) return setDue(task, moveToDay(task.due, day, zone), zone);
  return { name: "editTask", args: { id: task.id, set: { start: moveToDay(task.start, day, zone) } } };
}
