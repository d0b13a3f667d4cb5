import type { Id } from "../../domain/model/id.ts";
import { byRank } from "../../domain/model/rank.ts";
import type { Rows } from "../../domain/model/row-set.ts";
import { find } from "../../domain/model/row.ts";
import { NO_PREFERENCES } from "../../domain/model/settings.ts";
import type { Task } from "../../domain/model/task.ts";
import { allFilters, allSections } from "../../domain/queries/lists.ts";
import { compareText, pick } from "../../domain/values.ts";
import { commentsOn, sectionOf, tasksIn } from "../contents.ts";
import { FORMAT, VERSION, type Exported } from "./schema.ts";

/** Everything in an account, the trash included. */
export function exportJson(rows: Rows, userId: Id): string {
  const lists = [...rows.all("list")].sort((a, b) => Number(b.isInbox) - Number(a.isInbox) || byRank(a, b));
  const sections = allSections().run(rows);
  const content: Exported = {
    format: FORMAT,
    version: VERSION,
    userId,
    preferences: pick(find(rows, "settings", userId) ?? NO_PREFERENCES, [
      "theme",
      "firstDay",
      "dateOrder",
      "hourCycle",
      "reminderHour",
    ]),
    lists: lists.map((list) => ({
      ...pick(list, ["id", "name", "color", "isInbox", "archivedAt", "deletedAt"]),
      sections: sections.filter(({ listId }) => listId === list.id).map(({ id, name }) => ({ id, name })),
    })),
    tasks: lists.flatMap(({ id }) => tasksIn(rows, id)).map((task) => taskOf(task, rows, userId)),
    filters: allFilters()
      .run(rows)
      .map(({ id, name, query }) => ({ id, name, query })),
    completions: [...rows.all("completion")]
      .filter(({ deletedAt }) => deletedAt === null)
      .sort((a, b) => compareText(a.at, b.at) || compareText(a.due ?? "", b.due ?? ""))
      .map(({ id, listId = null, at, due }) => ({ id, listId, at, due })),
  };
  return `${JSON.stringify(content, null, 2)}\n`;
}

function taskOf(task: Task, rows: Rows, userId: Id): Exported["tasks"][number] {
  const names = find(rows, "list", task.listId)?.names ?? {};
  return {
    ...pick(task, ["id", "listId"]),
    sectionId: sectionOf(rows, task)?.id ?? null,
    ...pick(task, ["parentId", "title", "notes", "priority"]),
    tags: [...task.tags],
    ...pick(task, ["start", "due", "repeat"]),
    reminders: [...task.reminders],
    ...pick(task, ["assigneeId", "completedAt", "createdAt", "updatedAt", "deletedAt"]),
    comments: commentsOn(rows, task.id).map(({ text, createdAt, authorId }) => ({
      text,
      createdAt,
      author: authorId === userId ? undefined : names[authorId],
    })),
  };
}
