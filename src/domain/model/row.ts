import type { Comment } from "./comment.ts";
import type { Completion } from "./completion.ts";
import type { Filter } from "./filter.ts";
import type { Id } from "./id.ts";
import type { List, Role } from "./list.ts";
import type { Section } from "./section.ts";
import type { Settings } from "./settings.ts";
import type { Stamped } from "./stamped.ts";
import type { Task } from "./task.ts";

/** The unit of storage and sync. Ids are unique across all kinds. */
export type Row = (Task | Comment | List | Section | Completion | Filter | Settings) & Stamped;
export type Kind = Row["kind"];
export type RowOf<K extends Kind> = Extract<Row, { kind: K }>;

/** A row appearing, changing or going for good. */
export interface Change {
  readonly id: Id;
  readonly before: Row | undefined;
  readonly after: Row | undefined;
}

/**
 * A space is what access is granted to and versions are counted in: a list, or one person's settings.
 * Its id is that of its root row. This reads fields, not kinds, so it holds for a newer server's kinds too.
 */
export function spaceOf(row: { readonly id: Id; readonly listId?: Id; readonly userId?: Id }): Id {
  return row.listId ?? row.userId ?? row.id;
}

/** The row that directly holds this one. The root of a space has none. */
export function holderOf(row: Row): Id | null {
  if (row.kind === "task" && row.parentId !== null) return row.parentId;
  if (row.kind === "comment") return row.taskId;
  const space = spaceOf(row);
  return space === row.id ? null : space;
}

/** Who has which role in the space that this row is the root of. */
export function membersOf(root: Row): Readonly<Record<Id, Role>> {
  if (root.kind === "list") return root.members;
  return root.kind === "settings" ? { [root.id]: "owner" } : {};
}

/** All that a mutation may read. */
export interface RowSource {
  /** True on the server. A device holds no settings but its own person's. */
  readonly holdsEveryone?: boolean;
  get(id: Id): Row | undefined;
  heldBy(id: Id): Iterable<Row>;
  /** Whether a row with this id has left some space. Only the server keeps such marks. */
  hasMark?(id: Id): boolean;
}

export function find<K extends Kind>(rows: Pick<RowSource, "get">, kind: K, id: Id): RowOf<K> | undefined {
  const row = rows.get(id);
  return row?.kind === kind ? (row as RowOf<K>) : undefined;
}

/** Folds a run of changes into one a row, from its first state to its last. */
export function netChanges(changes: Iterable<Change>): Change[] {
  const byId = new Map<Id, Change>();
  for (const change of changes) {
    const earlier = byId.get(change.id);
    byId.set(change.id, earlier ? { ...earlier, after: change.after } : change);
  }
  return [...byId.values()].filter(({ before, after }) => before !== after);
}
