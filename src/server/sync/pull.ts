import type { PullReply, PullRequest, SpacePage } from "../../protocol/sync.ts";
import type { Space, SpaceTable, Store } from "../storage/store.ts";
import { cursorAt, positionOf } from "./cursor.ts";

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
      const cursor = cursors.get(space.id);
      cursors.delete(space.id);
      const known = cursor === undefined ? undefined : await positionOf(cursor, space, spaces);
      const { position, rows, removed } = await readEntries(spaces, space, known ?? 0, room);
      remaining += space.version - position;
      if (position === known) continue;
      // A space's root comes with its first page, so that every list can be shown while its tasks are on their way.
      if (known === undefined && !rows.some(({ id }) => id === space.id))
        rows.unshift(...(await spaces.rows([space.id])));
      const restarted = cursor !== undefined && known === undefined;
      pages.push({ id: space.id, cursor: cursorAt(position, space), restarted, rows, removed });
    }
    return {
      spaces: pages,
      lost: [...cursors.keys()],
      remaining,
      lastSequence: await devices.lastSequence(request),
      refusals: await devices.refusalsAfter(request, request.settled),
    };
  });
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
