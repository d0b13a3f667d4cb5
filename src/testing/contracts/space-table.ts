import { expect, it } from "vitest";
import { spaceOf, type Row } from "../../domain/model/row.ts";
import { newSettings } from "../../domain/model/settings.ts";
import type { Entry, Store } from "../../server/storage/store.ts";
import { aList, anInbox, aTask, INBOX, LONG_AGO, ME, TIME } from "../builders.ts";

/** A part of the store's contract: spaces and the rows in them. */
export function spaceTableContract(store: () => Store): void {
  const commit = (stamp: string, ...entries: [string, Entry[]][]): Promise<void> =>
    store().write(({ spaces }) => spaces.commit({ stamp, at: TIME, entries: new Map(entries) }));
  const put = (stamp: string, ...rows: [Row, ...Row[]]): Promise<void> =>
    commit(stamp, [spaceOf(rows[0]), rows.map((row) => ({ id: row.id, row }))]);
  const entriesAfter = async (spaceId: string, after: number, limit = 10): Promise<unknown[]> =>
    (await store().read(({ spaces }) => spaces.entriesAfter(spaceId, after, limit))).map(
      ({ id, version, row }) => (row ? [id, version] : [id, version, "mark"]),
    );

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

    const rows = await store().read(({ spaces }) => spaces.rows([INBOX, "task", ME, "none"]));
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
    expect(await store().write(({ spaces }) => spaces.lockVisibleTo(ME))).toEqual([
      { id: INBOX, version: 4, stamp: "c", horizon: 0 },
      { id: "list", version: 1, stamp: "b", horizon: 0 },
    ]);
    const stamps = await store().read(async ({ spaces }) => [
      await spaces.stampAt(INBOX, 3),
      await spaces.stampAt(INBOX, 2),
    ]);
    expect(stamps).toEqual(["a", undefined]);
  });

  it("expires only old marks, and moves the horizon up to them", async () => {
    const write = (at: number, id: string): Promise<void> =>
      store().write(({ spaces }) =>
        spaces.commit({ stamp: id, at, entries: new Map([[INBOX, [{ id, row: undefined }]]]) }),
      );
    await put("a", anInbox(), aTask({ id: "kept" }));
    await write(10, "old");
    await write(20, "recent");
    expect(await store().read(({ spaces }) => spaces.withMarksWrittenBefore(20))).toEqual([INBOX]);
    await store().write(({ spaces }) => spaces.expireMarks(20, INBOX));

    expect(await store().read(({ spaces }) => spaces.withMarksWrittenBefore(20))).toEqual([]);
    expect(await store().read(({ spaces }) => spaces.marked(["kept", "old", "recent"]))).toEqual(["recent"]);
    expect(await store().read(({ spaces }) => spaces.visibleTo(ME))).toMatchObject([
      { version: 4, horizon: 3 },
    ]);
    expect(await store().read(({ spaces }) => spaces.rows(["kept"]))).toHaveLength(1);
  });

  it("moves a row between spaces in one commit, leaving a mark", async () => {
    await put("a", anInbox(), aTask({ id: "x" }));
    await put("b", aList());
    const moved = aTask({ id: "x", listId: "list" });
    await commit("c", ["list", [{ id: "x", row: moved }]], [INBOX, [{ id: "x", row: undefined }]]);

    expect(await entriesAfter(INBOX, 2)).toEqual([["x", 3, "mark"]]);
    expect(await store().read(({ spaces }) => spaces.rows(["x"]))).toEqual([moved]);
    expect(await store().read(({ spaces }) => spaces.rowsHeldBy([INBOX]))).toEqual([]);
  });

  it("finds the rows that a row holds", async () => {
    const [parent, child] = [aTask({ id: "parent" }), aTask({ id: "child", parentId: "parent" })];
    await put("a", anInbox(), parent, child);

    expect(await store().read(({ spaces }) => spaces.rowsHeldBy([INBOX]))).toEqual([parent]);
    expect(await store().read(({ spaces }) => spaces.rowsHeldBy(["parent", "child"]))).toEqual([child]);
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
      (await store().read(({ spaces }) => spaces.rowsVisibleTo(ME, { after, limit: 3, openOnly }))).map(
        ({ id }) => id,
      );

    expect(await ids("", false)).toEqual(["a", "b", "c"]);
    expect(await ids("c", false)).toEqual(["d", INBOX, "list"]);
    expect(await ids("a", true)).toEqual(["c", "d"]);
  });

  it("finds tasks by what CalDAV clients last called them", async () => {
    const caldav = { name: "a.ics", uid: "a", writtenIn: INBOX };
    const found = async (key: "name" | "uid" | "awaitedUid"): Promise<string[]> =>
      (await store().read(({ spaces }) => spaces.tasksByCalDav(key, ["a.ics", "b"]))).map(({ id }) => id);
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
      (await store().read(({ spaces }) => spaces.rowsEndingIn(endings))).map(({ id }) => id).sort();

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
      (await store().read(({ spaces }) => spaces.openTasks([INBOX], { taggedOnly })))
        .map(({ id }) => id)
        .sort();

    expect(await open(false)).toEqual(["plain", "tagged"]);
    expect(await open(true)).toEqual(["tagged"]);
    expect(await store().read(({ spaces }) => spaces.openTasks([INBOX], { limit: 1 }))).toHaveLength(1);
    const sieve = (json: string): boolean => json.includes('"plain"');
    expect(await store().read(({ spaces }) => spaces.openTasks([INBOX], { sieve }))).toMatchObject([
      { id: "plain" },
    ]);
  });

  it("takes a space's members from its root row", async () => {
    const members = async (): Promise<string[]> =>
      (await store().read(({ spaces }) => spaces.memberIds(["list"]))).sort();
    await put("a", aList({ members: { me: "owner", guest: "viewer" } }));
    expect(await members()).toEqual(["guest", "me"]);

    await put("b", aList());
    expect(await store().read(({ spaces }) => spaces.visibleTo("guest"))).toEqual([]);

    await commit("c", ["list", [{ id: "list", row: undefined }]]);
    expect(await members()).toEqual([]);
  });

  it("drops a space with all that is in it", async () => {
    await put("a", anInbox(), aTask());
    await store().write(({ spaces }) => spaces.drop(INBOX));

    const left = await store().read(async ({ spaces }) => [
      await spaces.visibleTo(ME),
      await spaces.rows(["task"]),
      await spaces.stampAt(INBOX, 2),
    ]);
    expect(left).toEqual([[], [], undefined]);
  });

  it("takes more rows at once than one statement can", async () => {
    const tasks = Array.from({ length: 6000 }, (_, index) => aTask({ id: `t${index}` }));
    await put("a", anInbox(), ...tasks);

    expect(await store().read(({ spaces }) => spaces.rows(tasks.map(({ id }) => id)))).toHaveLength(6000);
    expect(await entriesAfter(INBOX, 6000)).toEqual([["t5999", 6001]]);
  });

  it("finds what is in the trash by the time that it was written", async () => {
    const trashed = (id: string): Row => aTask({ id, deletedAt: LONG_AGO });
    await put("s1", anInbox(), aTask({ id: "live" }), trashed("a"), trashed("b"), trashed("restored"));
    await put("s2", aTask({ id: "restored" }));
    await put("s3", aList({ id: "tidy" }));

    await store().read(async ({ spaces }) => {
      expect(await spaces.withTrashWrittenBefore(TIME)).toEqual([]);
      expect(await spaces.trashWrittenBefore(TIME, INBOX, 10)).toEqual([]);
      expect(await spaces.withTrashWrittenBefore(TIME + 1)).toEqual([INBOX]);
      expect((await spaces.trashWrittenBefore(TIME + 1, INBOX, 10)).sort()).toEqual(["a", "b"]);
      expect(await spaces.trashWrittenBefore(TIME + 1, INBOX, 1)).toHaveLength(1);
      expect(await spaces.trashWrittenBefore(TIME + 1, "tidy", 10)).toEqual([]);
    });
  });
}
