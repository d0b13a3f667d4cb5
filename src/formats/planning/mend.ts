import { instantAt, type Instant } from "../../domain/clock.ts";
import { isTaskDate, type TaskDate } from "../../domain/dates/task-date.ts";
import { isLongerThan, LIMITS } from "../../domain/limits.ts";
import type { Reminder, TaskContent } from "../../domain/model/task.ts";
import { readRule } from "../../domain/repeats/rule.ts";
import type { ImportedComment, ImportedTask } from "../bundle.ts";
import { remembering } from "../remembering.ts";
import type { Tally } from "../tally.ts";

export interface Mended {
  readonly content: Omit<TaskContent, "assigneeId">;
  readonly comments: readonly ImportedComment[];
}

type Keep = (name: string, value: string) => void;

const UNTITLED = "Untitled";
const LONGEST_RULE = 1000;

/** Makes content that the domain accepts. What does not fit moves to where it does, and is reported. */
export function mender(tally: Tally): (task: ImportedTask) => Mended {
  const isRule = remembering((rule) => rule.length <= LONGEST_RULE && readRule(rule).ok);

  return (task) => {
    const leftovers = [...(task.leftovers ?? [])];
    const keep: Keep = (name, value) => leftovers.push([name, value]);
    const date = (name: string, value: string | null | undefined): TaskDate | null => {
      if (!value || isTaskDate(value)) return (value as TaskDate | undefined) || null;
      keep(name, value);
      return null;
    };
    const repeat = task.repeat && { ...task.repeat, rule: task.repeat.rule.trim().replace(/^RRULE:/i, "") };
    if (repeat && !isRule(repeat.rule)) keep("Repeat", repeat.rule);
    const fields = {
      priority: task.priority ?? "none",
      tags: tagsOf(task.tags ?? [], keep),
      start: date("Start", task.start),
      due: date("Due", task.due),
      repeat: repeat && isRule(repeat.rule) ? repeat : null,
      reminders: remindersOf(task.reminders ?? [], keep),
    };
    for (const name of new Set(leftovers.map(([each]) => each))) tally.add("keptInNotes", name);

    const [title, restOfTitle] = titleOf(task, tally);
    const kept = leftovers.map(([name, value]) => `${name}: ${value}`).join("\n");
    const [notes = "", ...restOfNotes] = pieces(
      [restOfTitle, task.notes, kept].filter(Boolean).join("\n\n"),
      LIMITS.notesLength,
    );
    if (restOfNotes.length > 0) tally.add("longNotes");
    const comments = [
      ...restOfNotes.map((text) => ({ text })),
      ...(task.comments ?? []).flatMap((comment) =>
        pieces(comment.text, LIMITS.notesLength).map((text) => ({ ...comment, text })),
      ),
    ];
    return {
      content: { title, notes, ...fields },
      comments: comments.filter(({ text }) => text.trim() !== ""),
    };
  };
}

export function mendName(name: string, tally: Tally): string {
  const [first = "", ...rest] = pieces(oneLine(name), LIMITS.nameLength);
  if (rest.length > 0) tally.add("longName");
  return first.trim() || UNTITLED;
}

/** In the one form that rows hold, or undefined if that form cannot say it. */
export function mendInstant(text: Instant | true | undefined): Instant | undefined {
  const time = typeof text === "string" ? Date.parse(text) : NaN;
  const instant = Number.isNaN(time) ? "" : instantAt(time);
  return /^\d{4}-/.test(instant) ? instant : undefined;
}

function titleOf({ title, notes = "" }: ImportedTask, tally: Tally): [title: string, rest: string] {
  if (title.trim() === "") {
    tally.add("untitled");
    const [firstLine = ""] = notes.trim().split("\n", 1);
    return [pieces(oneLine(firstLine), LIMITS.nameLength)[0] || UNTITLED, ""];
  }
  const [first = "", ...rest] = pieces(oneLine(title), LIMITS.titleLength);
  if (rest.length > 0) tally.add("longTitle");
  return [first, rest.join("")];
}

function tagsOf(given: readonly string[], keep: Keep): string[] {
  const tags: string[] = [];
  for (const tag of new Set(given.map(oneLine).filter(Boolean))) {
    if (tags.length < LIMITS.tagsPerTask && !isLongerThan(tag, LIMITS.nameLength)) tags.push(tag);
    else keep("Tag", tag);
  }
  return tags;
}

function remindersOf(given: readonly Reminder[], keep: Keep): Reminder[] {
  const reminders: Reminder[] = [];
  for (const reminder of given) {
    const mended = mendReminder(reminder);
    if (mended && reminders.length < LIMITS.remindersPerTask) reminders.push(mended);
    else keep("Reminder", "at" in reminder ? reminder.at : `${reminder.minutesBefore} minutes before`);
  }
  return reminders;
}

function mendReminder(reminder: Reminder): Reminder | undefined {
  if ("at" in reminder) {
    const at = mendInstant(reminder.at);
    return at === undefined
      ? undefined
      : at.replace(".000", "") === reminder.at
        ? reminder
        : { ...reminder, at };
  }
  const minutesBefore = Math.round(reminder.minutesBefore);
  return Number.isSafeInteger(minutesBefore) ? { minutesBefore } : undefined;
}

function oneLine(text: string): string {
  return text.replace(/[\r\n]+/g, " ").trim();
}

/** Cuts between characters, never inside one. */
function pieces(text: string, limit: number): string[] {
  return isLongerThan(text, limit) ? (text.match(new RegExp(`.{1,${limit}}`, "gsu")) ?? []) : [text];
}
