import type { Command } from "commander";
import type { Id } from "../../domain/model/id.ts";
import type { Rows } from "../../domain/model/row-set.ts";
import { find } from "../../domain/model/row.ts";
import type { Reminder, Task } from "../../domain/model/task.ts";
import { commentsOn } from "../../domain/queries/comments.ts";
import { subtasks } from "../../domain/queries/lists.ts";
import { taskJson } from "../../protocol/task-json.ts";
import type { Context } from "../context.ts";
import { examples } from "../help.ts";
import { endingsOf, liveTaskWithId, shortId } from "../tasks/short-ids.ts";
import { dateWords, tagWords, wallWords } from "../tasks/words.ts";
import { counted } from "../text/counted.ts";
import { facts } from "../text/facts.ts";
import { oneLine } from "../text/harmless.ts";
import type { Line } from "../text/styles.ts";

export function register(program: Command, context: Context): void {
  program
    .command("show <id>")
    .description("show all about a task")
    .addHelpText("after", examples("show 8a6f4b10", "show 8a6f4b10 --json"))
    .action((id: string) =>
      context.withTasks(async (book) => {
        const rows = await book.read({ endings: endingsOf([id]) });
        const task = liveTaskWithId(rows, id);
        if (context.wantsJson()) context.terminal.printJson(taskJson(task, rows));
        else context.terminal.printAll(describe(task, rows, book.userId, context));
      }),
    );
}

function describe(task: Task, rows: Rows, userId: Id, context: Context): Line[] {
  const { zone } = context.here();
  const list = find(rows, "list", task.listId);
  const parent = find(rows, "task", task.parentId ?? "");
  const when = (instant: string): string => wallWords(zone.wallAt(Date.parse(instant))).slice(0, 16);
  const who = (id: Id): string => (id === userId ? "you" : (list?.names[id] ?? "a former member"));
  const reminderWords = (reminder: Reminder): string =>
    "at" in reminder ? when(reminder.at) : `${counted(reminder.minutesBefore, "minute")} before`;
  const part = (heading: string, lines: readonly string[]): Line[] =>
    lines.length === 0
      ? []
      : ["", [{ text: heading, style: "bold" }], ...lines.map((text) => text.replace(/^(?=.)/gm, "  "))];

  return [
    [{ text: oneLine(task.title), style: "bold" }],
    ...facts([
      ["ID", task.id],
      ["List", list?.name],
      ["Section", find(rows, "section", taskJson(task, rows).sectionId ?? "")?.name],
      ["Part of", parent && `${shortId(parent.id)} ${parent.title}`],
      ["Priority", task.priority === "none" ? null : task.priority],
      ["Tags", tagWords(task)],
      ["Start", task.start && dateWords(task.start, context)],
      ["Due", task.due && dateWords(task.due, context)],
      ["Repeat", task.repeat && task.repeat.rule + (task.repeat.from === "due" ? "" : ", from completion")],
      ["Reminders", task.reminders.map(reminderWords).join(", ")],
      ["Assigned to", task.assigneeId && who(task.assigneeId)],
      ["Added", when(task.createdAt)],
      ["Completed", task.completedAt && when(task.completedAt)],
    ]),
    ...part("Notes", task.notes === "" ? [] : [task.notes]),
    ...part(
      "Subtasks",
      subtasks(task.id)
        .run(rows)
        .map(({ id, title, completedAt }) => `${shortId(id)} [${completedAt ? "x" : " "}] ${oneLine(title)}`),
    ),
    ...part(
      "Comments",
      commentsOn(task.id)
        .run(rows)
        .map(({ createdAt, authorId, text }) => `${when(createdAt)}, ${who(authorId)}: ${text}`),
    ),
  ];
}
