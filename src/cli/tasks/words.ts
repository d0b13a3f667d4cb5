import { partsOf, type TaskDate } from "../../domain/dates/task-date.ts";
import type { WallTime } from "../../domain/dates/zone.ts";
import { find, type RowSource } from "../../domain/model/row.ts";
import type { Task } from "../../domain/model/task.ts";
import type { Context } from "../context.ts";
import { oneLine } from "../text/harmless.ts";
import { shortId } from "./short-ids.ts";

export function wallWords({ day, time }: WallTime): string {
  return time === null ? day : `${day} ${time}`;
}

export function tagWords({ tags }: Task): string {
  return tags.map((tag) => `@${tag}`).join(" ");
}

/** A task on one line, with enough of its fields to show how quick add read it. */
export function mention(task: Task, rows: Pick<RowSource, "get">, context: Context): string {
  const list = find(rows, "list", task.listId);
  const details = [
    task.due && `due ${dateWords(task.due, context)}`,
    task.repeat && "repeats",
    task.priority !== "none" && `${task.priority} priority`,
    list?.isInbox === false && `#${list.name}`,
    tagWords(task),
  ].filter(Boolean);
  return oneLine(`${shortId(task.id)} ${task.title}${details.length > 0 ? ` (${details.join(", ")})` : ""}`);
}

/** Time zone data takes long to load, and only a zoned date needs it. */
export function dateWords(date: TaskDate, context: Context): string {
  const parts = partsOf(date);
  return wallWords(parts.zone === null ? parts : context.here().zone.wallOf(date));
}
