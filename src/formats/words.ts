import { LIMITS } from "../domain/limits.ts";
import { IMPORT_FORMATS, type ImportFormat, type Notice, type ReadProblem } from "./bundle.ts";
import { MAX_IMPORT_BYTES } from "./limits.ts";

export const FORMAT_NAMES: Readonly<Record<ImportFormat, string>> = {
  json: "Tickmark JSON",
  todoist: "Todoist",
  ticktick: "TickTick",
  "google-tasks": "Google Tasks",
  taskwarrior: "Taskwarrior",
  "tasks-org": "Tasks.org",
  ics: "iCalendar",
  todotxt: "todo.txt",
  csv: "CSV",
};

const LONGEST_QUOTE = 80;

/** Where the fault is, as far as that is known, and what it is. */
export function describeProblem(problem: ReadProblem): string {
  const { file, line, detail } = problem;
  const where = file ? [file, ...(line ? [`line ${line}`] : [])].join(", ") : line && `Line ${line}`;
  return `${where ? `${where}: ` : ""}${causeOf(problem)}${detail ? ` ${detail.replace(/\.$/, "")}.` : ""}`;
}

function causeOf({ code, field, value }: ReadProblem): string {
  const shown =
    value === undefined
      ? "The value"
      : `"${value.slice(0, LONGEST_QUOTE)}${value.length > LONGEST_QUOTE ? "…" : ""}"`;
  const subject = field ? `${shown} in ${field}` : shown;
  switch (code) {
    case "tooLarge":
      return `The file is larger than ${MAX_IMPORT_BYTES / 2 ** 20} MiB unpacked, which is the limit.`;
    case "empty":
      return "The file is empty.";
    case "unknownFormat":
      return `The file is in none of the formats that Tickmark reads: ${Object.values(FORMAT_NAMES).join(", ")}. Save a workbook as CSV first.`;
    case "wrongFormat": {
      const format = IMPORT_FORMATS.find((each) => each === value);
      return `The file is not in the ${format ? FORMAT_NAMES[format] : "chosen"} format.`;
    }
    case "badSyntax":
      return "The file cannot be read.";
    case "badValue":
      return `${subject} cannot be read.`;
    case "noTitleColumn":
      return 'No column holds the titles. Give one the header "Title".';
    case "newerVersion":
      return `A newer Tickmark wrote this file, in version ${value} of the format. Update Tickmark to import it.`;
    case "dateOrder":
      return `${subject} can be read day first or month first, and no other date in the file settles it.`;
  }
}

export function describeNotice({ code, count, subject }: Notice): string {
  const some = (noun: string): string => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
  switch (code) {
    case "keptInNotes":
      return `"${subject}" went into the notes of ${some("task")}.`;
    case "mergedIntoRepeat":
      return `Merged ${some("occurrence")} into repeating tasks.`;
    case "notTasks":
      return `Left out ${some("item")} with no task to import${subject ? `: ${subject === "#" ? "lines that begin with #" : subject}` : ""}.`;
    case "untitled":
      return `Gave a title to ${some("task")} that had none.`;
    case "longTitle":
      return `Continued ${some("long title")} in the notes.`;
    case "longNotes":
      return `Continued the long notes of ${some("task")} in comments.`;
    case "longName":
      return `Shortened ${some("name")} to ${LIMITS.nameLength} characters.`;
    case "parentMissing":
      return `Put ${some("subtask")} at the top level, for want of a parent.`;
    case "tooDeep":
      return `Moved ${some("subtask")} up, to stay within ${LIMITS.subtaskDepth} levels.`;
    case "inTrash":
      return `Put ${some("deleted task")} in the trash.`;
    case "relativeDates":
      return `Counted ${some("date")} such as "tomorrow" or "4 Jan" from today, or from the day of the backup.`;
    case "zoneAssumed":
      return `Read ${some("date")} with no time zone in ${subject ?? "yours"}.`;
    case "encodingAssumed":
      return `The file is not Unicode, and was read as ${subject}. If letters look wrong, save it as UTF-8.`;
    case "todoistOmissions":
      return "Todoist leaves completed tasks, archived projects and the start dates of repeats out of its files.";
  }
}
