import { homeListOf, type Comment } from "../model/comment.ts";
import type { List } from "../model/list.ts";
import { membersOf, type Row, type RowOf } from "../model/row.ts";
import {
  continuesNotes,
  hasOtherNotes,
  isAhead,
  joinTrails,
  laterParts,
  PLAIN_PARTS,
  stampOf,
} from "../model/stamps.ts";
import type { Task } from "../model/task.ts";
import { subtasksOf } from "../model/tree.ts";
import { pick } from "../values.ts";
import { mergeNotes } from "./merge-notes.ts";
import { placeTask } from "./placing.ts";
import type { Verdict } from "./refusal.ts";
import type { Workspace } from "./workspace.ts";

export interface GiveBack {
  /** The row as a server once confirmed it, with its stamps. */
  readonly row: Row;
}

/**
 * Returns to a restored server what it lost of one row: the row itself, or the parts that were edited later than
 * the server's. It can be repeated, by any number of devices in any order. Stamps are only a device's word, so
 * it does nothing that its actor could not do with ordinary edits, and nothing in another person's name.
 */
export function giveBack(work: Workspace, { row }: GiveBack): Verdict {
  const existing = work.get(row.id);
  if (existing && !work.find(row.kind, row.id)) return "notFound";
  if (existing ? !isAhead(row, existing) : work.wasRemoved(row.id)) return undefined;

  if (row.kind === "task") return giveBackTask(work, row, work.find("task", row.id));
  if (row.kind === "list") return giveBackList(work, row, work.find("list", row.id));
  if (row.kind === "comment") return giveBackComment(work, row, work.find("comment", row.id));
  if (existing) work.put(withLaterFields(existing, row));
  else if (hasHome(work, row)) work.put(row);
  else return "notFound";
  return undefined;
}

function hasHome(work: Workspace, row: RowOf<"section" | "completion" | "filter" | "settings">): boolean {
  if ("listId" in row) return !("userId" in row) && work.find("list", row.listId ?? "") !== undefined;
  return "userId" in row && row.userId === work.actorId;
}

function giveBackComment(work: Workspace, given: Comment, current: Comment | undefined): Verdict {
  if (current) {
    const isOwner = work.roleIn(homeListOf(current)) === "owner";
    if (current.authorId === work.actorId) work.put(withLaterFields(current, given));
    else if (isOwner) work.put(withLaterFields(current, given, ["deletedAt"]));
    return undefined;
  }
  const task = work.find("task", given.taskId);
  if (!task) return "notFound";
  return given.authorId === work.actorId ? work.add({ ...given, listId: task.listId }) : "authorOnly";
}

function giveBackList(work: Workspace, given: List, current: List | undefined): Verdict {
  if (membersOf(current ?? given)[work.actorId] !== "owner") return current ? "ownerOnly" : "notFound";
  const list = current ? withLaterFields(current, given) : { ...given, isInbox: false, names: {} };
  const changed = laterKeys("member:", given, list);
  const roles = [
    ...Object.entries(list.members).filter(([id]) => !changed.includes(id)),
    ...Object.entries(given.members).filter(([id]) => changed.includes(id)),
  ];
  const named = roles.flatMap(([id, role]) => {
    const name = work.nameOf(id, given.names[id] ?? "");
    return name === undefined ? [] : { id, role, name };
  });
  const hasOneOwner = named.filter(({ role }) => role === "owner").length === 1;
  if (!hasOneOwner) return current ? void work.put(list) : "ownerStays";

  const names = named.length > 1 ? Object.fromEntries(named.map(({ id, name }) => [id, name])) : {};
  work.put({
    ...withStamps(
      list,
      given,
      changed.map((id) => `member:${id}`),
    ),
    members: Object.fromEntries(named.map(({ id, role }) => [id, role])),
    names: { ...list.names, ...names },
  });
  return undefined;
}

function giveBackTask(work: Workspace, given: Task, current: Task | undefined): Verdict {
  const task = current
    ? withLaterNotes(withLaterTags(withLaterFields(current, given), given), given)
    : asMadeBy(work, given);

  // Giving back one task can shift others, which keep their stamps. So an equal stamp is enough to put one right.
  const isDue = (part: string): boolean => stampOf(given, part) >= stampOf(task, part);
  const isPlaced = isDue("place") && !placeTask(work, withStamps(task, given, ["place"]), given);
  const verdict = isPlaced ? undefined : placeTask(work, task, task);
  const placed = work.find("task", task.id);
  if (verdict || !placed) return verdict ?? "notFound";

  const { assigneeId } = given;
  const members = work.find("list", placed.listId)?.members ?? {};
  if (isDue("assigneeId") && (assigneeId === null || Object.hasOwn(members, assigneeId))) {
    work.put({ ...withStamps(placed, given, ["assigneeId"]), assigneeId });
  }
  // A subtask that the giver did not see go to the trash stays out of it.
  for (const subtask of placed.deletedAt === null ? [] : subtasksOf(work, task.id)) {
    if (subtask.deletedAt === null) work.put({ ...subtask, parentId: null });
  }
  return undefined;
}

/** A lost task, less what speaks for other people, and less the parts that depend on other rows. */
function asMadeBy({ actorId }: Workspace, given: Task): Task {
  const stamps = Object.entries(given.stamps ?? {}).filter(
    ([part]) => !["place", "assigneeId"].includes(part),
  );
  return {
    ...given,
    ...(given.stamps && { stamps: Object.fromEntries(stamps) }),
    parentId: null,
    assigneeId: null,
    tags: [...new Set(given.tags)],
    createdBy: actorId,
    history: given.history.filter(({ by }) => by === actorId),
  };
}

function withLaterFields<Held extends Row>(row: Held, given: Row, fields = PLAIN_PARTS[row.kind]): Held {
  const later = laterParts(given, row).filter((part) => fields.includes(part));
  return { ...withStamps(row, given, later), ...pick(given, later as (keyof Row)[]) };
}

function withLaterTags(task: Task, given: Task): Task {
  const changed = laterKeys("tag:", given, task);
  const kept = task.tags.filter((tag) => !changed.includes(tag) || given.tags.includes(tag));
  return {
    ...withStamps(
      task,
      given,
      changed.map((tag) => `tag:${tag}`),
    ),
    tags: [...new Set([...kept, ...given.tags.filter((tag) => changed.includes(tag))])],
  };
}

/** The text that two rival versions started from is gone, so the lines of both stay. */
function withLaterNotes(task: Task, given: Task): Task {
  if (!hasOtherNotes(given, task)) return task;
  return {
    ...task,
    notes: continuesNotes(given, task) ? given.notes : mergeNotes("", task.notes, given.notes),
    notesTrail: joinTrails(task.notesTrail, given.notesTrail),
  };
}

/** The tags, or the members, that came or went later in `given`. */
function laterKeys(prefix: string, given: Row, row: Row): string[] {
  return laterParts(given, row).flatMap((part) => (part.startsWith(prefix) ? part.slice(prefix.length) : []));
}

function withStamps<Held extends Row>(row: Held, given: Row, parts: readonly string[]): Held {
  const stamped = parts.filter((part) => stampOf(given, part) > 0);
  return stamped.length === 0
    ? row
    : { ...row, stamps: { ...row.stamps, ...pick(given.stamps ?? {}, stamped) } };
}
