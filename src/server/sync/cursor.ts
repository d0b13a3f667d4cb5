import type { Id } from "../../domain/model/id.ts";
import type { Space, SpaceTable } from "../storage/store.ts";

/** How far a device has read in a space. */
export interface Bookmark {
  readonly position: number;
  /** The space's version when the device began to read it. It holds no row that was gone by then. */
  readonly since: number;
}

/** A cursor also names the latest commit at the time, as proof of which history that was. */
export function cursorAt({ position, since }: Bookmark, { version, stamp }: Space): string {
  return `${position}.${since}.${version}.${stamp}`;
}

/** Gives nothing for a cursor from a history that this database never had. `space` only saves a query. */
export async function readCursor(
  spaces: SpaceTable,
  spaceId: Id,
  cursor: string,
  space?: Space,
): Promise<Bookmark | undefined> {
  const [, position, since, version, stamp] =
    /^(\d{1,15})\.(\d{1,15})\.(\d{1,15})\.([\w-]+)$/.exec(cursor) ?? [];
  if (stamp === undefined || Number(position) > Number(version)) return undefined;
  const known =
    Number(version) === space?.version ? space.stamp : await spaces.stampAt(spaceId, Number(version));
  return known === stamp ? { position: Number(position), since: Number(since) } : undefined;
}

/** Whether a deletion mark that the device still needs has expired. */
export function hasExpired({ position, since }: Bookmark, { horizon }: Space): boolean {
  return Math.max(position, since) < horizon;
}
