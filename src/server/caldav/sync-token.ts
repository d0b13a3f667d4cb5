import type { Space, SpaceTable } from "../storage/store.ts";
import { cursorAt, hasExpired, readCursor, type Bookmark } from "../sync/cursor.ts";

/** A token is a device's cursor, made into the URI that RFC 6578 asks for. */
const PREFIX = "urn:tickmark:sync:";

export function tokenAt(bookmark: Bookmark, space: Space): string {
  return PREFIX + cursorAt(bookmark, space);
}

export function latestToken(space: Space): string {
  return tokenAt({ position: space.version, since: space.version }, space);
}

/** Nothing for a token of another list, from before a restore, or older than the deletion marks. */
export async function readToken(
  spaces: SpaceTable,
  space: Space,
  token: string,
): Promise<Bookmark | undefined> {
  if (!token.startsWith(PREFIX)) return undefined;
  const bookmark = await readCursor(spaces, space.id, token.slice(PREFIX.length), space);
  return bookmark && !hasExpired(bookmark, space) ? bookmark : undefined;
}
