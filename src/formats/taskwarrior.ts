import type { TaskDate } from "../domain/dates/task-date.ts";
import type { Here, Zone } from "../domain/dates/zone.ts";
import type { Priority } from "../domain/model/task.ts";
import { groupBy } from "../domain/queries/outline.ts";
import { fail, ok, type Result } from "../domain/result.ts";
import {
  dateOfMoment,
  fieldsOf,
  instantOf,
  isFields,
  itemsOf,
  leftoversOf,
  momentOf,
  noticeOf,
  recordsAt,
  repeating,
  textOf,
  withDistinctKeys,
  zoneNotice,
  type Fields,
} from "./app-records.ts";
import type { ImportedTask, Importer, ReadProblem } from "./bundle.ts";
import { parseJson } from "./json/syntax.ts";
import { ruleReader, type RuleReader } from "./rule-reader.ts";

/** The output of `task export`. */
export const taskwarrior: Importer = {
  format: "taskwarrior",

  recognises(text, json) {
    if (json === undefined) {
      return (
        /^\s*(\[\s*)?\{\s*"(id|description|uuid|status|entry|annotations)"/.test(text) &&
        /"description"\s*:/.test(text) &&
        /"(uuid|entry)"\s*:/.test(text)
      );
    }
    const first = fieldsOf(Array.isArray(json) ? json[0] : json);
    return "description" in first && ("uuid" in first || "entry" in first || "status" in first);
  },

  read(text, json, { here }) {
    const parsed = json === undefined ? parseLines(text) : ok(json);
    if (!parsed.ok) return parsed;
    const records = recordsAt(isFields(parsed.value) ? [parsed.value] : parsed.value, "tasks", text);
    if (!records.ok) return records;

    const titles = new Map(records.value.map(({ uuid, description }) => [textOf(uuid), textOf(description)]));
    const reading = { here, titles, readRule: ruleReader() };
    // `parent` joins an instance to the template of its repeat. It never means a subtask.
    const groups = groupBy(
      records.value,
      (record) => textOf(record.parent ?? (record.recur && record.uuid)) || record,
    );
    const tasks = [...groups].map(([id, group]) =>
      typeof id === "string" ? seriesOf(id, group, reading) : taskOf(id, reading),
    );
    return ok({
      tasks: withDistinctKeys(tasks),
      lists: [],
      notices: [
        ...noticeOf("mergedIntoRepeat", records.value.length - tasks.length),
        ...zoneNotice(tasks, here.zone),
      ],
    });
  },
};

interface Reading {
  readonly here: Here;
  readonly titles: ReadonlyMap<string, string>;
  readonly readRule: RuleReader;
}

/** Older versions write one object a line, with or without commas. */
function parseLines(text: string): Result<unknown, ReadProblem> {
  if (!/^\{.*\},?[ \t]*$/s.test(text.trimStart().split("\n", 1).join())) return parseJson(text);
  const records: unknown[] = [];
  for (const [index, line] of text.split("\n").entries()) {
    if (line.trim() === "") continue;
    const record = parseJson(line.trim().replace(/,$/, ""));
    if (!record.ok) return fail({ ...record.error, line: index + 1 });
    if (!isFields(record.value))
      return fail({ code: "badSyntax", line: index + 1, detail: "Expected an object" });
    records.push(record.value);
  }
  return ok(records);
}

const PRIORITIES = new Map<unknown, Priority>([
  ["H", "high"],
  ["M", "medium"],
  ["L", "low"],
]);

/** Each of these either has a place in a task or is Taskwarrior's own bookkeeping. */
const SPOKEN_FOR = new Set(
  "id uuid description status entry modified end project tags annotations depends urgency rtype mask imask parent".split(
    " ",
  ),
);

function taskOf(record: Fields, { here: { zone }, titles }: Reading): ImportedTask {
  const [list, ...section] = textOf(record.project).split(".");
  const startField = record.scheduled ? "scheduled" : "wait";
  const [due, start] = [dateOf(record.due, zone), dateOf(record[startField], zone)];
  const priority = PRIORITIES.get(record.priority);
  const used = [due && "due", start && startField, priority && "priority"];
  const rest = Object.entries(record).filter(([name]) => !SPOKEN_FOR.has(name) && !used.includes(name));
  const ended = instantOf(record.end) ?? true;
  return {
    key: textOf(record.uuid) || textOf(record.description),
    keyIsStable: Boolean(record.uuid),
    title: textOf(record.description),
    list: list || undefined,
    section: section.join(".") || undefined,
    priority: priority ?? "none",
    tags: listOf(record.tags),
    due,
    start,
    completedAt: record.status === "completed" ? ended : undefined,
    deletedAt: record.status === "deleted" ? ended : undefined,
    createdAt: instantOf(record.entry),
    updatedAt: instantOf(record.modified),
    comments: itemsOf(record.annotations)
      .map((each) => ({
        text: textOf(isFields(each) ? each.description : each),
        createdAt: instantOf(fieldsOf(each).entry),
      }))
      .filter(({ text }) => text.trim() !== ""),
    leftovers: leftoversOf({
      depends: listOf(record.depends)
        .map((uuid) => titles.get(uuid) ?? uuid)
        .join("; "),
      ...Object.fromEntries(
        rest.map(([name, value]) => [
          name,
          /^\d{8}T/.test(textOf(value)) ? (dateOf(value, zone) ?? value) : value,
        ]),
      ),
    }),
  };
}

/** One task for a template and its instances, due when the first that is still open is. */
function seriesOf(id: string, records: readonly Fields[], reading: Reading): ImportedTask {
  const { here, readRule } = reading;
  const template = records.find(({ parent }) => !parent);
  const instances = records
    .filter((each) => each !== template)
    .sort((a, b) => (momentOf(a.due) ?? 0) - (momentOf(b.due) ?? 0));
  const open = instances.find(isOpen);
  const shown = open ?? instances.at(-1) ?? template ?? {};
  const { recur, until, ...plain } = { ...template, ...shown };
  const end = dateOf(until, here.zone);
  const rule = readRule(`${ruleOf(textOf(recur))}${end ? `;UNTIL=${end.slice(0, 10)}` : ""}`);
  const annotations = new Map(
    records.flatMap((each) => itemsOf(each.annotations)).map((each) => [textOf(each), each]),
  );
  const task = taskOf(
    { ...plain, ...(!rule && { recur, until }), uuid: id, annotations: [...annotations.values()] },
    reading,
  );
  return rule && isOpen(template ?? shown) ? repeating(task, rule, here) : task;
}

function isOpen({ status }: Fields): boolean {
  return status !== "completed" && status !== "deleted";
}

const PERIODS: readonly (readonly [unit: RegExp, frequency: string, times: number])[] = [
  [/^(min(ute)?s?|tm)$/, "MINUTELY", 1],
  [/^(h|hrs?|hours?|hourly|th)$/, "HOURLY", 1],
  [/^(d|days?|daily)$/, "DAILY", 1],
  [/^(w|wks?|weeks?|weekly|sennight)$/, "WEEKLY", 1],
  [/^(biweekly|fortnight)$/, "WEEKLY", 2],
  [/^weekdays$/, "WEEKLY;BYDAY=MO,TU,WE,TH,FR", 1],
  [/^(m|mos?|mn?ths?|months?|monthly)$/, "MONTHLY", 1],
  [/^bimonthly$/, "MONTHLY", 2],
  [/^(q|qr?trs?|quarters?|quarterly)$/, "MONTHLY", 3],
  [/^semiannual$/, "MONTHLY", 6],
  [/^(y|yrs?|years?|yearly|annual)$/, "YEARLY", 1],
  [/^(biannual|biyearly)$/, "YEARLY", 2],
];

/** From a word (`weekly`), a count and a unit (`2w`), or ISO 8601 (`P1M`, `PT8H`). */
function ruleOf(recur: string): string {
  const [, clock = "", count, unit = ""] =
    /^(?:p(t)?)?(\d*) ?([a-z]+)$/.exec(recur.trim().toLowerCase()) ?? [];
  const [, frequency, times = 1] = PERIODS.find(([pattern]) => pattern.test(clock + unit)) ?? [];
  return frequency ? `FREQ=${frequency};INTERVAL=${Number(count || 1) * times}` : "";
}

function dateOf(value: unknown, zone: Zone): TaskDate | null {
  const moment = momentOf(value);
  return moment === undefined ? null : dateOfMoment(moment, zone);
}

/** Older versions join a list with commas. */
function listOf(value: unknown): string[] {
  return (Array.isArray(value) ? value.map(textOf) : textOf(value).split(",")).filter(Boolean);
}
