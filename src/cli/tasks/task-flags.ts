import { Option, type Command } from "commander";
import type { TaskDate } from "../../domain/dates/task-date.ts";
import { todayOf } from "../../domain/dates/zone.ts";
import type { Id } from "../../domain/model/id.ts";
import type { Rows } from "../../domain/model/row-set.ts";
import { find } from "../../domain/model/row.ts";
import { PRIORITIES, type Priority, type Task, type TaskContent } from "../../domain/model/task.ts";
import type { Intent } from "../../domain/mutations/mutation.ts";
import { allLists } from "../../domain/queries/lists.ts";
import type { DateContext } from "../../domain/quick-add/language.ts";
import { readDate, readRepeat } from "../../domain/quick-add/typed-date.ts";
import { firstOccurrence } from "../../domain/repeats/occurrences.ts";
import { foldPhrase } from "../../domain/search/fold.ts";
import { ruleToStore } from "../../protocol/rule-input.ts";
import { CommandError } from "../command-error.ts";
import type { Context } from "../context.ts";
import { endingsOf, liveTaskWithId } from "./short-ids.ts";

/** The flags that `add` and `edit` share. */
export interface TaskFlags {
  readonly list?: string;
  readonly parent?: string;
  readonly due?: string;
  readonly start?: string;
  readonly repeat?: string;
  readonly notes?: string;
  readonly priority?: Priority;
  readonly tags?: string;
  readonly literal?: boolean;
}

export function withTaskFlags(command: Command): Command {
  return command
    .option("--list <name>", "the list to put it in, which is made if it is missing")
    .option("--parent <id>", "the task that it is a subtask of, or none")
    .option("--due <date>", 'such as 2027-01-31 or "friday 9am", or none')
    .option("--start <date>", "when work on it can begin, or none")
    .option("--repeat <rule>", 'such as FREQ=WEEKLY or "every monday", or none')
    .option("--notes <text>", "its notes, in Markdown")
    .addOption(new Option("--priority <level>", "how much it matters").choices(PRIORITIES))
    .option("--tags <names>", "all of its tags, with commas between them");
}

const isNone = (text: string): boolean => /^\s*(none)?\s*$/i.test(text);

export function parentEndings({ parent }: TaskFlags): string[] {
  return parent === undefined || isNone(parent) ? [] : endingsOf([parent]);
}

/** For reading dates in what was typed. The locale is slow to ask, and its order matters only between two numbers. */
export function dateContextOf(
  context: Context,
  rows: Rows,
  userId: Id,
  flags: TaskFlags,
  text = "",
): DateContext {
  const hasTwoNumbers = [text, flags.due, flags.start, flags.repeat].some((each) =>
    /\p{N}\P{N}+\p{N}/u.test(each ?? ""),
  );
  const chosen = find(rows, "settings", userId)?.dateOrder;
  return { here: context.here(), dateOrder: chosen ?? (hasTwoNumbers ? context.localDateOrder() : "ymd") };
}

/** The fields that the flags set, for a task that has these dates so far. */
export function contentFrom(
  flags: TaskFlags,
  present: Partial<Pick<Task, "due" | "start" | "repeat">>,
  dates: DateContext,
): Partial<Omit<TaskContent, "reminders">> {
  const { due, start, repeat, notes, priority, tags } = flags;
  const content = {
    ...(due !== undefined && { due: dateFrom("--due", due, dates) }),
    ...(start !== undefined && { start: dateFrom("--start", start, dates) }),
    ...(notes !== undefined && { notes }),
    ...(priority !== undefined && { priority }),
    ...(tags !== undefined && { tags: tags.split(",").flatMap((tag) => tag.trim().replace(/^@/, "") || []) }),
  };
  if (repeat === undefined) return content;
  if (isNone(repeat)) return { ...content, repeat: null };
  const series = seriesFrom(repeat, dates);
  const planned = { ...present, ...content };
  // A repeat needs a date to count from.
  return { ...content, ...((planned.due ?? planned.start) ? { repeat: series.repeat } : series) };
}

function dateFrom(flag: string, text: string, dates: DateContext): TaskDate | null {
  const date = isNone(text) ? null : readDate(text, dates);
  if (date !== undefined) return date;
  throw new CommandError(
    `${flag}: "${text}" is not a date. Try 2027-01-31, 2027-01-31T09:00, tomorrow, "friday 9am" or none.`,
    2,
  );
}

function seriesFrom(text: string, dates: DateContext): Pick<Task, "repeat" | "due"> {
  const typed = readRepeat(text, dates);
  if (typed) return typed;
  const read = ruleToStore(text);
  if (!read.ok) {
    const fault = text.includes("=") ? `has a fault: ${read.error}` : "is not a repeat";
    throw new CommandError(
      `--repeat: "${text}" ${fault}. Try "FREQ=WEEKLY;BYDAY=MO", "every monday" or none.`,
      2,
    );
  }
  const rule = read.value;
  const today = todayOf(dates.here);
  const due = dates.here.zone.dateAt({ day: firstOccurrence(rule, today) ?? today, time: null });
  return { repeat: { rule, from: "due" }, due };
}

export interface Destination {
  readonly place: Partial<Pick<Task, "listId" | "parentId">>;
  /** Makes the list, if it is missing. */
  readonly intents: readonly Intent[];
}

export function destinationFrom(flags: TaskFlags, rows: Rows, newListId: Id): Destination {
  const wanted = flags.list === undefined ? undefined : listNamed(flags.list, rows, newListId);
  const { place = {}, intents = [] } = wanted ?? {};
  if (flags.parent === undefined) return { place, intents };
  if (isNone(flags.parent)) return { place: { ...place, parentId: null }, intents };
  const parent = liveTaskWithId(rows, flags.parent);
  if (wanted && wanted.place.listId !== parent.listId)
    throw new CommandError(
      `A subtask is in its parent's list, and "${parent.title}" is not in ${flags.list}.`,
    );
  return { place: { listId: parent.listId, parentId: parent.id }, intents };
}

function listNamed(typed: string, rows: Rows, newId: Id): Destination {
  const name = typed.trim();
  const lists = allLists().run(rows);
  const alike = lists.filter((list) => foldPhrase(list.name) === foldPhrase(name));
  const current = alike.filter(({ archivedAt }) => archivedAt === null);
  const list = current.find((each) => each.name === name) ?? current[0] ?? alike[0];
  if (list) return { place: { listId: list.id }, intents: [] };
  return { place: { listId: newId }, intents: [{ name: "addList", args: { id: newId, name } }] };
}
