import { beforeEach, describe, expect, it } from "vitest";
import { DAY, MINUTE } from "../domain/clock.ts";
import { expireMarks } from "../server/housekeeping/expire-marks.ts";
import { aList, aTask, INBOX, ME } from "../testing/builders.ts";
import { FaultyLocalStore } from "../testing/fakes/faulty-local-store.ts";
import { MemoryServer } from "../testing/fakes/memory-server.ts";
import { TestDevice } from "../testing/test-device.ts";
import { settled } from "../testing/virtual-clock.ts";

const add = (id, listId = INBOX, more = {}) => ({
  name: "addTask",
  args: { id, listId, title: id, ...more },
});
const edit = (set, id = "task") => ({ name: "editTask", args: { id, set } });
const tag = (tags) => ({ name: "tagTasks", args: { ids: ["task"], ...tags } });
const purge = (id) => ["trash", "purge"].map((name) => ({ name, args: { ids: [id] } }));
const move = (id, listId, parentId = null) => ({
  name: "moveTask",
  args: { id, listId, parentId, sectionId: null, rank: "a0" },
});
const refusedOn = (device) =>
  device.replica.state.value.head.refused.map(({ subject, reason }) => [subject, reason]);

let server, phone, laptop, guest, backup;

beforeEach(async () => {
  server = new MemoryServer();
  await server.seedUser();
  await server.seedUser("guest");
  await server.seed(aList(), aTask({ notes: "first\nsecond", tags: ["old"] }));
  backup = server.store.data;
  [phone, laptop] = [await new TestDevice(server).open(), await new TestDevice(server).open()];
  guest = await new TestDevice(server, { userId: "guest" }).open();
});

/** Gives a device that has only ever known the restored server. */
async function restore() {
  for (const device of [phone, laptop, guest]) device.remote.disconnect();
  server.store.data = backup;
  await server.clock.advance(MINUTE);
  return new TestDevice(server).open();
}

describe("after a restore", () => {
  it("new rows and later edits come back once, however many devices have them", async () => {
    await phone.edit({ name: "addList", args: { id: "new", name: "New" } }, add("a", "new"));
    await phone.edit(add("b", "new", { parentId: "a" }), move("task", "list"), edit({ notes: "second" }));
    await restore();
    await Promise.all([phone.goOnline(), laptop.goOnline()]);

    expect(await server.row("b")).toMatchObject({ listId: "new", parentId: "a" });
    expect(await server.row("task")).toMatchObject({ listId: "list", notes: "second" });
    for (const device of [phone, laptop]) {
      expect(device.titles()).toEqual(["A task", "a", "b"]);
      expect(device.status.value).toEqual({ kind: "synced" });
    }
  });

  it("the latest of the lost edits wins, although an older one is given back first", async () => {
    await phone.edit(edit({ title: "Older" }));
    laptop.remote.disconnect();
    await phone.edit(edit({ title: "Newer" }));
    await restore();
    await laptop.goOnline();
    await phone.goOnline();

    expect(laptop.titles()).toEqual(["Newer"]);
  });

  it("edits made since stay, beside the lost ones", async () => {
    await phone.edit(
      edit({ title: "Lost", priority: "high", notes: "lost" }),
      tag({ add: ["lost"], remove: ["old"] }),
    );
    const tablet = await restore();
    await tablet.edit(edit({ title: "Since", notes: "since" }), tag({ add: ["since"] }));
    await phone.goOnline();

    expect(tablet.task("task")).toMatchObject({
      title: "Since",
      priority: "high",
      notes: "since\nlost",
      tags: ["since", "lost"],
    });
  });

  it("notes that the backup had too do not bring back a line that was removed since", async () => {
    await phone.edit(edit({ notes: "keep\ndrop" }));
    backup = server.store.data;
    await phone.edit(edit({ title: "Lost" }));
    const tablet = await restore();
    await tablet.edit(edit({ notes: "keep" }));
    await phone.goOnline();

    expect(tablet.task("task")).toMatchObject({ title: "Lost", notes: "keep" });
  });

  it("what was purged since stays away", async () => {
    await phone.edit(edit({ title: "Lost" }));
    await (await restore()).edit(...purge("task"));
    await phone.goOnline();

    expect([await server.row("task"), phone.titles()]).toEqual([undefined, []]);
  });

  it("a waiting edit of a lost task is applied, even across a restart", async () => {
    await phone.edit(add("milk"));
    await restore();
    await phone.edit(edit({ title: "Oat milk" }, "milk"));
    phone.close();
    phone = await phone.anotherTab().open();

    expect((await server.row("milk")).title).toBe("Oat milk");
    expect(phone.status.value).toEqual({ kind: "synced" });
  });

  it("a guest's work in a list whose share was lost is shown, and returns when the owner does", async () => {
    await phone.edit({
      name: "shareList",
      args: { id: "list", userId: "guest", person: "guest", role: "editor" },
    });
    phone.remote.disconnect();
    await guest.edit(add("cake", "list"));
    await restore();
    await guest.goOnline();
    expect(refusedOn(guest)).toEqual([["cake", "notFound"]]);

    await phone.goOnline();
    expect(phone.task("cake")).toMatchObject({ listId: "list", createdBy: "guest" });
    expect(refusedOn(guest)).toEqual([]);
  });

  it("a lost move that would now make a cycle is reported", async () => {
    await phone.edit(add("other"));
    backup = server.store.data;
    await phone.edit(move("task", INBOX, "other"));
    await (await restore()).edit(move("other", INBOX, "task"));
    await phone.goOnline();

    expect(refusedOn(phone)).toEqual([["A task", "overtaken"]]);
    expect([phone.task("task").parentId, phone.task("other").parentId]).toEqual([null, "task"]);
  });
});

describe("a device whose own disk was copied", () => {
  it.each([1, 2, 3])("does not have its %i edits taken for repeats", async (count) => {
    const store = new FaultyLocalStore();
    for (const { record } of await phone.store.readAfter(0)) await store.append(record);
    await phone.edit(add("a"), add("b"));
    await server.clock.advance(MINUTE);
    const copy = new TestDevice(server, { store });
    copy.remote.disconnect();
    await copy.open();
    const ids = ["x", "y", "z"].slice(0, count);
    await copy.edit(...ids.map((id) => add(id)));
    await copy.goOnline();

    expect(laptop.titles()).toEqual(["A task", "a", "b", ...ids]);
  });
});

describe("when deletion marks have expired", () => {
  beforeEach(async () => {
    laptop.close();
    await phone.edit(add("a"), add("b"), add("c"));
  });

  it("a device that was away reloads, drops what is gone, and keeps its outbox", async () => {
    phone.close();
    laptop = await laptop.anotherTab().open();
    await laptop.edit(...purge("a"));
    laptop.close();
    guest.close();
    await server.clock.advance(91 * DAY);
    await expireMarks(server);
    phone = phone.anotherTab();
    phone.remote.pageSize = { rows: 1, characters: Infinity };
    await phone.replica.reconcile();
    await phone.edit(add("d"));
    await phone.open();

    expect(phone.titles()).toEqual(["A task", "b", "c", "d"]);
    expect(await server.row("a")).toBeUndefined();
  });
});

describe("an edit that does less than it was meant to", () => {
  beforeEach(() => phone.remote.disconnect());

  it("is sent although it changes nothing on its own device", async () => {
    await laptop.edit(edit({ priority: "high" }));
    await phone.edit(edit({ priority: "none" }));
    await phone.goOnline();

    expect(laptop.task("task").priority).toBe("none");
  });

  it("tags the tasks that are left, and reports the rest", async () => {
    await phone.edit(add("milk"), { name: "tagTasks", args: { ids: ["task", "milk"], add: ["new"] } });
    await laptop.edit(...purge("task"));
    await phone.goOnline();

    expect(laptop.task("milk").tags).toEqual(["new"]);
    expect(refusedOn(phone).map(([, reason]) => reason)).toEqual(["notFound"]);
  });

  it("is reported when it is an undo that met a later change", async () => {
    const steps = [{ id: "task", from: { title: "A task" }, to: { title: "Before" } }];
    await phone.edit({ name: "revert", args: { steps } });
    await laptop.edit(edit({ title: "Later" }));
    await phone.goOnline();

    expect([phone.titles(), refusedOn(phone)]).toEqual([["Later"], [["A task", "overtaken"]]]);
  });

  it("is reported when it trashes a task that is no longer shared", async () => {
    await server.seed(
      aList({ members: { [ME]: "owner", guest: "editor" } }),
      aTask({ id: "x", listId: "list" }),
    );
    await settled();
    guest.remote.disconnect();
    await guest.edit({ name: "trash", args: { ids: ["x"] } });
    await server.seed(aList());
    await guest.goOnline();

    expect(refusedOn(guest)).toEqual([["x", "notFound"]]);
  });
});
