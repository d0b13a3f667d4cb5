import type { Instant } from "../clock.ts";
import type { CalDavList } from "./caldav.ts";
import type { Id } from "./id.ts";
import { rankAt, type Rank } from "./rank.ts";

export const COLORS = ["gray", "red", "orange", "yellow", "green", "teal", "blue", "purple", "pink"] as const;
export type Color = (typeof COLORS)[number];

export const ROLES = ["owner", "editor", "viewer"] as const;
export type Role = (typeof ROLES)[number];

export interface ListContent {
  readonly name: string;
  readonly color: Color;
  readonly rank: Rank;
  readonly archivedAt: Instant | null;
}

export interface List extends ListContent {
  readonly kind: "list";
  readonly id: Id;
  /** Everyone has exactly one Inbox, which stays as it was made. */
  readonly isInbox: boolean;
  /** Who may see the list, by user id. Permissions are read from here and nowhere else. */
  readonly members: Readonly<Record<Id, Role>>;
  /** The names of all who are or were members, once it has been shared. */
  readonly names: Readonly<Record<Id, string>>;
  readonly deletedAt: Instant | null;
  readonly caldav?: CalDavList;
}

/** Whether someone may change the tasks and sections of a list. */
export function mayEdit(list: List | undefined, userId: Id): boolean {
  const role = list?.members[userId];
  return role === "owner" || role === "editor";
}

export function newList(id: Id, name: string, ownerId: Id, at: Instant): List {
  return {
    kind: "list",
    id,
    name,
    color: "gray",
    rank: rankAt(at),
    isInbox: false,
    members: { [ownerId]: "owner" },
    names: {},
    archivedAt: null,
    deletedAt: null,
  };
}

export function isShared(list: List): boolean {
  return Object.keys(list.members).length > 1;
}

export function newInbox(id: Id, ownerId: Id, at: Instant): List {
  return { ...newList(id, "Inbox", ownerId, at), isInbox: true };
}
