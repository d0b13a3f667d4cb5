import type { Id } from "../../domain/model/id.ts";
import type { PullReply, PullRequest, SpacePage } from "../../protocol/sync.ts";
import type { Space, SpaceTable, Store } from "../storage/store.ts";
import { cursorAt, hasExpired, readCursor } from "./cursor.ts";

/** A page ends at whichever of these it reaches first. */
export interface PageSize {
  rows: number;
  characters: number;
}

/** Its rows are the text that was stored, by id. Parsing them and writing them out again would be most of the work. */
type TextPage = Omit<SpacePage, "rows"> & { readonly rows: Map<Id, string> };
type TextReply = Omit<PullReply, "spaces"> & { readonly spaces: readonly TextPage[] };

const PAGE_SIZE: Readonly<PageSize> = { rows: 5000, characters: 4_000_000 };
/** A new device shows nothing until its first page is there. */
const FIRST_PAGE_ROWS = 500;
const ROWS_PER_QUERY = 250;

/** Reads one page of what a device lacks, all from one snapshot, as the text of a `PullReply`. */
export async function pullAsJson(store: Store, request: PullRequest, size = PAGE_SIZE): Promise<string> {
  const { spaces, ...reply } = await readPage(store, request, size);
  const pages = spaces.map(({ rows, ...page }) => jsonWith(page, "rows", [...rows.values()]));
  return jsonWith(reply, "spaces", pages);
}

/** For a device in the same process. */
export async function pull(store: Store, request: PullRequest, size = PAGE_SIZE): Promise<PullReply> {
  return JSON.parse(await pullAsJson(store, request, size)) as PullReply;
}

/** The JSON of an object with one more field: an array of items that are JSON already. */
function jsonWith(fields: object, name: string, items: readonly string[]): string {
  return `${JSON.stringify(fields).slice(0, -1)},"${name}":[${items.join()}]}`;
}

function readPage(store: Store, request: PullRequest, size: Readonly<PageSize>): Promise<TextReply> {
  return store.read(async ({ spaces, devices }) => {
    const cursors = new Map(Object.entries(request.cursors));
    const isNewDevice = cursors.size === 0;
    const limit = isNewDevice ? { ...size, rows: Math.min(size.rows, FIRST_PAGE_ROWS) } : size;
    const room = { ...limit };
    const pages: TextPage[] = [];
    let remaining = 0;
    for (const space of await spaces.visibleTo(request.userId)) {
      const { page, position } = await readSpace(spaces, space, cursors.get(space.id), room);
      cursors.delete(space.id);
      remaining += space.version - position;
      if (page) pages.push(page);
      if (page && isNewDevice && position < space.version) await addOpenTasksIfInbox(spaces, page, limit);
    }
    const forgotten: string[] = [];
    for (const [id, cursor] of cursors) if (!(await readCursor(spaces, id, cursor))) forgotten.push(id);
    const last = await devices.last(request);
    return {
      spaces: pages,
      lost: [...cursors.keys()],
      forgotten,
      remaining,
      lastSequence: last.sequence,
      lastAt: last.at,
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
): Promise<{ page?: TextPage; position: number }> {
  const known = cursor === undefined ? undefined : await readCursor(spaces, space.id, cursor, space);
  const expired = known !== undefined && hasExpired(known, space);
  const from = expired ? undefined : known;
  const { position, rows: read, removed } = await readEntries(spaces, space, from?.position ?? 0, room);
  if (position === from?.position) return { position };
  // A space's root comes with its first page, so that every list can be shown while its tasks are on their way.
  const roots = from || read.has(space.id) ? [] : await spaces.rows([space.id]);
  const rows = roots[0] ? new Map([[space.id, JSON.stringify(roots[0])], ...read]) : read;
  const next = cursorAt({ position, since: from?.since ?? space.version }, space);
  const restarted = cursor !== undefined && known === undefined;
  return { position, page: { id: space.id, cursor: next, restarted, expired, rows, removed } };
}

/**
 * Sends what the first screen shows ahead of its turn. The cursor does not move past these rows, so they come
 * again, as does any later change to them.
 */
async function addOpenTasksIfInbox(spaces: SpaceTable, page: TextPage, size: PageSize): Promise<void> {
  const [root] = await spaces.rows([page.id]);
  if (root?.kind !== "list" || !root.isInbox) return;
  let { characters } = size;
  for (const task of await spaces.openTasks([page.id], { limit: size.rows })) {
    const json = JSON.stringify(task);
    characters -= json.length;
    if (characters < 0) return;
    page.rows.set(task.id, json);
  }
}

/** Reads on from a position for as long as the page has room, and uses that room up. */
async function readEntries(
  spaces: SpaceTable,
  space: Space,
  from: number,
  room: PageSize,
): Promise<Pick<TextPage, "rows" | "removed"> & { position: number }> {
  const read = { position: from, rows: new Map<Id, string>(), removed: [] as string[] };
  while (read.position < space.version && room.rows > 0 && room.characters > 0) {
    const entries = await spaces.entriesAfter(space.id, read.position, Math.min(room.rows, ROWS_PER_QUERY));
    if (entries.length === 0) read.position = space.version;
    for (const { id, json, version } of entries) {
      if (room.characters <= 0) break;
      if (json) read.rows.set(id, json);
      else read.removed.push(id);
      read.position = version;
      room.rows -= 1;
      room.characters -= json?.length ?? 0;
    }
  }
  return read;
}
