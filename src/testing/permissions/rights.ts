import type { Id } from "../../domain/model/id.ts";
import { spaceOf, type Row } from "../../domain/model/row.ts";
import { same } from "../../domain/values.ts";
import type { MemoryData } from "../fakes/memory-tables.ts";
import { secretsIn, SHARED, type Actor } from "./world.ts";

// Each actor's rights, stated afresh and without the rules that are under test.

/** The id that tables give to whatever a mutation makes. */
export const NEW = "new";
/** An id of nothing. What an actor may not see has to be answered as this is. */
export const NOWHERE = "nowhere";

/** The world starts with no id of the server's making, so one is of what the actor has just added. */
function isOwnSpace(actor: Actor, id: Id): boolean {
  const own = [actor, `${actor}-inbox`, `${actor}-list`, NEW, NOWHERE];
  return actor !== "signedOut" && (own.includes(id) || id.startsWith("server-"));
}

export function maySee(actor: Actor, spaceId: Id): boolean {
  return spaceId === SHARED ? ["owner", "editor", "viewer"].includes(actor) : isOwnSpace(actor, spaceId);
}

export function rowsIn({ spaces }: Pick<MemoryData, "spaces">): Map<Id, Row> {
  const entries = spaces.flatMap((space) => [...space.entries.values()]);
  return new Map(entries.flatMap(({ id, row }) => (row ? [[id, row] as const] : [])));
}

/** What a reply gives away: others' texts, and anything of a password or a key. */
export function leaks(actor: Actor, text: string, { users, credentials, invitations }: MemoryData): string[] {
  const hashes = [
    ...users.map(({ passwordHash }) => passwordHash),
    ...[...credentials, ...invitations].map(({ hash }) => hash),
  ];
  return [
    ...secretsIn(text).filter((holder) => !maySee(actor, holder)),
    ...hashes.filter((hash) => text.includes(hash)),
  ];
}

/** The ids of all that changed and was not the actor's to change. */
export function trespasses(actor: Actor, before: MemoryData, after: MemoryData): Id[] {
  // The store never changes a space in place, so one that is on both sides is as it was.
  const rowsOnlyIn = (side: MemoryData, other: MemoryData): Map<Id, Row> =>
    rowsIn({ spaces: side.spaces.filter((space) => !other.spaces.includes(space)) });
  const [old, now] = [rowsOnlyIn(before, after), rowsOnlyIn(after, before)];
  // The administrator's one power over others' data is to remove them.
  const removed = before.users.filter(
    ({ id }) => actor === "admin" && !after.users.some((user) => user.id === id),
  );
  const wasRemoved = (id: Id): boolean =>
    removed.some((user) => id === user.id || id.startsWith(`${user.id}-`));
  const isInherited = (row: Row | undefined): boolean =>
    row?.kind === "list" && removed.some(({ id }) => id in row.members);

  const rows = [...new Set([...old.keys(), ...now.keys()])].filter((id) => {
    const [from, to] = [old.get(id), now.get(id)];
    return !same(from, to) && !mayChange(actor, from, to) && !(to && isInherited(from));
  });
  const accounts = [
    ...differing(before.users, after.users).filter(({ id }) => id !== actor),
    ...differing(before.credentials, after.credentials).filter(({ userId }) => userId !== actor),
    ...differing(before.invitations, after.invitations).filter(() => actor !== "admin"),
    ...after.users.filter(({ id, isAdmin }) => isAdmin !== (id === "admin")),
  ];
  const devices = differing(before.devices, after.devices).filter(({ userId }) => userId !== actor);
  return [...rows, ...accounts.map(({ id }) => id), ...devices.map(({ userId }) => userId)].filter(
    (id) => !wasRemoved(id),
  );
}

function mayChange(actor: Actor, from: Row | undefined, to: Row | undefined): boolean {
  if (from?.kind === "list" && to?.kind === "list" && from.id === SHARED && actor !== "owner") {
    const others = Object.entries(from.members).filter(([id]) => id !== actor);
    return same(to, { ...from, members: Object.fromEntries(others), stamps: to.stamps });
  }
  if (from?.kind === "comment" && to?.kind === "comment" && from.authorId !== actor) {
    if (from.text !== to.text || from.authorId !== to.authorId) return false;
    if (from.deletedAt !== to.deletedAt && actor !== "owner") return false;
  }
  return [from, to].every((row) => {
    if (!row) return true;
    if (spaceOf(row) !== SHARED) return isOwnSpace(actor, spaceOf(row));
    return actor === "owner" || (actor === "editor" && row.kind !== "list");
  });
}

/** The records that are on one side only, or differ between the two. */
function differing<Item>(before: readonly Item[], after: readonly Item[]): Item[] {
  const onlyIn = (some: readonly Item[], others: readonly Item[]): Item[] =>
    some.filter((item) => !others.includes(item) && !others.some((other) => same(item, other)));
  return [...onlyIn(before, after), ...onlyIn(after, before)];
}
