import type { Id } from "../../domain/model/id.ts";
import { holderOf, membersOf, type Row } from "../../domain/model/row.ts";
import { isOpen } from "../../domain/model/task.ts";
import { isInTrash } from "../../domain/queries/trash.ts";
import { compareText } from "../../domain/values.ts";
import type {
  Attempts,
  Credential,
  DeviceKey,
  Invitation,
  LastMutation,
  Receipt,
  RefusalRecord,
  Space,
  SpaceTable,
  Tables,
  User,
  VersionedEntry,
} from "../../server/storage/store.ts";
import { NOTHING_SENT } from "../../server/storage/store.ts";
import { memoryWebPushTable, type MemoryWebPushData } from "./memory-web-push-table.ts";

interface StoredSpace extends Space {
  readonly stamps: ReadonlyMap<number, string>;
  readonly entries: ReadonlyMap<Id, VersionedEntry & { readonly writtenAt: number }>;
}

/** Each table is a read-only array, which a write replaces. */
export interface MemoryData extends MemoryWebPushData {
  users: readonly User[];
  credentials: readonly Credential[];
  invitations: readonly Invitation[];
  attempts: readonly Attempts[];
  spaces: readonly StoredSpace[];
  devices: readonly (DeviceKey & { last: LastMutation; refusals: readonly RefusalRecord[] })[];
  receipts: readonly Receipt[];
}

export function emptyData(): MemoryData {
  return {
    users: [],
    credentials: [],
    invitations: [],
    attempts: [],
    spaces: [],
    devices: [],
    receipts: [],
    secrets: {},
    subscriptions: [],
    watches: [],
    deliveries: [],
  };
}

export function tablesOver(data: MemoryData): Tables {
  const deviceOf = ({ userId, deviceId }: DeviceKey): MemoryData["devices"][number] | undefined =>
    data.devices.find((device) => device.userId === userId && device.deviceId === deviceId);
  return {
    webPush: memoryWebPushTable(data),
    users: {
      all: async () => data.users.toSorted(oldestFirst),
      byId: async (id) => data.users.find((user) => user.id === id),
      byNameKey: async (key) => data.users.find((user) => user.nameKey === key),
      save: async (user) => void (data.users = [...data.users.filter(({ id }) => id !== user.id), user]),
      async remove(id) {
        data.users = data.users.filter((user) => user.id !== id);
        data.credentials = data.credentials.filter(({ userId }) => userId !== id);
        data.devices = data.devices.filter(({ userId }) => userId !== id);
        data.invitations = data.invitations.filter(({ userId }) => userId !== id);
        data.receipts = data.receipts.filter(({ userId }) => userId !== id);
      },
    },
    credentials: {
      byHash: async (hash) => data.credentials.find((credential) => credential.hash === hash),
      ofUser: async (id) => data.credentials.filter(({ userId }) => userId === id).sort(oldestFirst),
      add: async (credential) => void (data.credentials = [...data.credentials, credential]),
      async markUsed(id, usedAt) {
        data.credentials = data.credentials.map((each) => (each.id === id ? { ...each, usedAt } : each));
      },
      remove: async (id) => void (data.credentials = data.credentials.filter((each) => each.id !== id)),
      async removeSessionsUsedBefore(time) {
        data.credentials = data.credentials.filter(
          ({ kind, usedAt }) => kind !== "session" || usedAt >= time,
        );
      },
    },
    invitations: {
      byHash: async (hash) => data.invitations.find((invitation) => invitation.hash === hash),
      add: async (invitation) => void (data.invitations = [...data.invitations, invitation]),
      all: async () =>
        data.invitations.toSorted((a, b) => a.expiresAt - b.expiresAt || compareText(a.id, b.id)),
      async remove(id) {
        const { length } = data.invitations;
        data.invitations = data.invitations.filter((each) => each.id !== id);
        return data.invitations.length < length;
      },
      clear: async () => void (data.invitations = []),
    },
    attempts: {
      get: async (key) => data.attempts.find((attempts) => attempts.key === key),
      save: async (saved) =>
        void (data.attempts = [...data.attempts.filter(({ key }) => key !== saved.key), saved]),
      removeBefore: async (time) =>
        void (data.attempts = data.attempts.filter(({ lastAt }) => lastAt >= time)),
    },
    spaces: spaceTable(data),
    receipts: {
      get: async (userId, key) =>
        data.receipts.findLast((each) => each.userId === userId && each.key === key),
      save: async (receipt) => void (data.receipts = [...data.receipts, receipt]),
      removeBefore: async (time) =>
        void (data.receipts = data.receipts.filter(({ createdAt }) => createdAt >= time)),
    },
    devices: {
      last: async (key) => deviceOf(key)?.last ?? NOTHING_SENT,
      async advance({ userId, deviceId }, last, refused) {
        const old = deviceOf({ userId, deviceId });
        const refusals = [...(old?.refusals ?? []), ...refused];
        data.devices = [...data.devices.filter((each) => each !== old), { userId, deviceId, last, refusals }];
      },
      refusalsAfter: async (key, after) =>
        deviceOf(key)?.refusals.filter(({ sequence }) => sequence > after) ?? [],
    },
  };
}

function spaceTable(data: MemoryData): SpaceTable {
  const spaceOf = (id: Id): StoredSpace | undefined => data.spaces.find((space) => space.id === id);
  const membersIn = (space: StoredSpace | undefined): Id[] => {
    const root = space?.entries.get(space.id)?.row;
    return root ? Object.keys(membersOf(root)) : [];
  };
  const visibleTo = async (userId: Id): Promise<Space[]> =>
    data.spaces
      .filter((space) => membersIn(space).includes(userId))
      .map(({ id, version, stamp, horizon }) => ({ id, version, stamp, horizon }))
      .sort((a, b) => compareText(a.id, b.id));
  const allRows = (): Row[] => rowsIn(data.spaces);
  const oldTrash = (time: number, space: StoredSpace | undefined): Id[] =>
    [...(space?.entries.values() ?? [])]
      .filter(({ row, writtenAt }) => isInTrash(row) && writtenAt < time)
      .map(({ id }) => id);
  const oldMarks = (time: number, space: StoredSpace): VersionedEntry[] =>
    [...space.entries.values()].filter(({ row, writtenAt }) => !row && writtenAt < time);

  return {
    visibleTo,
    lockVisibleTo: visibleTo,
    memberIds: async (ids) => [...new Set(ids.flatMap((id) => membersIn(spaceOf(id))))],
    stampAt: async (id, version) => spaceOf(id)?.stamps.get(version),
    rows: async (ids) =>
      ids.flatMap(
        (id) => data.spaces.find(({ entries }) => entries.get(id)?.row)?.entries.get(id)?.row ?? [],
      ),
    rowsHeldBy: async (ids) =>
      ids.length === 0 ? [] : allRows().filter((row) => ids.includes(holderOf(row) ?? "")),
    rowsVisibleTo: async (userId, { after, limit, openOnly }) =>
      rowsIn(data.spaces.filter((space) => membersIn(space).includes(userId)))
        .filter((row) => row.id > after && (!openOnly || (row.kind === "task" && isOpen(row))))
        .sort((a, b) => compareText(a.id, b.id))
        .slice(0, limit),
    tasksByCalDav: async (key, values) =>
      allRows().filter((row) => row.kind === "task" && values.some((value) => value === row.caldav?.[key])),
    rowsEndingIn: async (endings) =>
      allRows().filter(({ id }) => endings.some((ending) => id.endsWith(ending))),
    openTasks: async (ids, { taggedOnly = false, limit, sieve } = {}) =>
      allRows()
        .filter((row) => row.kind === "task")
        .filter((task) => ids.includes(task.listId) && isOpen(task) && (!taggedOnly || task.tags.length > 0))
        .slice(0, limit)
        .filter((task) => sieve?.(JSON.stringify(task)) ?? true),
    marked: async (ids) =>
      ids.filter((id) => data.spaces.some(({ entries }) => entries.has(id) && !entries.get(id)?.row)),
    withMarksWrittenBefore: async (time) =>
      data.spaces.filter((space) => oldMarks(time, space).length > 0).map(({ id }) => id),
    async expireMarks(time, spaceId) {
      data.spaces = data.spaces.map((space) => {
        if (space.id !== spaceId) return space;
        const [expired, entries] = [oldMarks(time, space), new Map(space.entries)];
        for (const { id } of expired) entries.delete(id);
        return { ...space, entries, horizon: Math.max(space.horizon, expired.at(-1)?.version ?? 0) };
      });
    },
    entriesAfter: async (id, after, limit) =>
      [...(spaceOf(id)?.entries.values() ?? [])].filter(({ version }) => version > after).slice(0, limit),
    withTrashWrittenBefore: async (time) =>
      data.spaces.filter((space) => oldTrash(time, space).length > 0).map(({ id }) => id),
    trashWrittenBefore: async (time, id, limit) => oldTrash(time, spaceOf(id)).slice(0, limit),
    async commit({ entries: written, stamp, at }) {
      for (const [spaceId, fresh] of written) {
        const old = spaceOf(spaceId);
        const entries = new Map(old?.entries);
        let version = old?.version ?? 0;
        for (const { id, row } of fresh) {
          // Deleting first keeps the map in version order.
          entries.delete(id);
          entries.set(id, {
            id,
            row,
            version: ++version,
            writtenAt: at,
            json: row && JSON.stringify(row),
          });
        }
        const space = {
          id: spaceId,
          version,
          stamp,
          horizon: old?.horizon ?? 0,
          entries,
          stamps: new Map(old?.stamps).set(version, stamp),
        };
        data.spaces = [...data.spaces.filter((each) => each !== old), space];
      }
    },
    drop: async (id) => void (data.spaces = data.spaces.filter((space) => space.id !== id)),
  };
}

function rowsIn(spaces: readonly StoredSpace[]): Row[] {
  const rows: Row[] = [];
  for (const { entries } of spaces) for (const { row } of entries.values()) if (row) rows.push(row);
  return rows;
}

function oldestFirst(a: User | Credential, b: User | Credential): number {
  return a.createdAt - b.createdAt || compareText(a.id, b.id);
}
