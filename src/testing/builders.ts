import { taskDate } from "../domain/dates/task-date.ts";
import type { Comment } from "../domain/model/comment.ts";
import type { Filter } from "../domain/model/filter.ts";
import type { NewId } from "../domain/model/id.ts";
import { newList, type List } from "../domain/model/list.ts";
import { rankAt } from "../domain/model/rank.ts";
import type { Section } from "../domain/model/section.ts";
import { BLANK_CONTENT, type Task } from "../domain/model/task.ts";

/** The person whom built rows belong to, and the list that built tasks are in, unless a test says otherwise. */
export const ME = "me";
export const INBOX = "inbox";
export const LONG_AGO = "2026-01-01T00:00:00.000Z";
/** For the store, which keeps its times in milliseconds. */
export const TIME = 1_797_843_600_000;

export type TaskFields = Partial<Omit<Task, "due" | "start">> & {
  due?: string | null;
  start?: string | null;
};

/** A valid task. A test names only the fields that matter to it. The id and the title default to each other. */
export function aTask({ due, start, ...fields }: TaskFields = {}): Task {
  return {
    kind: "task",
    ...BLANK_CONTENT,
    id: fields.title?.toLowerCase().replace(/\W+/g, "-") ?? "task",
    title: fields.id ?? "A task",
    listId: INBOX,
    sectionId: null,
    parentId: null,
    rank: rankAt(LONG_AGO),
    createdBy: ME,
    completedAt: null,
    createdAt: LONG_AGO,
    updatedAt: LONG_AGO,
    deletedAt: null,
    history: [],
    due: due ? taskDate(due) : null,
    start: start ? taskDate(start) : null,
    ...fields,
  };
}

export function aList(fields: Partial<List> = {}): List {
  const id = fields.id ?? "list";
  return { ...newList(id, id, ME, LONG_AGO), ...fields };
}

export function anInbox(fields: Partial<List> = {}): List {
  return aList({ id: INBOX, name: "Inbox", isInbox: true, ...fields });
}

export function aSection(fields: Partial<Section> = {}): Section {
  const id = fields.id ?? "section";
  return { kind: "section", id, listId: INBOX, name: id, rank: rankAt(LONG_AGO), deletedAt: null, ...fields };
}

export function aFilter(fields: Partial<Filter> = {}): Filter {
  const id = fields.id ?? "filter";
  return {
    kind: "filter",
    id,
    userId: ME,
    name: id,
    query: "milk",
    rank: rankAt(LONG_AGO),
    deletedAt: null,
    ...fields,
  };
}

export function aComment(fields: Partial<Comment> = {}): Comment {
  return {
    kind: "comment",
    id: "comment",
    listId: INBOX,
    taskId: "task",
    authorId: ME,
    text: "A comment",
    createdAt: LONG_AGO,
    deletedAt: null,
    ...fields,
  };
}

/** Ids that are the same on every run, and sort in the order that they were made in, as real ones do. */
export function countingIds(prefix = "id"): NewId {
  let count = 0;
  return () => `${prefix}-${String(++count).padStart(6, "0")}`;
}
