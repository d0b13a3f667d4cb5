import type { Id } from "../model/id.ts";
import { newList, type Color, type ListContent } from "../model/list.ts";
import { rankAt, type Rank } from "../model/rank.ts";
import type { Verdict } from "./refusal.ts";
import type { Workspace } from "./workspace.ts";

export interface AddList {
  readonly id: Id;
  readonly name: string;
  readonly color?: Color;
}

export function addList(work: Workspace, { id, name, color }: AddList): Verdict {
  const list = newList(id, name.trim(), work.actorId, work.at);
  return work.add({ ...list, color: color ?? list.color });
}

export function editList(
  work: Workspace,
  { id, set }: { readonly id: Id; readonly set: Partial<ListContent> },
): Verdict {
  return work.update("list", id, withTidyName(set));
}

export interface AddSection {
  readonly id: Id;
  readonly listId: Id;
  readonly name: string;
}

export function addSection(work: Workspace, { id, listId, name }: AddSection): Verdict {
  if (!work.find("list", listId)) return "notFound";
  return work.add({ kind: "section", id, listId, name: name.trim(), rank: rankAt(work.at), deletedAt: null });
}

export interface EditSection {
  readonly id: Id;
  readonly set: { readonly name?: string; readonly rank?: Rank };
}

export function editSection(work: Workspace, { id, set }: EditSection): Verdict {
  return work.update("section", id, withTidyName(set));
}

export function withTidyName<Fields extends { readonly name?: string }>(set: Fields): Fields {
  return set.name === undefined ? set : { ...set, name: set.name.trim() };
}
