import { byRank } from "../domain/model/rank.ts";
import type { Rows } from "../domain/model/row-set.ts";
import type { Task } from "../domain/model/task.ts";
import { forestOf, groupBy, outlineOf } from "../domain/queries/outline.ts";

/** The tasks outside the trash, list by list, each before its subtasks. One in the Inbox has no list's name. */
export function exportedTasks(rows: Rows): { task: Task; list: string | undefined }[] {
  const byList = groupBy(
    [...rows.all("task")].filter(({ deletedAt }) => deletedAt === null).sort(byRank),
    ({ listId }) => listId,
  );
  return [...rows.all("list")]
    .filter(({ deletedAt }) => deletedAt === null)
    .sort(byRank)
    .flatMap(({ id, name, isInbox }) =>
      outlineOf(forestOf(byList.get(id) ?? []), new Set()).map(({ task }) => ({
        task,
        list: isInbox ? undefined : name,
      })),
    );
}
