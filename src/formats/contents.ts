import type { Comment } from "../domain/model/comment.ts";
import type { Id } from "../domain/model/id.ts";
import { byRank } from "../domain/model/rank.ts";
import type { Rows } from "../domain/model/row-set.ts";
import { find } from "../domain/model/row.ts";
import type { Section } from "../domain/model/section.ts";
import type { Task } from "../domain/model/task.ts";
import { subtasksOf } from "../domain/model/tree.ts";
import { compareText } from "../domain/values.ts";

/** All the tasks that a list or a task holds, in their order, each followed by its subtasks. */
export function tasksIn(rows: Rows, holderId: Id): Task[] {
  return subtasksOf(rows, holderId)
    .sort(byRank)
    .flatMap((task) => [task, ...tasksIn(rows, task.id)]);
}

/** Oldest first. Ids settle no tie, because an import changes them. */
export function commentsOn(rows: Rows, taskId: Id): Comment[] {
  return [...rows.heldBy(taskId)]
    .filter((row) => row.kind === "comment")
    .filter(({ deletedAt }) => deletedAt === null)
    .sort((a, b) => compareText(a.createdAt, b.createdAt) || compareText(a.text, b.text));
}

export function sectionOf(rows: Rows, { sectionId }: Task): Section | undefined {
  const section = find(rows, "section", sectionId ?? "");
  return section?.deletedAt === null ? section : undefined;
}
