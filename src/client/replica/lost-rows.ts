import type { Id } from "../../domain/model/id.ts";
import { mayEdit } from "../../domain/model/list.ts";
import { find, spaceOf, type Kind, type Row } from "../../domain/model/row.ts";
import { isAhead } from "../../domain/model/stamps.ts";
import { ancestorsOf } from "../../domain/model/tree.ts";

/** Each kind comes after those that it needs. A kind that this device does not know cannot be given back. */
const ORDER: readonly Kind[] = ["settings", "filter", "list", "section", "task", "comment", "completion"];

/**
 * What a restored server has lost and this person can give back, in the order to give it in.
 * `held` is what the device had before it reloaded, and `reloaded` is what the server has now.
 */
export function lostRows(held: ReadonlyMap<Id, Row>, reloaded: ReadonlyMap<Id, Row>, userId: Id): Row[] {
  const mayGive = (row: Row): boolean => {
    // The role itself may be what was lost, so either copy of the list will do.
    const lists = [held, reloaded].map((rows) => find(rows, "list", spaceOf(row)));
    const isOwner = lists.some((list) => list?.members[userId] === "owner");
    if (row.kind === "list") return isOwner;
    if (row.kind === "comment" && row.authorId !== userId) return isOwner && reloaded.has(row.id);
    // In another's list that is out of reach there is nothing to compare with, and all would be refused.
    if (!isOwner && !reloaded.has(spaceOf(row)) && !isWorkOf(userId, row)) return false;
    return spaceOf(row) === userId || lists.some((list) => mayEdit(list, userId));
  };
  const isLost = (row: Row): boolean => {
    const theirs = reloaded.get(row.id);
    return !theirs || isAhead(row, theirs);
  };
  return [...held.values()]
    .filter((row) => ORDER.includes(row.kind) && isLost(row) && mayGive(row))
    .map((row) => ({ row, depth: row.kind === "task" ? ancestorsOf(held, row).length : 0 }))
    .sort((a, b) => ORDER.indexOf(a.row.kind) - ORDER.indexOf(b.row.kind) || a.depth - b.depth)
    .map(({ row }) => row);
}

function isWorkOf(userId: Id, row: Row): boolean {
  if (row.kind === "task") return row.createdBy === userId || row.history.some(({ by }) => by === userId);
  return row.kind === "comment" && row.authorId === userId;
}
