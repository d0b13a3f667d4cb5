import { beforeEach, describe, expect, it } from "vitest";
import { spaceOf, type Row } from "../../domain/model/row.ts";
import { newSettings } from "../../domain/model/settings.ts";
import type { Credential, Entry, Invitation, Store, User } from "../../server/storage/store.ts";
import { aList, anInbox, aTask, INBOX, LONG_AGO, ME } from "../builders.ts";
import { webPushTableContract } from "./web-push-table.ts";

const TIME = 1_797_843_600_000;
const user: User = {
  id: ME,
  name: "Mé",
  nameKey: "mé",
  passwordHash: "hash",
  isAdmin: true,
  createdAt: TIME,
};
const credential: Credential = {
  id: "c",
  userId: ME,
  kind: "token",
  hash: "h",
  label: "l",
  createdAt: TIME,
  usedAt: TIME,
};
const device = { userId: ME, deviceId: "device" };
const receipt = { userId: ME, key: "key", request: "hash", rowId: "task", createdAt: TIME };

/** `fresh` gives a store with nothing in it. */
export function storeContract(name: string, fresh: () => Promise<Store>): void {
  describe(`${name} as a Store`, () => {
    let store: Store;
    const commit = (stamp: string, ...entries: [string, Entry[]][]): Promise<void> =>
      store.write(({ spaces }) => spaces.commit({ stamp, at: TIME, entries: new Map(entries) }));
    const put = (stamp: string, ...rows: [Row, ...Row[]]): Promise<void> =>
      commit(stamp, [spaceOf(rows[0]), rows.map((row) => ({ id: row.id, row }))]);
    const entriesAfter = async (spaceId: string, after: number, limit = 10): Promise<unknown[]> =>
      (await store.read(({ spaces }) => spaces.entriesAfter(spaceId, after, limit))).map(
        ({ id, version, row }) => (row ? [id, version] : [id, version, "mark"]),
      );

    beforeEach(async () => {
      store = await fresh();
      await store.write(({ users }) => users.save(user));
      return () => store.close();
    });

    webPushTableContract(() => store);

    it("keeps nothing of a write that throws", async () => {
      const failing = store.write(async ({ users, spaces }) => {
        await users.save({ ...user, name: "Changed" });
        await spaces.commit({
          stamp: "s",
          at: TIME,
          entries: new Map([[INBOX, [{ id: INBOX, row: anInbox() }]]]),
        });
        throw new Error("halfway");
      });

      await expect(failing).rejects.toThrow("halfway");
      expect(await store.read(({ users }) => users.all())).toEqual([user]);
      expect(await store.read(({ spaces }) => spaces.visibleTo(ME))).toEqual([]);
    });

    it("finds users by id and name, and lists the oldest first", async () => {
      const older = { ...user, id: "z", nameKey: "z", isAdmin: false, createdAt: TIME - 1 };
      await store.write(({ users }) => users.save(older));

      const found = await store.read(async ({ users }) => [
        await users.all(),
        await users.byId("z"),
        await users.byNameKey("mé"),
        await users.byId("none"),
      ]);
      expect(found).toEqual([[older, user], older, user, undefined]);
    });

    it("keeps a credential until it is removed", async () => {
      await store.write(({ credentials }) => credentials.add(credential));
      await store.write(({ credentials }) => credentials.markUsed("c", TIME + 5));
      expect(await store.read(({ credentials }) => credentials.ofUser(ME))).toEqual([
        { ...credential, usedAt: TIME + 5 },
      ]);

      await store.write(({ credentials }) => credentials.remove("c"));
      expect(await store.read(({ credentials }) => credentials.byHash("h"))).toBeUndefined();
    });

    it("removes the sessions that were last used before a time, and no token", async () => {
      await store.write(async ({ credentials }) => {
        await credentials.add({ ...credential, usedAt: TIME - 1 });
        await credentials.add({ ...credential, id: "old", hash: "old", kind: "session", usedAt: TIME - 1 });
        await credentials.add({ ...credential, id: "new", hash: "new", kind: "session" });
        await credentials.removeSessionsUsedBefore(TIME);
      });

      expect(await store.read(({ credentials }) => credentials.ofUser(ME))).toMatchObject([
        { id: "c" },
        { id: "new" },
      ]);
    });

    it("keeps a receipt for one user and key, and forgets old ones", async () => {
      await store.write(async ({ receipts }) => {
        await receipts.save(receipt);
        await receipts.save({ ...receipt, key: "old", createdAt: TIME - 1 });
        await receipts.removeBefore(TIME);
      });

      const found = await store.read(async ({ receipts }) => [
        await receipts.get(ME, "key"),
        await receipts.get(ME, "old"),
        await receipts.get("other", "key"),
      ]);
      expect(found).toEqual([receipt, undefined, undefined]);
    });

    it("removes a user's credentials, devices and receipts with the user", async () => {
      await store.write(async ({ credentials, devices, receipts, users }) => {
        await credentials.add(credential);
        await receipts.save(receipt);
        await devices.advance(device, { sequence: 3, at: LONG_AGO }, [{ sequence: 2, reason: "notFound" }]);
        await users.remove(ME);
      });

      const left = await store.read(async ({ credentials, devices, receipts }) => [
        await credentials.byHash("h"),
        await receipts.get(ME, "key"),
        await devices.last(device),
        await devices.refusalsAfter(device, 0),
      ]);
      expect(left).toEqual([undefined, undefined, { sequence: 0, at: "" }, []]);
    });

    it("keeps an invitation until it is removed, its user is, or all are cleared", async () => {
      const invite = (id: string, userId: string | null = null): Invitation => ({
        id,
        kind: "join",
        userId,
        hash: id,
        expiresAt: TIME,
      });
      const all = (): Promise<Invitation[]> => store.read(({ invitations }) => invitations.all());
      await store.write(async ({ invitations }) => {
        for (const each of [invite("a"), invite("b"), invite("c", ME)]) await invitations.add(each);
      });
      expect(await store.read(({ invitations }) => invitations.byHash("c"))).toEqual(invite("c", ME));

      const removals = await Promise.all(
        [1, 2].map(() => store.write(({ invitations }) => invitations.remove("a"))),
      );
      await store.write(({ users }) => users.remove(ME));
      expect([removals.sort(), await all()]).toEqual([[false, true], [invite("b")]]);

      await store.write(({ invitations }) => invitations.clear());
      expect(await all()).toEqual([]);
    });

    it("keeps the latest count of attempts, and forgets old ones", async () => {
      await store.write(async ({ attempts }) => {
        await attempts.save({ key: "old", count: 1, lastAt: TIME - 1 });
        await attempts.save({ key: "new", count: 1, lastAt: TIME - 1 });
        await attempts.save({ key: "new", count: 2, lastAt: TIME });
        await attempts.removeBefore(TIME);
      });

      const found = await store.read(async ({ attempts }) => [
        await attempts.get("old"),
        await attempts.get("new"),
      ]);
      expect(found).toEqual([undefined, { key: "new", count: 2, lastAt: TIME }]);
    });

    it("finds what is in the trash by the time that it was written", async () => {
      const trashed = (id: string): Row => aTask({ id, deletedAt: LONG_AGO });
      await put("s1", anInbox(), aTask({ id: "live" }), trashed("a"), trashed("b"), trashed("restored"));
      await put("s2", aTask({ id: "restored" }));
      await put("s3", aList({ id: "tidy" }));

      await store.read(async ({ spaces }) => {
        expect(await spaces.withTrashWrittenBefore(TIME)).toEqual([]);
        expect(await spaces.trashWrittenBefore(TIME, INBOX, 10)).toEqual([]);
        expect(await spaces.withTrashWrittenBefore(TIME + 1)).toEqual([INBOX]);
        expect((await spaces.trashWrittenBefore(TIME + 1, INBOX, 10)).sort()).toEqual(["a", "b"]);
        expect(await spaces.trashWrittenBefore(TIME + 1, INBOX, 1)).toHaveLength(1);
        expect(await spaces.trashWrittenBefore(TIME + 1, "tidy", 10)).toEqual([]);
      });
    });

    it("keeps each device's number and refusals apart", async () => {
      await store.write(async ({ devices }) => {
        await devices.advance(device, { sequence: 2, at: "first" }, [{ sequence: 1, reason: "cycle" }]);
        await devices.advance(device, { sequence: 4, at: "second" }, [{ sequence: 3, reason: "readOnly" }]);
      });

      const found = await store.read(async ({ devices }) => [
        await devices.last(device),
        await devices.refusalsAfter(device, 1),
        await devices.last({ ...device, userId: "other" }),
      ]);
      expect(found).toEqual([
        { sequence: 4, at: "second" },
        [{ sequence: 3, reason: "readOnly" }],
        { sequence: 0, at: "" },
      ]);
    });

    it("gives every kind of row back as it was", async () => {
      const task = aTask({
        id: "task",
        title: "Café 超市 🥛 \u0000 \ud800 '; --",
        due: "2027-03-14T09:00[Europe/Berlin]",
        tags: ["a", "b"],
        repeat: { rule: "FREQ=DAILY", from: "due" },
        reminders: [{ minutesBefore: 30 }],
      });
      await put("a", anInbox(), task);
      await put("b", newSettings(ME));

      const rows = await store.read(({ spaces }) => spaces.rows([INBOX, "task", ME, "none"]));
      expect(new Set(rows)).toEqual(new Set([anInbox(), task, newSettings(ME)]));
    });

    it("numbers entries within their space, and lists only a row's latest", async () => {
      await put("a", anInbox(), aTask({ id: "x" }), aTask({ id: "y" }));
      await put("b", aList());
      await put("c", aTask({ id: "x", notes: "again" }));

      expect(await entriesAfter(INBOX, 1)).toEqual([
        ["y", 3],
        ["x", 4],
      ]);
      expect(await entriesAfter(INBOX, 0, 1)).toEqual([[INBOX, 1]]);
      expect(await store.write(({ spaces }) => spaces.lockVisibleTo(ME))).toEqual([
        { id: INBOX, version: 4, stamp: "c", horizon: 0 },
        { id: "list", version: 1, stamp: "b", horizon: 0 },
      ]);
      const stamps = await store.read(async ({ spaces }) => [
        await spaces.stampAt(INBOX, 3),
        await spaces.stampAt(INBOX, 2),
      ]);
      expect(stamps).toEqual(["a", undefined]);
    });

    it("expires only old marks, and moves the horizon up to them", async () => {
      const write = (at: number, id: string): Promise<void> =>
        store.write(({ spaces }) =>
          spaces.commit({ stamp: id, at, entries: new Map([[INBOX, [{ id, row: undefined }]]]) }),
        );
      await put("a", anInbox(), aTask({ id: "kept" }));
      await write(10, "old");
      await write(20, "recent");
      expect(await store.read(({ spaces }) => spaces.withMarksWrittenBefore(20))).toEqual([INBOX]);
      await store.write(({ spaces }) => spaces.expireMarks(20, INBOX));

      expect(await store.read(({ spaces }) => spaces.withMarksWrittenBefore(20))).toEqual([]);
      expect(await store.read(({ spaces }) => spaces.marked(["kept", "old", "recent"]))).toEqual(["recent"]);
      expect(await store.read(({ spaces }) => spaces.visibleTo(ME))).toMatchObject([
        { version: 4, horizon: 3 },
      ]);
      expect(await store.read(({ spaces }) => spaces.rows(["kept"]))).toHaveLength(1);
    });

    it("moves a row between spaces in one commit, leaving a mark", async () => {
      await put("a", anInbox(), aTask({ id: "x" }));
      await put("b", aList());
      const moved = aTask({ id: "x", listId: "list" });
      await commit("c", ["list", [{ id: "x", row: moved }]], [INBOX, [{ id: "x", row: undefined }]]);

      expect(await entriesAfter(INBOX, 2)).toEqual([["x", 3, "mark"]]);
      expect(await store.read(({ spaces }) => spaces.rows(["x"]))).toEqual([moved]);
      expect(await store.read(({ spaces }) => spaces.rowsHeldBy([INBOX]))).toEqual([]);
    });

    it("finds the rows that a row holds", async () => {
      const [parent, child] = [aTask({ id: "parent" }), aTask({ id: "child", parentId: "parent" })];
      await put("a", anInbox(), parent, child);

      expect(await store.read(({ spaces }) => spaces.rowsHeldBy([INBOX]))).toEqual([parent]);
      expect(await store.read(({ spaces }) => spaces.rowsHeldBy(["parent", "child"]))).toEqual([child]);
    });

    it("pages through one person's rows by id, across their spaces", async () => {
      await put(
        "a",
        anInbox(),
        aTask({ id: "d" }),
        aTask({ id: "a" }),
        aTask({ id: "b", completedAt: LONG_AGO }),
      );
      await put("b", aList(), aTask({ id: "c", listId: "list" }));
      await put(
        "c",
        aList({ id: "theirs", members: { other: "owner" } }),
        aTask({ id: "bb", listId: "theirs" }),
      );
      await commit("d", [INBOX, [{ id: "aa", row: undefined }]]);
      const ids = async (after: string, openOnly: boolean): Promise<string[]> =>
        (await store.read(({ spaces }) => spaces.rowsVisibleTo(ME, { after, limit: 3, openOnly }))).map(
          ({ id }) => id,
        );

      expect(await ids("", false)).toEqual(["a", "b", "c"]);
      expect(await ids("c", false)).toEqual(["d", INBOX, "list"]);
      expect(await ids("a", true)).toEqual(["c", "d"]);
    });

    it("finds tasks by what CalDAV clients last called them", async () => {
      const caldav = { name: "a.ics", uid: "a", writtenIn: INBOX };
      const found = async (key: "name" | "uid" | "awaitedUid"): Promise<string[]> =>
        (await store.read(({ spaces }) => spaces.tasksByCalDav(key, ["a.ics", "b"]))).map(({ id }) => id);
      const other = aTask({ id: "two", caldav: { ...caldav, name: "c.ics", uid: "b" } });
      await put("a", anInbox(), aTask({ id: "one", caldav: { ...caldav, awaitedUid: "b" } }), other);
      expect([await found("name"), await found("uid"), await found("awaitedUid")]).toEqual([
        ["one"],
        ["two"],
        ["one"],
      ]);

      await put("b", aTask({ id: "one", caldav }));
      expect(await found("awaitedUid")).toEqual([]);
    });

    it("finds rows by the ends of their ids, taken literally", async () => {
      await put("a", anInbox(), ...["one-12", "two-12", "12-three"].map((id) => aTask({ id })));
      const ending = async (...endings: string[]): Promise<string[]> =>
        (await store.read(({ spaces }) => spaces.rowsEndingIn(endings))).map(({ id }) => id).sort();

      expect(await ending("12", "e-12")).toEqual(["one-12", "two-12"]);
      expect(await ending("12-three", "a-two-12", "%", "_2")).toEqual(["12-three"]);
      expect(await ending()).toEqual([]);
    });

    it("finds the open tasks of some spaces, whatever their text says", async () => {
      const [notes, then] = ['"completedAt":null "tags":["a"]', "2026-01-01T00:00:00.000Z"];
      const [done, trashed] = [
        aTask({ id: "done", notes, completedAt: then }),
        aTask({ id: "trashed", deletedAt: then }),
      ];
      await put(
        "a",
        anInbox(),
        aTask({ id: "plain", notes }),
        aTask({ id: "tagged", tags: ["a"] }),
        done,
        trashed,
      );
      await put("b", aList(), aTask({ id: "elsewhere", listId: "list" }));
      const open = async (taggedOnly: boolean): Promise<string[]> =>
        (await store.read(({ spaces }) => spaces.openTasks([INBOX], { taggedOnly })))
          .map(({ id }) => id)
          .sort();

      expect(await open(false)).toEqual(["plain", "tagged"]);
      expect(await open(true)).toEqual(["tagged"]);
      expect(await store.read(({ spaces }) => spaces.openTasks([INBOX], { limit: 1 }))).toHaveLength(1);
      const sieve = (json: string): boolean => json.includes('"plain"');
      expect(await store.read(({ spaces }) => spaces.openTasks([INBOX], { sieve }))).toMatchObject([
        { id: "plain" },
      ]);
    });

    it("takes a space's members from its root row", async () => {
      const members = async (): Promise<string[]> =>
        (await store.read(({ spaces }) => spaces.memberIds(["list"]))).sort();
      await put("a", aList({ members: { me: "owner", guest: "viewer" } }));
      expect(await members()).toEqual(["guest", "me"]);

      await put("b", aList());
      expect(await store.read(({ spaces }) => spaces.visibleTo("guest"))).toEqual([]);

      await commit("c", ["list", [{ id: "list", row: undefined }]]);
      expect(await members()).toEqual([]);
    });

    it("drops a space with all that is in it", async () => {
      await put("a", anInbox(), aTask());
      await store.write(({ spaces }) => spaces.drop(INBOX));

      const left = await store.read(async ({ spaces }) => [
        await spaces.visibleTo(ME),
        await spaces.rows(["task"]),
        await spaces.stampAt(INBOX, 2),
      ]);
      expect(left).toEqual([[], [], undefined]);
    });

    it("takes more rows at once than one statement can", async () => {
      const tasks = Array.from({ length: 6000 }, (_, index) => aTask({ id: `t${index}` }));
      await put("a", anInbox(), ...tasks);

      expect(await store.read(({ spaces }) => spaces.rows(tasks.map(({ id }) => id)))).toHaveLength(6000);
      expect(await entriesAfter(INBOX, 6000)).toEqual([["t5999", 6001]]);
    });
  });
}
