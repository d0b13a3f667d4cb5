import type { Id } from "../model/id.ts";
import { newList, type Color } from "../model/list.ts";
import type { Verdict } from "./refusal.ts";
import type { Workspace } from "./workspace.ts";

export interface AddList {
  readonly id: Id;
  readonly name: string;
  readonly color?: Color;
}

export function addList(work: Workspace, { id, name, color }: AddList): Verdict {
  if (work.get(id)) return "idTaken";
  const list = newList(id, name.trim(), work.actorId, work.at);
  work.put({ ...list, color: color ?? list.color });
  return undefined;
}
