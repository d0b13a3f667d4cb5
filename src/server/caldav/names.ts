import { hash } from "node:crypto";
import type { Id } from "../../domain/model/id.ts";
import type { Task } from "../../domain/model/task.ts";

export const plainName = (id: Id): string => `${id}.ics`;
export const nameOf = (task: Task): string => task.caldav?.name ?? plainName(task.id);
export const uidOf = (task: Task): string => task.caldav?.uid ?? task.id;

const RANDOM_LENGTH = 20;
const FROM_CLIENT = new RegExp(`^dav-([\\w-]*)-[\\da-f]{${RANDOM_LENGTH}}$`);

/** A purged task leaves only its id behind, yet clients must be told its name. So the id holds that, if it can. */
export function idFor(name: string, unique: Id): Id {
  const stem = /^([\w-]{1,70})\.ics$/.exec(name)?.[1] ?? "";
  return `dav-${stem}-${hash("sha256", unique, "hex").slice(0, RANDOM_LENGTH)}`;
}

/** The name that a purged task had, unless its id could not hold it. */
export function nameInId(id: Id): string | undefined {
  const stem = FROM_CLIENT.exec(id)?.[1];
  return stem === "" ? undefined : plainName(stem ?? id);
}
