import { instantAt } from "../domain/clock.ts";
import type { Here } from "../domain/dates/zone.ts";
import type { Id } from "../domain/model/id.ts";
import { rankAt } from "../domain/model/rank.ts";
import { find, type RowOf, type RowSource } from "../domain/model/row.ts";
import type { Task, TaskPlace } from "../domain/model/task.ts";
import type { Intent } from "../domain/mutations/mutation.ts";
import { fail, ok, type Result } from "../domain/result.ts";
import { setDue } from "../domain/use-cases/reschedule.ts";
import { same } from "../domain/values.ts";
import { invalid, refused, type Mistake } from "./input.ts";
import type { NewTask, TaskChanges } from "./task-input.ts";

// Turns the fields that a script sends into the intents that the app would have had.

type Lookup = Pick<RowSource, "get">;
type Place = Omit<TaskPlace, "rank">;

/** A row that is not in the trash, by itself or with its list. */
export function findLive<K extends "task" | "list" | "section" | "comment">(
  rows: Lookup,
  kind: K,
  id: Id,
): RowOf<K> | undefined {
  const row = find<"task" | "list" | "section" | "comment">(rows, kind, id);
  if (row?.deletedAt !== null) return undefined;
  const isHeld =
    row.kind === "list" ||
    (row.kind === "comment" ? findLive(rows, "task", row.taskId) : findLive(rows, "list", row.listId));
  return isHeld ? (row as RowOf<K>) : undefined;
}

export function adding(rows: Lookup, id: Id, fields: NewTask, inboxId: Id): Result<Intent[], Mistake> {
  const place = placeFor(rows, fields, { listId: inboxId, sectionId: null, parentId: null });
  return place.ok ? ok([{ name: "addTask", args: { ...given(fields), ...place.value, id } }]) : place;
}

export function changing(
  rows: Lookup,
  task: Task,
  changes: TaskChanges,
  here: Here,
): Result<Intent[], Mistake> {
  const { listId, sectionId, parentId, tags, repeat, ...content } = given(changes);
  const { id } = task;
  const from = { listId: task.listId, sectionId: task.sectionId, parentId: task.parentId };
  const place = placeFor(rows, { listId, sectionId, parentId }, from);
  if (!place.ok) return place;

  const intents: Intent[] = [];
  if (!same(place.value, from))
    intents.push({ name: "moveTask", args: { id, ...place.value, rank: rankAt(instantAt(here.now)) } });
  // Fields that are named come after this, and so win over what a new due date brings along.
  const isRescheduled = content.due !== undefined && content.due !== task.due;
  if (isRescheduled) intents.push(setDue(task, content.due ?? null, here.zone));
  // A repeat that is sent back as it was read keeps its anchor, which no script ever sees.
  const keepsRepeat =
    repeat === undefined ||
    (!isRescheduled && repeat?.rule === task.repeat?.rule && repeat?.from === task.repeat?.from);
  const set = keepsRepeat ? content : { ...content, repeat };
  intents.push({ name: "editTask", args: { id, set, ...("notes" in set && { baseNotes: task.notes }) } });
  if (tags) {
    const add = tags.filter((tag) => !task.tags.includes(tag));
    const remove = task.tags.filter((tag) => !tags.includes(tag));
    intents.push({ name: "tagTasks", args: { ids: [id], add, remove } });
  }
  return ok(intents);
}

/** The rules bend a place that does not fit, as an offline edit needs. A script is told instead. */
function placeFor(rows: Lookup, wanted: Partial<Place>, from: Place): Result<Place, Mistake> {
  const parent = wanted.parentId ? findLive(rows, "task", wanted.parentId) : null;
  if (parent === undefined) return fail(refused("notFound", "parentId"));
  const section = wanted.sectionId ? findLive(rows, "section", wanted.sectionId) : null;
  if (section === undefined) return fail(refused("notFound", "sectionId"));
  const listId = wanted.listId ?? parent?.listId ?? section?.listId ?? from.listId;
  if (!findLive(rows, "list", listId)) return fail(refused("notFound", "listId"));

  if (parent && parent.listId !== listId) return fail(invalid("parentId", "The parent is in another list"));
  if (parent && section) return fail(invalid("sectionId", "A subtask has no section of its own"));
  if (section && section.listId !== listId)
    return fail(invalid("sectionId", "The section is in another list"));
  if (parent || section) return ok({ listId, parentId: parent?.id ?? null, sectionId: section?.id ?? null });

  const stays = listId === from.listId;
  return ok({
    listId,
    parentId: stays && wanted.parentId === undefined ? from.parentId : null,
    sectionId: stays && wanted.sectionId === undefined ? from.sectionId : null,
  });
}

/** A field that is there but undefined must not overwrite anything. */
function given<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}
