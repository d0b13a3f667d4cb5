import type { Rows } from "../../domain/model/row-set.ts";
import { find } from "../../domain/model/row.ts";
import type { Reminder, Task } from "../../domain/model/task.ts";
import { commentsOn, sectionOf } from "../contents.ts";
import { exportedTasks } from "../exported-tasks.ts";
import { COMMENT_SEPARATOR, guarded, quoted, writeTags } from "./cells.ts";

/** Without it, Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = "\uFEFF";

const COLUMNS: Readonly<Record<string, (task: Task, rows: Rows) => string | null | undefined>> = {
  Title: ({ title }) => title,
  Notes: ({ notes }) => notes,
  List: ({ listId }, rows) => find(rows, "list", listId)?.name,
  Section: (task, rows) => sectionOf(rows, task)?.name,
  Tags: ({ tags }) => writeTags(tags),
  Priority: ({ priority }) => priority,
  Start: ({ start }) => start,
  Due: ({ due }) => due,
  Repeat: ({ repeat }) => repeat?.rule,
  "Repeat From": ({ repeat }) => repeat?.from,
  Reminders: ({ reminders }) => reminders.map(writeReminder).join("; "),
  "Completed At": ({ completedAt }) => completedAt,
  "Created At": ({ createdAt }) => createdAt,
  Comments: ({ id }, rows) =>
    commentsOn(rows, id)
      .map(({ text }) => text)
      .join(COMMENT_SEPARATOR),
  ID: ({ id }) => id,
  "Parent ID": ({ parentId }) => parentId,
};

/** A row for each task that is not in the trash. */
export function exportCsv(rows: Rows): string {
  const records = exportedTasks(rows).map(({ task }) =>
    Object.values(COLUMNS).map((cellOf) => quoted(guarded(cellOf(task, rows) ?? ""))),
  );
  return (
    BYTE_ORDER_MARK + [Object.keys(COLUMNS), ...records].map((cells) => `${cells.join(",")}\r\n`).join("")
  );
}

function writeReminder(reminder: Reminder): string {
  return "at" in reminder ? reminder.at : `${reminder.minutesBefore} minutes before`;
}
