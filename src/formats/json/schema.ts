import * as z from "zod/mini";
import { instantAt } from "../../domain/clock.ts";
import { isTaskDate, type TaskDate } from "../../domain/dates/task-date.ts";
import { LIMITS } from "../../domain/limits.ts";
import { COLORS } from "../../domain/model/list.ts";
import { DATE_ORDERS, THEMES } from "../../domain/model/settings.ts";
import { PRIORITIES } from "../../domain/model/task.ts";

// Files outlive programs, so this format has a version of its own and does not follow the sync protocol's rows.

export const FORMAT = "tickmark";
export const VERSION = 1;

const id = z.string();
const moment = z.iso.datetime({ offset: true });
const instant = z.pipe(
  moment,
  z.transform((text) => instantAt(Date.parse(text))),
);
const date = z.custom<TaskDate>((value) => typeof value === "string" && isTaskDate(value));

const list = z.object({
  id,
  name: z.string(),
  color: z.enum(COLORS),
  isInbox: z.boolean(),
  archivedAt: z.nullable(instant),
  deletedAt: z.nullable(instant),
  sections: z.array(z.object({ id, name: z.string() })),
});

const task = z.object({
  id,
  listId: id,
  sectionId: z.nullable(id),
  parentId: z.nullable(id),
  title: z.string(),
  notes: z.string(),
  priority: z.enum(PRIORITIES),
  tags: z.array(z.string()),
  start: z.nullable(date),
  due: z.nullable(date),
  repeat: z.nullable(
    z.object({ rule: z.string(), from: z.enum(["due", "completion"]), anchor: z.optional(date) }),
  ),
  reminders: z.array(
    z.union([
      z.object({ minutesBefore: z.int() }),
      z.object({ at: moment, isSnooze: z.optional(z.literal(true)) }),
    ]),
  ),
  assigneeId: z.nullable(id),
  completedAt: z.nullable(instant),
  createdAt: instant,
  updatedAt: instant,
  deletedAt: z.nullable(instant),
  /** `author` is the name of someone other than the person who exported it. */
  comments: z.array(z.object({ text: z.string(), createdAt: instant, author: z.optional(z.string()) })),
});

/** Lists, sections, tasks and filters stand in their hand-made order. */
export const exported = z.object({
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  userId: id,
  preferences: z.object({
    theme: z.nullable(z.enum(THEMES)),
    firstDay: z.nullable(z.literal([1, 2, 3, 4, 5, 6, 7])),
    dateOrder: z.nullable(z.enum(DATE_ORDERS)),
    hourCycle: z.nullable(z.literal([12, 24])),
    reminderHour: z.nullable(z.int().check(z.minimum(0), z.maximum(23))),
  }),
  lists: z.array(list),
  tasks: z.array(task),
  filters: z.array(
    z.object({ id, name: z.string(), query: z.string().check(z.maxLength(2 * LIMITS.queryLength)) }),
  ),
  completions: z.array(
    z.object({
      id: z.string().check(z.regex(/^[\w-]{1,100}@[\w:+/[\]-]{0,100}$/)),
      listId: z.nullable(id),
      at: instant,
      due: z.nullable(date),
    }),
  ),
});

export type Exported = z.output<typeof exported>;
