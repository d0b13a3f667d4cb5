import type { PullReply, PullRequest, SpacePage } from "../../protocol/sync.ts";
import type { Space, SpaceTable, Store } from "../storage/store.ts";
import { cursorAt, hasExpired, readCursor } from "./cursor.ts";

/** A page ends at whichever of these it reaches first. */
export interface PageSize {
  rows: number;
  characters: number;
}

const PAGE_SIZE: Readonly<PageSize> = { rows: 5000, characters: 4_000_000 };
const ROWS_PER_QUERY = 250;

/** Reads one page of what a device lacks, all from one snapshot. */
export function pull(
  store: Store,
  request: PullRequest,
  size: Readonly<PageSize> = PAGE_SIZE,
): Promise<PullReply> {
  return store.read(async ({ spaces, devices }) => {
    const cursors = new Map(Object.entries(request.cursors));
    const room = { ...size };
    const pages: SpacePage[] = [];
    let remaining = 0;
    for (const space of await spaces.visibleTo(request.userId)) {
      const { page, position } = await readSpace(spaces, space, cursors.get(space.id), room);
      cursors.delete(space.id);
      remaining += space.version - position;
      if (page) pages.push(page);
    }
    const forgotten: string[] = [];
    for (const [id, cursor] of cursors) if (!(await readCursor(spaces, id, cursor))) forgotten.push(id);
    return {
      spaces: pages,
      lost: [...cursors.keys()],
      forgotten,
      remaining,
      lastSequence: await devices.lastSequence(request),
      lastAt: await devices.lastAt(request),
      refusals: await devices.refusalsAfter(request, request.settled),
    };
  });
}

/** Gives no page for a space in which the device gets no further. */
async function readSpace(
  spaces: SpaceTable,
  space: Space,
  cursor: string | undefined,
  room: PageSize,
): Promise<{ page?: SpacePage; position: number }> {
  const known = cursor === undefined ? undefined : await readCursor(spaces, space.id, cursor, space);
  const expired = known !== undefined && hasExpired(known, space);
  const from = expired ? undefined : known;
  const { position, rows, removed } = await readEntries(spaces, space, from?.position ?? 0, room);
  if (position === from?.position) return { position };
  // A space's root comes with its first page, so that every list can be shown while its tasks are on their way.
  if (!from && !rows.some(({ id }) => id === space.id)) rows.unshift(...(await spaces.rows([space.id])));
  const next = cursorAt({ position, since: from?.since ?? space.version }, space);
  const restarted = cursor !== undefined && known === undefined;
  return { position, page: { id: space.id, cursor: next, restarted, expired, rows, removed } };
}

/** Reads on from a position for as long as the page has room, and uses that room up. */
async function readEntries(
  spaces: SpaceTable,
  space: Space,
  from: number,
  room: PageSize,
): Promise<Pick<SpacePage, "rows" | "removed"> & { position: number }> {
  const read = { position: from, rows: [] as SpacePage["rows"], removed: [] as string[] };
  while (read.position < space.version && room.rows > 0 && room.characters > 0) {
    const entries = await spaces.entriesAfter(space.id, read.position, Math.min(room.rows, ROWS_PER_QUERY));
    if (entries.length === 0) read.position = space.version;
    for (const { id, row, version, size } of entries) {
      if (room.characters <= 0) break;
      if (row) read.rows.push(row);
      else read.removed.push(id);
      read.position = version;
      room.rows -= 1;
      room.characters -= size;
    }
  }
  return read;
}
