import { HOUR, MINUTE } from "../domain/clock.ts";
import { isTaskDate, partsOf } from "../domain/dates/task-date.ts";
import { Zone, type Here } from "../domain/dates/zone.ts";
import type { Priority } from "../domain/model/task.ts";
import type { DateContext } from "../domain/quick-add/language.ts";
import { readRepeat } from "../domain/quick-add/typed-date.ts";
import type { Bundle, ImportedComment, ImportedTask, ReadContext } from "./bundle.ts";
import { importerFor, type AppRow, type CellNamed } from "./csv/app-sheet.ts";
import { readFixedDate, readInstant, readRelativeDate } from "./csv/dates.ts";
import { readWrittenDate } from "./csv/written-date.ts";
import { remembering } from "./remembering.ts";
import { Tally } from "./tally.ts";

const KNOWN = [
  "type",
  "content",
  "priority",
  "indent",
  "description",
  "iscollapsed",
  "author",
  "responsible",
  "date",
  "datelang",
  "timezone",
  "duration",
  "durationunit",
  "deadline",
  "deadlinelang",
];
/** In a file 1 is the highest, although Todoist's API counts the other way. */
const PRIORITIES: readonly Priority[] = ["high", "medium", "low", "none"];
const LABEL = /(?:^|\s)@(\S+)/g;

export const todoist = importerFor({
  format: "todoist",
  isHeader: (names) =>
    names.includes("type") &&
    names.includes("content") &&
    (names.includes("priority") || names.includes("indent")),
  known: KNOWN,
  dates: { date: "DATE", deadline: "DEADLINE" },
  read,
});

function read(rows: readonly AppRow[], { fileName, here, dateOrder }: Required<ReadContext>): Bundle {
  const tally = new Tally([{ code: "todoistOmissions", count: 1 }]);
  const now = timeOfBackup(fileName, here);
  const zoneOf = remembering(zoneNamed);
  const tasks: (ImportedTask & { comments: ImportedComment[] })[] = [];
  const sections: string[] = [];
  let above: { indent: number; key: string }[] = [];

  for (const { line, cell, beyond } of rows) {
    const type = cell("type").toLowerCase();
    const zone = zoneOf(cell("timezone"));
    const context = { here: { now, zone: zone ?? here.zone }, dateOrder };
    if (type === "meta") continue;
    if (type === "section") {
      sections.push(cell("content"));
      above = [];
    } else if (type === "note" && above.length > 0) {
      tasks
        .at(-1)
        ?.comments.push({ text: withLink(cell("content")), createdAt: readInstant(cell("date"), context) });
    } else {
      // A note on the project or a section has no task to belong to, so it becomes one.
      const [indent, key] = [Number(cell("indent")) || 1, `line ${line}`];
      above.length = above.findLastIndex((each) => each.indent < indent) + 1;
      const task = taskOf(cell, context, tally);
      if (!zone && task.due && partsOf(task.due).zone) tally.add("zoneAssumed", here.zone.name);
      const leftovers = [...(task.leftovers ?? []), ...beyond];
      tasks.push({
        ...task,
        key,
        keyIsStable: false,
        parentKey: above.at(-1)?.key,
        section: sections.at(-1),
        leftovers,
        comments: [],
      });
      above.push({ indent, key });
    }
  }
  const name = projectName(fileName);
  return { tasks, lists: [{ name, sections }], defaultList: name, notices: tally.notices };
}

function taskOf(
  cell: CellNamed,
  context: DateContext,
  tally: Tally,
): Omit<ImportedTask, "key" | "keyIsStable"> {
  const content = withLink(cell("content")).replace(/^\* /, "");
  const planned = scheduleOf(cell("date"), cell("datelang"), context, tally);
  const deadline = planned ? undefined : scheduleOf(cell("deadline"), cell("deadlinelang"), context, tally);
  const priority = PRIORITIES[Number(cell("priority").replace(/^p/i, "")) - 1];
  const leftovers: [string, string][] = [
    ["Date", planned ? "" : cell("date")],
    ["Deadline", deadline ? "" : cell("deadline")],
    ["Priority", priority ? "" : cell("priority")],
    ["Duration", Number(cell("duration")) ? `${cell("duration")} ${cell("durationunit")}` : ""],
    ["Responsible", cell("responsible").replace(/ \(\d+\)$/, "")],
  ];
  return {
    title: content.replace(LABEL, "").trim() || content,
    notes: cell("description"),
    tags: Array.from(content.matchAll(LABEL), ([, label = ""]) => label),
    priority,
    ...(planned ?? deadline),
    leftovers: leftovers.filter(([, value]) => value !== ""),
    fingerprint: JSON.stringify(["content", "description", "date"].map(cell)),
  };
}

function scheduleOf(
  text: string,
  language: string,
  context: DateContext,
  tally: Tally,
): Pick<ImportedTask, "due" | "repeat"> | undefined {
  if (text === "") return undefined;
  const fixed = readFixedDate(text, context);
  if (fixed) return { due: partsOf(fixed).zone === null ? context.here.zone.dateAt(partsOf(fixed)) : fixed };
  // The same letters can mean another day in another language.
  if (!/^(en\b|$)/i.test(language) || readWrittenDate(text, context.dateOrder)) return undefined;
  const due = readRelativeDate(text, context);
  if (!due) return readRepeat(text, context);
  tally.add("relativeDates");
  return { due };
}

/** An IANA name, or an offset such as `GMT -3:00`. */
function zoneNamed(name: string): Zone | undefined {
  const [, sign, hours, minutes = 0] = /^(?:GMT|UTC) ?([+-])(\d\d?)(?::(\d\d))?$/i.exec(name) ?? [];
  if (!sign) return /^[A-Za-z]/.test(name) ? Zone.named(name) : undefined;
  const offset = Number(hours) * HOUR + Number(minutes) * MINUTE;
  // The Etc zones have whole hours only, and count westwards.
  return offset % HOUR === 0 ? Zone.named(`Etc/GMT${sign === "-" ? "+" : "-"}${offset / HOUR}`) : undefined;
}

/** "Today" in a backup is the day in the name of its ZIP. */
function timeOfBackup(fileName: string, { now, zone }: Here): number {
  const [, day = ""] = /(\d{4}-\d\d-\d\d)[^/]{0,255}\.zip\//i.exec(fileName) ?? [];
  return isTaskDate(day) ? zone.instantAt({ day, time: "12:00" }) : now;
}

/** The file's name, less the project's id and the number that a browser gives a second download. */
function projectName(fileName: string): string {
  const name = fileName.split(/[/\\]/).at(-1) ?? "";
  return name
    .replace(/\.\w{1,4}$/, "")
    .replace(/ \(\d\d?\)$/, "")
    .replace(/ ?\[\w+\]$/, "");
}

/** Turns an attachment, which is JSON at the end of a note, into a Markdown link. */
function withLink(text: string): string {
  const start = text.endsWith("]]") ? text.lastIndexOf("[[file") : -1;
  if (start < 0) return text;
  try {
    const file = JSON.parse(text.slice(start + "[[file".length, -2)) as Partial<Record<string, string>>;
    const url = file.file_url ?? file.url;
    return url ? `${text.slice(0, start)}[${file.file_name ?? file.title ?? url}](${url})` : text;
  } catch {
    return text;
  }
}
