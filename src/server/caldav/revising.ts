import type { CalDavTask } from "../../domain/model/caldav.ts";
import type { Id } from "../../domain/model/id.ts";
import type { Task } from "../../domain/model/task.ts";
import type { EditTask } from "../../domain/mutations/editing.ts";
import { pick, same } from "../../domain/values.ts";
import type { Resource } from "../../formats/icalendar/read.ts";
import type { Todo } from "../../formats/icalendar/todo.ts";
import { Completions } from "./completions.ts";
import type { Editor } from "./editor.ts";
import { rankOf } from "./order.ts";
import { UNTITLED } from "./printer.ts";

export interface Revision {
  readonly id: Id;
  readonly name: string;
  readonly writtenIn: Id;
  /** The task as clients were served it, if they were. Only what differs from this is an edit. */
  readonly before: Todo | undefined;
  readonly sent: Resource;
  readonly isFromTasksOrg: boolean;
}

/** Brings a task in line with what a client sent, and leaves alone what a VTODO cannot say. */
export async function revise(editor: Editor, revision: Revision): Promise<void> {
  const { id, name, writtenIn, sent, isFromTasksOrg } = revision;
  const task = await editor.task(id);
  const before = revision.before ?? { ...task, uid: "", parentUid: null, order: null };
  const completions = new Completions(editor, task, revision.before === undefined);
  // A file of nothing but overrides says nothing of the task itself.
  const todo =
    revision.before && same(sent.todo, sent.overrides[0]?.todo)
      ? before
      : await completions.withoutOldNews(before, sent);

  await completions.takeOverrides(sent.overrides);
  if (sent.overrides.length === 0) await completions.takeMovedDates(before, todo, isFromTasksOrg);
  await editor.apply({ name: "editTask", args: { id, set: editsOf(task, before, todo) } });
  await retag(editor, id, before, todo);
  const awaitedUid = await place(editor, await editor.task(id), before, todo);
  await completions.takeStatus(before, todo);

  const extras = todo === before ? task.caldav?.extras : sent.extras;
  const caldav: CalDavTask = {
    name: task.caldav?.name ?? name,
    uid: task.caldav?.uid ?? (before.uid || todo.uid || id),
    writtenIn,
    ...(awaitedUid && { awaitedUid }),
    ...(todo.title.trim() === "" && { isUntitled: true }),
    ...(completions.dates.length > 0 && { completed: completions.dates }),
    ...(extras && Object.keys(extras).length > 0 && { extras }),
  };
  const after = await editor.task(id);
  if (after !== task || !same(caldav, task.caldav))
    await editor.writer.annotate(after, { caldav, updatedAt: editor.now });
}

function editsOf(task: Task, before: Todo, todo: Todo): EditTask["set"] {
  const differs = (field: keyof Todo): boolean => !same(before[field], todo[field]);
  const { repeat } = todo;
  return {
    ...pick(todo, (["notes", "priority", "start", "due", "reminders"] as const).filter(differs)),
    ...(differs("title") && { title: todo.title.trim() || UNTITLED }),
    ...(repeat?.rule !== before.repeat?.rule && {
      repeat: repeat && { rule: repeat.rule, from: task.repeat?.from ?? repeat.from },
    }),
  };
}

async function retag(editor: Editor, id: Id, before: Todo, { tags }: Todo): Promise<void> {
  const add = tags.filter((tag) => !before.tags.includes(tag));
  const remove = before.tags.filter((tag) => !tags.includes(tag));
  if (add.length + remove.length > 0)
    await editor.apply({ name: "tagTasks", args: { ids: [id], add, remove } });
}

/** Only a child says whose it is. Gives the UID of its parent, if that has yet to arrive. */
async function place(
  editor: Editor,
  task: Task,
  before: Todo,
  { parentUid, order }: Todo,
): Promise<string | null> {
  const { id, listId, sectionId } = task;
  const candidates =
    parentUid === null || parentUid === before.parentUid ? [] : await editor.tasksWith(parentUid);
  const parent = candidates.find((each) => each.listId === listId && each.deletedAt === null);
  const parentId = parentUid === before.parentUid ? task.parentId : (parent?.id ?? null);
  const rank = order === null || order === before.order ? task.rank : rankOf(order);
  if (parentId !== task.parentId || rank !== task.rank) {
    const refusal = await editor.attempt({
      name: "moveTask",
      args: { id, listId, sectionId, parentId, rank },
    });
    // A client that turns a family upside down sends it one task at a time, and may pass through a cycle.
    if (refusal)
      await editor.apply({
        name: "moveTask",
        args: { id, listId, sectionId, parentId: refusal === "cycle" ? null : parentId, rank },
      });
    if (refusal) return parentUid;
  }
  return parentId === null ? parentUid : null;
}
