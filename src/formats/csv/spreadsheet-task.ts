import { instantAt, type Instant } from "../../domain/clock.ts";
import { partsOf, taskDateOf, type TaskDate } from "../../domain/dates/task-date.ts";
import type { Reminder, Repeat } from "../../domain/model/task.ts";
import type { DateContext } from "../../domain/quick-add/language.ts";
import { readRepeat } from "../../domain/quick-add/typed-date.ts";
import type { ImportedTask } from "../bundle.ts";
import { remembering } from "../remembering.ts";
import type { Tally } from "../tally.ts";
import { COMMENT_SEPARATOR, readDone, readFlag, readPriority, readTags } from "./cells.ts";
import type { ColumnRole } from "./columns.ts";
import { instantOf, readFixedDate, readInstant, readRelativeDate } from "./dates.ts";
import { readTime, type WrittenDate } from "./written-date.ts";

/** A cell with something in it. */
export interface Cell {
  readonly role: ColumnRole;
  readonly header: string;
  readonly value: string;
}

/** Reads a date in the order of one file. */
export type DateReader = (text: string) => WrittenDate | undefined;

type Content = Omit<ImportedTask, "key" | "keyIsStable">;

interface Dates {
  readonly fixed: (text: string) => TaskDate | undefined;
  readonly relative: (text: string) => TaskDate | undefined;
  readonly instant: (text: string) => Instant | undefined;
  readonly series: (text: string) => Pick<ImportedTask, "repeat" | "due"> | undefined;
}

/** The cells of one row. Each is handed out once, and those that nothing could read are left over. */
class Cells {
  readonly #unread: Set<Cell>;

  constructor(cells: readonly Cell[]) {
    this.#unread = new Set(cells);
  }

  first<Value>(role: ColumnRole, read: (value: string) => Value | undefined): Value | undefined {
    for (const cell of this.#unread) {
      const value = cell.role === role ? read(role === "notes" ? cell.value : cell.value.trim()) : undefined;
      if (value === undefined) continue;
      this.#unread.delete(cell);
      return value;
    }
    return undefined;
  }

  all<Value>(role: ColumnRole, read: (value: string) => Value | undefined): Value[] {
    const value = this.first(role, read);
    return value === undefined ? [] : [value, ...this.all(role, read)];
  }

  get leftovers(): [string, string][] {
    return Array.from(this.#unread, ({ header, value }) => [header, value]);
  }
}

/** Reads what a row says of its task, apart from its place among the other rows. */
export function taskReader(
  context: DateContext,
  dateIn: DateReader,
  tally: Tally,
): (row: readonly Cell[]) => Content {
  const dates: Dates = {
    fixed: remembering((text) => readFixedDate(text, context)),
    relative: remembering((text) => readRelativeDate(text, context)),
    instant: (text) => instantOf(dateIn(text), context.here),
    series: remembering((text) => seriesIn(text, context)),
  };
  return (row) => taskOf(new Cells(row), dates, context, tally);
}

function taskOf(cells: Cells, dates: Dates, context: DateContext, tally: Tally): Content {
  const date = (text: string): TaskDate | undefined => {
    const fixed = dates.fixed(text);
    const relative = fixed ? undefined : dates.relative(text);
    if (relative) tally.add("relativeDates");
    return fixed ?? relative;
  };
  const series = cells.first("repeat", dates.series);
  const from =
    series?.repeat &&
    cells.first("repeatFrom", (text) =>
      (["due", "completion"] as const).find((each) => each === text.toLowerCase()),
    );
  const due = cells.first("due", date) ?? series?.due;
  const time = due && partsOf(due).time === null ? cells.first("dueTime", readTime) : undefined;
  const states = (["completedAt", "status"] as const).flatMap((role) =>
    cells.all(role, (text) => readDone(text) ?? dates.instant(text)),
  );

  return {
    title: cells.all("title", String).join(" "),
    notes: cells.all("notes", String).join("\n\n"),
    list: cells.first("list", String),
    section: cells.first("section", String),
    tags: cells.all("tags", readTags).flat(),
    priority: cells.first("priority", readPriority),
    due: due && time ? taskDateOf({ ...partsOf(due), time }) : due,
    start: cells.first("start", date),
    repeat: series?.repeat && { ...series.repeat, from: from ?? series.repeat.from },
    reminders: remindersIn(cells, context),
    completedAt: states.find((state) => state !== false),
    createdAt: cells.first("createdAt", dates.instant),
    comments: cells
      .all("comments", (text) => text.split(COMMENT_SEPARATOR))
      .flat()
      .map((text) => ({ text })),
    leftovers: cells.leftovers,
  };
}

function seriesIn(text: string, context: DateContext): { repeat?: Repeat; due?: TaskDate } | undefined {
  if (/\bFREQ=/i.test(text)) return { repeat: { rule: text, from: "due" } };
  return readFlag(text) === false || /^(none|never)$/i.test(text) ? {} : readRepeat(text, context);
}

function remindersIn(cells: Cells, context: DateContext): Reminder[] {
  const isOn = cells.first("reminderOn", readFlag) ?? true;
  const time = cells.first("reminderTime", readTime);
  const one = (text: string): Reminder | undefined => {
    const [, minutes] = /^(-?\d{1,9}) min(?:utes?)? before$/i.exec(text) ?? [];
    if (minutes !== undefined) return { minutesBefore: Number(minutes) };
    const date = time && readFixedDate(text, context);
    const at = date
      ? instantAt(context.here.zone.instantAt({ day: partsOf(date).day, time }))
      : readInstant(text, context);
    return at === undefined ? undefined : { at };
  };
  const reminders = cells.all("reminders", (text) => {
    const found = text.split(";").map((each) => one(each.trim()));
    return found.every((each) => each !== undefined) ? found : undefined;
  });
  return isOn ? reminders.flat() : [];
}
