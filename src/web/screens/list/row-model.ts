import { computed, type ReadonlySignal } from "@preact/signals-core";
import { isOverdue } from "../../../domain/dates/due.ts";
import { mayEdit, type List } from "../../../domain/model/list.ts";
import type { Task } from "../../../domain/model/task.ts";
import { commentsOn } from "../../../domain/queries/comments.ts";
import { subtasks } from "../../../domain/queries/lists.ts";
import { rowById } from "../../../domain/queries/query.ts";
import { nameOf } from "../../scope/people.ts";
import type { Scope } from "../../scope/scope.ts";
import { describeRepeat } from "../repeat/repeat-words.ts";

/** What the page around a row already says, and the row need not repeat. */
export interface Said {
  readonly list: boolean;
  readonly parent: boolean;
  readonly day: string | undefined;
}

export interface RowFacts {
  readonly due:
    | { readonly text: string; readonly tone: "overdue" | "today" | "later"; readonly isTimeOnly: boolean }
    | undefined;
  readonly start: string | undefined;
  readonly repeat: string | undefined;
  readonly progress: { readonly done: number; readonly total: number } | undefined;
  readonly comments: number;
  readonly assignee: string | undefined;
  readonly mayEdit: boolean;
  readonly parent: string | undefined;
  readonly list: List | undefined;
}

/** The small print of one row. */
export function factsOf(scope: Scope, task: Task, said: Said): ReadonlySignal<RowFacts> {
  const { repository, calendar, now, catalog, text } = scope;
  const comments = repository.observe(commentsOn(task.id));
  const list = computed(() => catalog.lists.value.find(({ id }) => id === task.listId));
  const below = repository.observe(subtasks(task.id));
  const parent =
    task.parentId === null || said.parent ? undefined : repository.observe(rowById("task", task.parentId));

  function dueOf(): RowFacts["due"] {
    if (task.due === null) return undefined;
    const wall = calendar.value.zone.wallOf(task.due);
    const isOpen = task.completedAt === null;
    const tone =
      isOpen && isOverdue(wall, now.value)
        ? "overdue"
        : isOpen && wall.day === now.value.day
          ? "today"
          : "later";
    if (wall.day !== said.day) return { text: calendar.value.wall(wall), tone, isTimeOnly: false };
    return wall.time === null ? undefined : { text: calendar.value.time(wall.time), tone, isTimeOnly: true };
  }

  return computed(() => ({
    due: dueOf(),
    start:
      task.start && calendar.value.zone.wallOf(task.start).day > calendar.value.today
        ? text.row.starts(calendar.value.date(task.start))
        : undefined,
    repeat: task.repeat ? describeRepeat(task.repeat, calendar.value, text.repeats) : undefined,
    progress:
      below.value.length > 0
        ? {
            done: below.value.filter(({ completedAt }) => completedAt !== null).length,
            total: below.value.length,
          }
        : undefined,
    parent: parent?.value?.title,
    list: said.list ? undefined : list.value,
    comments: comments.value.length,
    assignee: task.assigneeId === null ? undefined : nameOf(scope, task.assigneeId),
    mayEdit: mayEdit(list.value, scope.userId),
  }));
}
