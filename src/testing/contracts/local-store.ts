import { beforeEach, describe, expect, it } from "vitest";
import type { Checkpoint, LocalStore } from "../../client/ports/local-store.ts";
import { EMPTY_HEAD, type JournalRecord } from "../../client/replica/records.ts";
import { aTask, LONG_AGO } from "../builders.ts";

/** `fresh` empties the storage and gives a way to open it, as often as a test likes. */
export function localStoreContract(name: string, fresh: () => Promise<() => Promise<LocalStore>>): void {
  const record = (sequence: number): JournalRecord => ({ type: "dismissed", sequence });
  const checkpoint = (revision: number, ...buckets: Checkpoint["buckets"]): Checkpoint => ({
    revision,
    head: { ...EMPTY_HEAD, pulls: revision },
    buckets,
  });

  describe(`${name} as a LocalStore`, () => {
    let open: () => Promise<LocalStore>;
    let store: LocalStore;
    const appendUpTo = async (last: number): Promise<void> => {
      while ((await store.append(record(0))) < last);
    };

    beforeEach(async () => {
      open = await fresh();
      store = await open();
    });

    it("starts empty", async () => {
      expect(await store.load(["open", "settled"])).toEqual({ checkpoint: undefined, records: [] });
    });

    it("gives every kind of record back after reopening, numbered from 1", async () => {
      const row = aTask({
        title: "Café 超市 🥛 \u0000 \ud800",
        due: "2027-03-14T09:00[Europe/Berlin]",
        tags: ["a"],
      });
      const page = { id: "inbox", cursor: "1.1.x", restarted: false, rows: [row], removed: ["gone"] };
      const records: JournalRecord[] = [
        { type: "identified", deviceId: "device" },
        {
          type: "edited",
          edits: [{ subject: "s", mutation: { name: "trash", args: { ids: ["a"] }, at: LONG_AGO } }],
        },
        {
          type: "pulled",
          userId: "me",
          at: "2026-01-01T00:00:00.000Z",
          basedOn: 0,
          pages: [{ spaces: [page], lost: [], remaining: 0, lastSequence: 1, refusals: [] }],
        },
        { type: "dismissed", sequence: 1 },
      ];
      for (const each of records) await store.append(each);

      const loaded = await (await open()).load(["open"]);
      expect(loaded.records).toEqual(records.map((each, index) => ({ revision: index + 1, record: each })));
    });

    it("numbers the records of two writers at once with no gap or repeat", async () => {
      const other = await open();
      const revisions = await Promise.all(
        [1, 2, 3, 4, 5, 6].map((n) => (n % 2 ? store : other).append(record(n))),
      );

      expect(revisions.toSorted()).toEqual([1, 2, 3, 4, 5, 6]);
      const read = await store.readAfter(0);
      expect(revisions.map((revision) => read[revision - 1]?.record)).toEqual([1, 2, 3, 4, 5, 6].map(record));
    });

    it("loads a checkpoint with the tiers asked for, and only the records after it", async () => {
      const open0 = { tier: "open", index: 0, rows: [aTask({ id: "a" })] } as const;
      const settled40 = { tier: "settled", index: 40, rows: [aTask({ id: "b" })] } as const;
      await appendUpTo(3);
      await store.saveCheckpoint(checkpoint(2, open0, settled40));

      expect(await store.load(["open"])).toEqual({
        checkpoint: checkpoint(2, open0),
        records: [{ revision: 3, record: record(0) }],
      });
      expect((await store.load(["open", "settled"])).checkpoint).toEqual(checkpoint(2, open0, settled40));
    });

    it("replaces only the buckets that a checkpoint brings", async () => {
      const bucket = (index: number, id: string): Checkpoint["buckets"][number] => ({
        tier: "open",
        index,
        rows: [aTask({ id })],
      });
      await appendUpTo(2);
      await store.saveCheckpoint(checkpoint(1, bucket(0, "a"), bucket(1, "b")));
      await store.saveCheckpoint(checkpoint(2, bucket(1, "c")));

      expect((await store.load(["open"])).checkpoint).toEqual(checkpoint(2, bucket(0, "a"), bucket(1, "c")));
    });

    it("ignores a checkpoint that is older than the stored one", async () => {
      await appendUpTo(2);
      await store.saveCheckpoint(checkpoint(2));
      await store.saveCheckpoint(checkpoint(1, { tier: "open", index: 0, rows: [aTask()] }));

      expect((await store.load(["open"])).checkpoint).toEqual(checkpoint(2));
    });

    it("drops records one checkpoint late, and numbers on from where it was", async () => {
      const revisions = async (): Promise<number[]> =>
        (await store.readAfter(0)).map(({ revision }) => revision);
      await appendUpTo(2);
      await store.saveCheckpoint(checkpoint(2));
      expect(await revisions()).toEqual([1, 2]);

      await appendUpTo(3);
      await store.saveCheckpoint(checkpoint(3));
      expect(await revisions()).toEqual([3]);
      expect(await (await open()).append(record(0))).toBe(4);
    });
  });
}
