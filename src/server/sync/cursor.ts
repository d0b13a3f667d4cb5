import type { Space, SpaceTable } from "../storage/store.ts";

/** Says how far a device has read, and names the latest commit at the time, as proof of which history that was. */
export function cursorAt(position: number, { version, stamp }: Space): string {
  return `${position}.${version}.${stamp}`;
}

/** The version that a cursor stands at, or nothing if it belongs to a history that this database never had. */
export async function positionOf(
  cursor: string,
  space: Space,
  spaces: SpaceTable,
): Promise<number | undefined> {
  const [, position, version, stamp] = /^(\d{1,15})\.(\d{1,15})\.([\w-]+)$/.exec(cursor) ?? [];
  if (stamp === undefined || Number(position) > Number(version)) return undefined;
  const known =
    Number(version) === space.version ? space.stamp : await spaces.stampAt(space.id, Number(version));
  return known === stamp ? Number(position) : undefined;
}
