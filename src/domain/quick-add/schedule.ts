import { addDays } from "../dates/days.ts";
import { isOverdue } from "../dates/due.ts";
import { taskDateOf, type TaskDate } from "../dates/task-date.ts";
import type { Here } from "../dates/zone.ts";
import type { Repeat } from "../model/task.ts";
import { firstOccurrence } from "../repeats/occurrences.ts";
import type { When } from "./language.ts";
import { ruleFor } from "./recurrence.ts";

export interface Schedule {
  readonly due: TaskDate;
  readonly repeat?: Repeat;
}

/** Fills in what a phrase left unsaid with the soonest that is still ahead. A repeat may never occur. */
export function scheduleOf({ day, time, recurrence }: When, here: Here): Schedule | undefined {
  const now = here.zone.wallAt(here.now);
  const hasPassed = isOverdue({ day: now.day, time: time ?? null }, now);
  const from = day ?? addDays(now.day, hasPassed ? 1 : 0);
  if (!recurrence) return { due: here.zone.dateAt({ day: from, time: time ?? null }) };

  const rule = ruleFor(recurrence);
  const first = firstOccurrence(rule, from);
  if (first === undefined) return undefined;
  const due = here.zone.dateAt({ day: first, time: time ?? null });
  const meant = taskDateOf({ day: first, time: time ?? null, zone: here.zone.name });
  const repeat = { rule, from: recurrence.from ?? "due" };
  return { due, repeat: meant === due ? repeat : { ...repeat, anchor: meant } };
}
