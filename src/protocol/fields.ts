import * as z from "zod/mini";
import { isTaskDate, type TaskDate } from "../domain/dates/task-date.ts";
import { LIMITS } from "../domain/limits.ts";
import { COLORS } from "../domain/model/list.ts";
import { isRank } from "../domain/model/rank.ts";
import { DATE_ORDERS, THEMES } from "../domain/model/settings.ts";
import { PRIORITIES } from "../domain/model/task.ts";

// These schemas check form. Limits that a person can run into are the domain's, which names them in a refusal.

export const id = z.string().check(z.regex(/^[\w@:+/[\]-]{1,300}$/));
/** What a device may choose. The rest of what an id can be is kept for those that the rules derive. */
export const newId = z.string().check(z.regex(/^[A-Za-z0-9][\w-]{0,99}$/));
export const instant = z.iso.datetime({ precision: 3 });
export const maybeInstant = z.nullable(instant);
export const rank = z.string().check(z.refine(isRank));
export const taskDate = z.custom<TaskDate>((value) => typeof value === "string" && isTaskDate(value));

const repeat = z.object({
  rule: z.string().check(z.maxLength(1000)),
  from: z.enum(["due", "completion"]),
  anchor: z.optional(taskDate),
});

const reminder = z.union([
  z.object({ minutesBefore: z.int() }),
  z.object({ at: z.iso.datetime(), isSnooze: z.optional(z.literal(true)) }),
]);

export const taskContent = {
  title: z.string(),
  notes: z.string(),
  priority: z.enum(PRIORITIES),
  tags: z.array(z.string()),
  start: z.nullable(taskDate),
  due: z.nullable(taskDate),
  repeat: z.nullable(repeat),
  assigneeId: z.nullable(id),
  reminders: z.array(reminder).check(z.maxLength(LIMITS.remindersPerTask)),
};

export const taskPlace = {
  listId: id,
  sectionId: z.nullable(id),
  parentId: z.nullable(id),
  rank,
};

export const query = z.string();

export const preferences = {
  theme: z.nullable(z.enum(THEMES)),
  firstDay: z.nullable(z.literal([1, 2, 3, 4, 5, 6, 7])),
  dateOrder: z.nullable(z.enum(DATE_ORDERS)),
  hourCycle: z.nullable(z.literal([12, 24])),
  reminderHour: z.nullable(z.int().check(z.minimum(0), z.maximum(23))),
};

export const listContent = {
  name: z.string(),
  color: z.enum(COLORS),
  rank,
  archivedAt: maybeInstant,
};
