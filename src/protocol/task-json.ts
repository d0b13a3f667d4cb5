import type { Color, List } from "../domain/model/list.ts";
import { find, type RowSource } from "../domain/model/row.ts";
import type { Priority, Reminder, Task } from "../domain/model/task.ts";

// Other people's scripts read these shapes. A field may be added, but never renamed or removed.

export interface TaskJson {
  readonly id: string;
  readonly listId: string;
  readonly sectionId: string | null;
  readonly parentId: string | null;
  readonly title: string;
  readonly notes: string;
  readonly priority: Priority;
  readonly tags: readonly string[];
  readonly start: string | null;
  /** `2027-01-01`, `2027-01-01T09:00` or `2027-01-01T09:00[Europe/Berlin]`, and so is `start`. */
  readonly due: string | null;
  readonly repeat: { readonly rule: string; readonly from: "due" | "completion" } | null;
  readonly reminders: readonly Reminder[];
  readonly assigneeId: string | null;
  readonly completedAt: string | null;
  readonly createdAt: string;
  readonly updatedAt: string;
}

export interface ListJson {
  readonly id: string;
  readonly name: string;
  readonly color: Color;
  readonly isInbox: boolean;
  readonly archived: boolean;
}

/** `rows` tells whether the task's section is still there. */
export function taskJson(task: Task, rows: Pick<RowSource, "get">): TaskJson {
  const section = task.sectionId === null ? undefined : find(rows, "section", task.sectionId);
  return {
    id: task.id,
    listId: task.listId,
    sectionId: section?.deletedAt === null ? section.id : null,
    parentId: task.parentId,
    title: task.title,
    notes: task.notes,
    priority: task.priority,
    tags: [...task.tags],
    start: task.start,
    due: task.due,
    repeat: task.repeat && { rule: task.repeat.rule, from: task.repeat.from },
    reminders: task.reminders.map((reminder) => ("at" in reminder ? { at: reminder.at } : { ...reminder })),
    assigneeId: task.assigneeId,
    completedAt: task.completedAt,
    createdAt: task.createdAt,
    updatedAt: task.updatedAt,
  };
}

export function listJson({ id, name, color, isInbox, archivedAt }: List): ListJson {
  return { id, name, color, isInbox, archived: archivedAt !== null };
}
