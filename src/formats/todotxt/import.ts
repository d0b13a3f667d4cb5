import { instantAt, type Instant } from "../../domain/clock.ts";
import type { Day } from "../../domain/dates/days.ts";
import { isTaskDate, taskDate } from "../../domain/dates/task-date.ts";
import type { Zone } from "../../domain/dates/zone.ts";
import type { Priority } from "../../domain/model/task.ts";
import { ok } from "../../domain/result.ts";
import { noticeOf, withDistinctKeys } from "../app-records.ts";
import type { ImportedTask, Importer, Leftover } from "../bundle.ts";
import { ruleReader, type RuleReader } from "../rule-reader.ts";
import { readRec } from "./rec.ts";

export const todoTxt: Importer = {
  format: "todotxt",

  recognises(text, json) {
    const lines = linesOf(text.slice(0, 20_000));
    const isJunk = /[^\P{Cc}\t\n\f]|\uFFFD.*\uFFFD.*\uFFFD/u.test(lines.join("\n"));
    const hasJson = lines.slice(0, 10).some((line) => /^[[{\s]*"[^"]+"\s*:/.test(line));
    if (json !== undefined || hasJson || isJunk || /^\s*([{<]|\[\s*[{["]|BEGIN:|%PDF)/i.test(text))
      return false;
    return lines.length > 0 && (lines.slice(0, 1).some((line) => OPENING.test(line)) || !isTable(lines));
  },

  read(text, _json, { here: { zone } }) {
    const lines = linesOf(text);
    const readRule = ruleReader();
    const read = lines
      .filter((line) => !/^#+(\s|$)/.test(line))
      .map((line) => readLine(line, zone, readRule));
    const distinct = withDistinctKeys(read.map(({ task }) => task));
    const keys = new Map(read.map(({ id }, index) => [id, distinct[index]?.key]));
    return ok({
      tasks: distinct.map((task) =>
        task.parentKey ? { ...task, parentKey: keys.get(task.parentKey) ?? task.parentKey } : task,
      ),
      lists: [],
      notices: noticeOf("notTasks", lines.length - read.length, "#"),
    });
  },
};

const OPENING = /^(x |\([A-Z]\) |\d{4}-\d\d-\d\d \D)/;

function linesOf(text: string): string[] {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}

/** Tasks have commas too, but not on most lines, unless they also have the marks of todo.txt. */
function isTable(lines: readonly string[]): boolean {
  const isMost = (pattern: RegExp): boolean =>
    lines.filter((line) => pattern.test(line)).length > lines.length / 2;
  // Cells can span many lines, but a header is near the top.
  if (lines.slice(0, 10).some((line) => /"[,;\t]"/.test(line))) return true;
  if (isMost(/^[^,;\t]*(^|\s)([+@]\p{L}|due:\d)/u)) return false;
  return (
    /^"?(title|task|name|subject)"?$/i.test(lines[0] ?? "") ||
    isMost(/\t|[,;]\S/) ||
    (lines.length > 1 && isMost(/[,;]/))
  );
}

function readLine(line: string, zone: Zone, readRule: RuleReader): { task: ImportedTask; id?: string } {
  const words = line.split(/\s+/);
  const key = words.join(" ");
  const lead = <Value>(read: (word: string) => Value | undefined): Value | undefined => {
    const value = read(words[0] ?? "");
    if (value !== undefined) words.shift();
    return value;
  };
  // A finished task may have kept its priority, on either side of the day that it was done.
  const isDone = words.length > 1 && lead((word) => word === "x" || undefined);
  const earlyLetter = lead(letterOf);
  const doneOn = isDone ? lead(dayOf) : undefined;
  const letter = earlyLetter ?? (isDone ? lead(letterOf) : undefined);
  const createdOn = lead(dayOf);

  const { title, projects, contexts, pairs } = sortWords(words);
  const take = <Value>(name: string, read: (value: string) => Value | undefined): Value | undefined => {
    const index = pairs.findIndex(([each]) => each === name);
    const value = index < 0 ? undefined : read(pairs[index]?.[1] ?? "");
    if (value !== undefined) pairs.splice(index, 1);
    return value;
  };
  const [due, start] = [take("due", dayOf), take("t", dayOf)];
  const time = due && take("time", (value) => /^([01]\d|2[0-3])([0-5]\d)$/.exec(value)?.slice(1).join(":"));
  const [list, ...otherProjects] = new Set(projects);
  const id = take("id", String);
  const task: ImportedTask = {
    key,
    keyIsStable: false,
    title,
    list,
    tags: [...new Set([...contexts, ...otherProjects])],
    priority: priorityOf(letter ?? take("pri", (value) => letterOf(`(${value})`))),
    due: due ? zone.dateAt({ day: due, time: time ?? null }) : null,
    start: start ? taskDate(start) : null,
    repeat:
      take("rec", (value) => readRec(value, readRule)) ??
      take("rrule", (value) => readRec(value, readRule)) ??
      null,
    parentKey: take("p", String),
    completedAt: isDone ? (noonOf(doneOn, zone) ?? true) : undefined,
    createdAt: noonOf(createdOn ?? take("created", dayOf), zone),
    leftovers: pairs,
  };
  return { task, id };
}

/** Only known keys count, so that links, clock times and "Re:budget" stay in the title. */
const PAIR = /^(due|t|time|rec|rrule|pri|created|id|p|h|pm):(.+)$/;

function sortWords(words: readonly string[]): {
  title: string;
  projects: string[];
  contexts: string[];
  pairs: Leftover[];
} {
  const [plain, projects, contexts, pairs]: [string[], string[], string[], Leftover[]] = [[], [], [], []];
  for (const word of words) {
    const [, name, value] = PAIR.exec(word) ?? [];
    if (name && value) pairs.push([name, value]);
    // A plus before nothing but digits begins a phone number or a sum.
    else if (/^\+.*[^\d.,()+-]/.test(word)) projects.push(word.slice(1));
    else if (/^@./.test(word)) contexts.push(word.slice(1));
    else plain.push(word);
  }
  return { title: (plain.length > 0 ? plain : words).join(" "), projects, contexts, pairs };
}

function letterOf(word: string): string | undefined {
  return /^\(([A-Z])\)$/.exec(word)?.[1];
}

function priorityOf(letter: string | undefined): Priority {
  if (letter === undefined) return "none";
  return letter === "A" ? "high" : letter === "B" ? "medium" : "low";
}

function dayOf(word: string): Day | undefined {
  const [, ...numbers] = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(word) ?? [];
  const day = numbers.map((each) => each.padStart(2, "0")).join("-");
  return isTaskDate(day) ? day : undefined;
}

/** Noon stays on its day when it is seen from most other zones. */
function noonOf(day: Day | undefined, zone: Zone): Instant | undefined {
  return day && instantAt(zone.instantAt({ day, time: "12:00" }));
}
