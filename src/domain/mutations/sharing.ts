import type { Id } from "../model/id.ts";
import type { List, Role } from "../model/list.ts";
import type { Verdict } from "./refusal.ts";
import type { Workspace } from "./workspace.ts";

export interface Membership {
  readonly id: Id;
  readonly userId: Id;
}

export interface ShareList extends Membership {
  /** The person's name, for the device to show until the server, which knows everyone, has answered. */
  readonly person: string;
  readonly role: Exclude<Role, "owner">;
}

/** Adds a member, or changes one's role. */
export function shareList(work: Workspace, { id, userId, person, role }: ShareList): Verdict {
  const list = work.find("list", id);
  if (!list) return "notFound";
  // Asked before the person is looked up, so that only someone who may share learns who exists.
  if (work.roleIn(id) !== "owner") return "ownerOnly";
  if (userId === work.actorId) return "ownerStays";
  const [name, ownName] = [work.nameOf(userId, person), work.nameOf(work.actorId, "")];
  if (name === undefined) return "noSuchPerson";
  work.put({
    ...list,
    members: { ...list.members, [userId]: role },
    names: { ...list.names, [work.actorId]: ownName ?? "", [userId]: name },
  });
  return undefined;
}

/** The owner removes a member, or a member leaves. Their name stays, for the history and comments that bear it. */
export function unshareList(work: Workspace, { id, userId }: Membership): Verdict {
  const list = work.find("list", id);
  // Someone who wants out of a list that they can no longer see has what they want.
  if (!list) return userId === work.actorId ? undefined : "notFound";
  if (list.members[userId] === "owner") return "ownerStays";
  work.put(withoutMember(list, userId));
  return undefined;
}

/** Makes a member the owner. The former owner stays, as an editor. */
export function handOverList(work: Workspace, { id, userId }: Membership): Verdict {
  const list = work.find("list", id);
  if (!list) return "notFound";
  if (work.roleIn(id) !== "owner") return "ownerOnly";
  if (!Object.hasOwn(list.members, userId)) return "notMember";
  work.put({ ...list, members: { ...list.members, [work.actorId]: "editor", [userId]: "owner" } });
  return undefined;
}

export function withoutMember(list: List, userId: Id): List {
  return {
    ...list,
    members: Object.fromEntries(Object.entries(list.members).filter(([id]) => id !== userId)),
  };
}
