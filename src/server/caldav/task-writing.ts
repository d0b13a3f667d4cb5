import type { Id } from "../../domain/model/id.ts";
import { mayEdit } from "../../domain/model/list.ts";
import { rankAt } from "../../domain/model/rank.ts";
import type { Task } from "../../domain/model/task.ts";
import type { Todo } from "../../formats/icalendar/todo.ts";
import { editing, type Editor } from "./editor.ts";
import { stop, stopFor } from "./failures.ts";
import { calendarAt, type Calendar } from "./home.ts";
import { idFor, nameOf, uidOf } from "./names.ts";
import { encoded, href } from "./paths.ts";
import { UNTITLED } from "./printer.ts";
import { calendarBody, checkConditions, type TaskRequest } from "./request.ts";
import { Resources, type TaskResource } from "./resources.ts";
import { revise } from "./revising.ts";
import { readSent, readTask } from "./sent-task.ts";
import { CALDAV } from "./xml.ts";

/** The answer has no ETag, since the task is not served in the very bytes that were sent (RFC 4791, 5.3.4). */
export async function putTask(request: TaskRequest): Promise<Response> {
  const text = await calendarBody(request.http);
  const { name } = request.target;
  const sent = readSent(text, name);

  const isNew = await editing(request, async (editor) => {
    const { calendar, resource } = await writable(editor, request);
    checkConditions(request.http, resource?.etag);
    const current = resource ?? (await movedAway(editor, calendar, sent.todo.uid));
    const before = current && readTask(current.text).todo;
    if (before && sent.todo.uid && sent.todo.uid !== before.uid) stopForUid(calendar, name);
    const id = current?.task.id ?? (await makeTask(editor, calendar, name, sent.todo));
    await revise(editor, {
      id,
      name,
      before,
      sent,
      writtenIn: calendar.list.id,
      isFromTasksOrg: /^PRODID:.*tasks\.org/im.test(text),
    });
    return !current;
  });
  return new Response(null, { status: isNew ? 201 : 204 });
}

export async function deleteTask(request: TaskRequest): Promise<Response> {
  await editing(request, async (editor) => {
    const { task, etag } = (await writable(editor, request)).resource ?? stopFor("notFound");
    checkConditions(request.http, etag);
    await editor.apply({ name: "trash", args: { ids: [task.id] } });
  });
  return new Response(null, { status: 204 });
}

async function writable(
  editor: Editor,
  { target, user }: TaskRequest,
): Promise<{ calendar: Calendar; resource?: TaskResource }> {
  const calendar = calendarAt(editor.calendars, target.list);
  if (!mayEdit(calendar.list, user.id)) stopFor("readOnly");
  return { calendar, resource: await resourceIn(editor, calendar.list.id, target.name) };
}

function resourceIn(
  { writer, request }: Editor,
  listId: Id,
  name: string,
): Promise<TaskResource | undefined> {
  return new Resources(writer.tables.spaces, listId, request.printer).one(name);
}

/** A client that has not heard of a move in the app writes to the old address. That is an edit, not a new task. */
async function movedAway(editor: Editor, { list }: Calendar, uid: string): Promise<TaskResource | undefined> {
  if (editor.request.http.headers.has("if-none-match")) return undefined;
  const task = (await editor.tasksWith(uid)).find(
    ({ listId, deletedAt, caldav, history }) =>
      deletedAt === null &&
      listId !== list.id &&
      listId !== caldav?.writtenIn &&
      history.some(({ field, from }) => field === "listId" && from === list.id),
  );
  return task && resourceIn(editor, task.listId, nameOf(task));
}

/** Clients move a task by deleting it and writing it anew, so one in the trash comes back, with its comments. */
async function makeTask(editor: Editor, calendar: Calendar, name: string, todo: Todo): Promise<Id> {
  const listId = calendar.list.id;
  const known = await editor.tasksWith(todo.uid);
  const rival = known.find((task) => task.listId === listId && task.deletedAt === null);
  if (rival) stopForUid(calendar, nameOf(rival));

  const trashed = known.find((task) => task.deletedAt !== null && nameOf(task) === name);
  const id = trashed?.id ?? idFor(name, editor.request.env.newId());
  if (trashed) await bringBack(editor, trashed, listId);
  else {
    const args = { id, listId, title: UNTITLED, rank: rankAt(editor.now), ...contentOf(todo) };
    await editor.apply({ name: "addTask", args }, todo.createdAt ?? editor.now);
  }
  await adoptChildren(editor, { id, listId }, trashed ? uidOf(trashed) : todo.uid);
  return id;
}

function contentOf({ title, notes, priority, tags, start, due, repeat, reminders }: Todo): Partial<Task> {
  return { ...(title.trim() && { title }), notes, priority, tags, start, due, repeat, reminders };
}

async function bringBack(editor: Editor, { id, listId: from, rank }: Task, listId: Id): Promise<void> {
  await editor.apply({ name: "restore", args: { ids: [id] } });
  if (from !== listId)
    await editor.apply({ name: "moveTask", args: { id, listId, sectionId: null, parentId: null, rank } });
}

/** Links the subtasks that came before their parent. One that cannot go there stays at the top of the list. */
async function adoptChildren(
  editor: Editor,
  parent: Pick<Task, "id" | "listId">,
  uid: string,
): Promise<void> {
  for (const row of await editor.writer.tables.spaces.tasksByCalDav("awaitedUid", [uid])) {
    if (row.kind !== "task" || row.listId !== parent.listId || row.parentId !== null || !row.caldav) continue;
    const { id, listId, rank, caldav } = row;
    const args = { id, listId, rank, sectionId: null, parentId: parent.id };
    if (await editor.attempt({ name: "moveTask", args })) continue;
    const { awaitedUid, ...linked } = caldav;
    await editor.writer.annotate(await editor.task(id), { caldav: linked });
  }
}

function stopForUid({ path }: Calendar, name: string): never {
  stop(
    409,
    "A UID belongs to one file of a list, for good.",
    `${CALDAV}no-uid-conflict`,
    href(path + encoded(name)),
  );
}
