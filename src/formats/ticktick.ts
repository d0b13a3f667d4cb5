import type { Instant } from "../domain/clock.ts";
import { taskDateOf, type TaskDate } from "../domain/dates/task-date.ts";
import { Zone } from "../domain/dates/zone.ts";
import type { DateOrder } from "../domain/model/settings.ts";
import type { Priority, Reminder } from "../domain/model/task.ts";
import type { Bundle, ImportedTask, ReadContext } from "./bundle.ts";
import { importerFor, type AppRow, type CellNamed } from "./csv/app-sheet.ts";
import { readDone, readFlag, readPriority, readTags } from "./csv/cells.ts";
import { readInstant } from "./csv/dates.ts";
import { readWrittenDate } from "./csv/written-date.ts";
import { remembering } from "./remembering.ts";
import { Tally } from "./tally.ts";

const DATES = {
  startdate: "Start Date",
  duedate: "Due Date",
  createdtime: "Created Time",
  completedtime: "Completed Time",
};
/** No other spreadsheet with a "List Name" and a "Title" is likely to have one of these. */
const TELLING = ["ischecklist", "isallday", "isfloating", "foldername", "columnorder"];
const KNOWN = [
  ...TELLING,
  ...Object.keys(DATES),
  "listname",
  "title",
  "kind",
  "tags",
  "content",
  "reminder",
  "repeat",
  "priority",
  "status",
  "order",
  "timezone",
  "columnname",
  "viewmode",
  "taskid",
  "parentid",
  "projectkind",
];
const PRIORITIES = new Map<number, Priority>([
  [0, "none"],
  [1, "low"],
  [3, "medium"],
  [5, "high"],
]);
const DURATION = /^(?:TRIGGER:)?([+-]?)P(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:\d+S)?)?$/i;
const [OPEN_ITEM, TICKED_ITEM] = ["▫", "▪"];
const ABANDONED = -1;

type Content = Omit<ImportedTask, "key" | "keyIsStable">;

export const tickTick = importerFor({
  format: "ticktick",
  isHeader: (names) =>
    names.includes("listname") && names.includes("title") && TELLING.some((name) => names.includes(name)),
  known: KNOWN,
  dates: DATES,
  read,
});

function read(rows: readonly AppRow[], { here, dateOrder }: Required<ReadContext>): Bundle {
  const tally = new Tally();
  const zoneOf = remembering((name) => (/^[A-Za-z]/.test(name) ? Zone.named(name) : undefined));
  const keys = new Set<string>();
  const sorted = rows
    .map((row) => ({ row, position: Number(row.cell("order")) || 0 }))
    .sort((a, b) => a.position - b.position);
  const tasks = sorted.flatMap(({ row: { line, cell, beyond } }) => {
    // The ids count rows, so they hold within one file only.
    const id = cell("taskid");
    const key = id === "" || keys.has(id) ? `line ${line}` : id;
    keys.add(key);
    const zone = zoneOf(cell("timezone"));
    const task = taskOf(cell, zone ?? here.zone, dateOrder);
    if (!zone && (task.due ?? task.start)) tally.add("zoneAssumed", here.zone.name);
    const leftovers = [...(task.leftovers ?? []), ...beyond];
    const whole = { ...task, key, keyIsStable: false, parentKey: cell("parentid") || undefined, leftovers };
    return readFlag(cell("ischecklist")) || /^checklist$/i.test(cell("kind")) ? withChecklist(whole) : whole;
  });
  return { tasks, lists: [], notices: tally.notices };
}

function taskOf(cell: CellNamed, zone: Zone, dateOrder: DateOrder): Content {
  const leftovers: [string, string][] = cell("foldername") ? [["Folder", cell("foldername")]] : [];
  const take = <Value>(
    name: string,
    label: string,
    read: (text: string) => Value | undefined,
  ): Value | undefined => {
    const value = cell(name) === "" ? undefined : read(cell(name));
    if (value === undefined && cell(name) !== "") leftovers.push([label, cell(name)]);
    return value;
  };
  const date = (text: string): TaskDate | undefined => dateOf(text, cell, zone, dateOrder);
  const instant = (text: string): Instant | undefined =>
    readInstant(text, { here: { now: 0, zone }, dateOrder });
  const [start, due] = [take("startdate", DATES.startdate, date), take("duedate", DATES.duedate, date)];
  const status = Number(cell("status").replace("\u2212", "-"));
  if (status === ABANDONED) leftovers.push(["Status", "Abandoned"]);
  // An open task can have a time of completion, left from an earlier occurrence.
  const isClosed = Number.isNaN(status) ? take("status", "Status", readDone) : status !== 0;
  const createdAt = take("createdtime", DATES.createdtime, instant);

  return {
    title: cell("title"),
    notes: cell("content"),
    list: cell("listname") || undefined,
    section: cell("columnname") || undefined,
    tags: readTags(cell("tags")),
    priority: take(
      "priority",
      "Priority",
      (text) =>
        PRIORITIES.get(Number(text)) ??
        (/\d$/.test(text) && !/^p/i.test(text) ? undefined : readPriority(text)),
    ),
    start: due && start !== due ? start : undefined,
    due: due ?? start,
    repeat: cell("repeat") ? { rule: cell("repeat"), from: "due" } : undefined,
    reminders: take("reminder", "Reminder", remindersOf),
    completedAt: isClosed ? (take("completedtime", DATES.completedtime, instant) ?? true) : undefined,
    createdAt,
    leftovers,
    fingerprint: JSON.stringify([cell("title"), createdAt ?? [cell("content"), cell("duedate")]]),
  };
}

/** An all-day date is written as the task's own midnight, in UTC. */
function dateOf(text: string, cell: CellNamed, zone: Zone, order: DateOrder): TaskDate | undefined {
  const written = readWrittenDate(text, order);
  if (!written) return undefined;
  const { day, time } = written.instant ? zone.wallAt(Date.parse(written.instant)) : written;
  const isAllDay = readFlag(cell("isallday")) ?? time === "00:00";
  return taskDateOf({
    day,
    time: isAllDay ? null : time,
    zone: readFlag(cell("isfloating")) ? null : zone.name,
  });
}

function remindersOf(text: string): Reminder[] | undefined {
  const durations = text
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map((each) => DURATION.exec(each));
  if (!durations.every((duration) => duration !== null)) return undefined;
  return durations.map(([, sign, weeks = 0, days = 0, hours = 0, minutes = 0]) => {
    const total = ((Number(weeks) * 7 + Number(days)) * 24 + Number(hours)) * 60 + Number(minutes);
    return { minutesBefore: sign === "-" ? total : 0 - total };
  });
}

/** The items become subtasks. Those of a finished task are finished with it, as they would be here. */
function withChecklist(task: ImportedTask): ImportedTask[] {
  const pieces = (task.notes ?? "").split(new RegExp(`(?=[${OPEN_ITEM}${TICKED_ITEM}])|\n`));
  const isItem = (piece: string): boolean => piece.startsWith(OPEN_ITEM) || piece.startsWith(TICKED_ITEM);
  const items = pieces.filter(isItem).map((item, index): ImportedTask => {
    const title = item
      .slice(1)
      .replace(/^\uFE0F/, "")
      .trim();
    return {
      key: `${task.key} item ${index}`,
      keyIsStable: false,
      fingerprint: title,
      parentKey: task.key,
      list: task.list,
      title,
      createdAt: task.createdAt,
      completedAt: task.completedAt ?? (item.startsWith(TICKED_ITEM) || undefined),
    };
  });
  return [
    {
      ...task,
      notes: pieces
        .filter((piece) => !isItem(piece))
        .join("\n")
        .trim(),
    },
    ...items,
  ];
}
