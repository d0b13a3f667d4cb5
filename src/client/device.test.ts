import { beforeEach, describe, expect, it } from "vitest";
import { MINUTE, SECOND } from "../domain/clock.ts";
import { aList, aTask, INBOX, LONG_AGO, ME } from "../testing/builders.ts";
import { MemoryRemote } from "../testing/fakes/memory-remote.ts";
import { MemoryServer } from "../testing/fakes/memory-server.ts";
import { TestDevice } from "../testing/test-device.ts";
import { probe } from "../testing/test-probe.ts";
import { settled } from "../testing/virtual-clock.ts";
import { Device } from "./device.ts";
import { MemoryLocalStore } from "./memory-local-store.ts";
import { NO_PEERS } from "./no-peers.ts";

const add = (title, listId = INBOX) => ({ name: "addTask", args: { id: title, listId, title } });
const edit = (id, set, baseNotes) => ({ name: "editTask", args: { id, set, baseNotes } });
const many = (count, fields = {}) =>
  Array.from({ length: count }, (_, index) => aTask({ id: `t${index}`, ...fields }));

let server, phone, laptop;

beforeEach(async () => {
  server = new MemoryServer();
  await server.seedUser();
  phone = await new TestDevice(server).open();
  laptop = await new TestDevice(server).open();
});

async function restart(device) {
  device.close();
  const again = device.anotherTab();
  again.remote.disconnect();
  return again.open();
}

describe("an edit", () => {
  it("shows before anything is awaited, and reaches the other device by itself", async () => {
    const status = probe().watch(phone.status);
    expect(await status.next()).toEqual({ kind: "synced" });

    phone.replica.apply([add("milk")]);
    expect(phone.titles()).toEqual(["milk"]);
    expect(await status.next()).toEqual({ kind: "sending", unsent: 1 });

    await status.skipAll();
    expect(laptop.titles()).toEqual(["milk"]);
    expect(phone.status.value).toEqual({ kind: "synced" });
  });

  it("is all or nothing", () => {
    expect(phone.replica.apply([add("milk"), add(" ")])).toEqual({ ok: false, error: "blankTitle" });
    expect(phone.titles()).toEqual([]);
    expect(phone.status.value).toEqual({ kind: "synced" });
  });

  it("made offline outlives a restart, and is sent when the server is back, with no help", async () => {
    phone.remote.disconnect();
    await phone.edit(add("milk"));
    phone = await restart(phone);
    expect(phone.titles()).toEqual(["milk"]);
    expect(phone.status.value).toEqual({ kind: "offline", unsent: 1 });

    await server.clock.advance(10 * MINUTE);
    phone.remote.reconnect();
    await server.clock.advance(15 * SECOND);
    expect(laptop.titles()).toEqual(["milk"]);
  });

  it("is applied once although its reply was lost", async () => {
    await phone.edit(add("milk"));
    phone.remote.losesReplies = true;
    await phone.edit(edit("milk", { title: "From the phone" }));
    await laptop.edit(edit("milk", { title: "From the laptop" }));
    phone.remote.losesReplies = false;
    await phone.goOnline();

    expect([phone.titles(), laptop.titles()]).toEqual([["From the laptop"], ["From the laptop"]]);
  });

  it("joins another device's edit of a different field", async () => {
    await phone.edit(add("milk"));
    phone.remote.disconnect();
    await phone.edit(edit("milk", { title: "Oat milk" }));
    await laptop.edit(edit("milk", { notes: "Two litres" }));
    await phone.goOnline();

    expect(phone.task("milk")).toMatchObject({ title: "Oat milk", notes: "Two litres" });
    expect(laptop.task("milk")).toEqual(phone.task("milk"));
  });

  it("that the server refuses is kept with its text, and blocks nothing", async () => {
    await server.seed(aList(), aTask({ id: "shared", title: "Shared task", listId: "list" }));
    await settled();
    phone.remote.disconnect();
    await phone.edit(edit("shared", { notes: "My words" }), add("milk"));
    await server.seed(aList({ members: { other: "owner" } }));
    await phone.goOnline();
    phone = await restart(phone);

    expect(phone.titles()).toEqual(["milk"]);
    expect(phone.status.value).toMatchObject({ kind: "attention", trouble: "refused" });
    const [refused] = phone.replica.state.value.head.refused;
    expect(refused).toMatchObject({
      reason: "notFound",
      subject: "Shared task",
      mutation: { args: { set: { notes: "My words" } } },
    });

    await phone.replica.dismissRefusal(refused.sequence);
    expect(phone.replica.state.value.head.refused).toEqual([]);
  });

  it("that cannot be written stays shown, is flagged, and is written on a retry", async () => {
    phone.store.failsWrites = true;
    await phone.edit(add("milk"));
    await phone.edit(add("rye"));
    expect(phone.titles()).toEqual(["milk", "rye"]);
    expect(phone.status.value).toEqual({ kind: "attention", trouble: "storage", unsent: 2 });

    phone.store.failsWrites = false;
    await phone.replica.reconcile();
    await settled();
    expect(laptop.titles()).toEqual(["milk", "rye"]);
    expect(phone.status.value).toEqual({ kind: "synced" });
  });

  it("waits in the outbox while the sign-in has expired", async () => {
    phone.remote.disconnect({ kind: "signedOut" });
    await phone.edit(add("milk"));
    expect(phone.status.value).toEqual({ kind: "attention", trouble: "signedOut", unsent: 1 });

    await phone.goOnline();
    expect(laptop.titles()).toEqual(["milk"]);
  });
});

describe("pulling", () => {
  it("fills a new device page by page, and says how far it is", async () => {
    await server.seed(...many(25));
    const tablet = new TestDevice(server);
    tablet.remote.pageSize = { rows: 10, characters: Infinity };
    const seen = new Set();
    tablet.status.subscribe((status) => seen.add(status.remaining ?? status.kind));
    await tablet.open();

    expect([...seen]).toEqual(["connecting", 17, 7, "synced"]);
    expect(tablet.titles()).toHaveLength(25);
  });

  it("never shows an edit twice between two pages", async () => {
    await server.seed(aTask({ notes: "a" }));
    await settled();
    phone.remote.disconnect();
    phone.remote.pageSize = { rows: 1, characters: Infinity };
    await phone.edit(edit("task", { notes: "mine" }, "a"));
    phone.remote.reconnect();
    phone.remote.losesReplies = true;
    await phone.goOnline();
    await laptop.edit(edit("task", { notes: "mine, reworded" }, "mine"), add("later"));

    const shown = new Set();
    phone.replica.state.subscribe(() => shown.add(phone.task("task").notes));
    phone.remote.losesReplies = false;
    await phone.goOnline();
    expect([...shown]).toEqual(["mine", "mine, reworded"]);
  });

  it.each(["a-list", "z-list"])(
    "reads a move to %s as a move, whichever space comes first",
    async (listId) => {
      await server.seed(aList({ id: listId }), aTask());
      await settled();
      await laptop.edit({
        name: "moveTask",
        args: { id: "task", listId, sectionId: null, parentId: null, rank: "a0" },
      });

      expect(phone.task("task").listId).toBe(listId);
    },
  );

  it("keeps fields and kinds of row that it does not know", async () => {
    await server.seed({ ...aTask(), estimate: 30 }, { kind: "habit", id: "run", listId: INBOX });
    await settled();
    phone = await restart(phone);

    expect(phone.task("task").estimate).toBe(30);
    expect(phone.replica.observe({ run: (rows) => rows.get("run") }).value).toMatchObject({ kind: "habit" });
  });

  it("does not read what a restored server lacks as deleted", async () => {
    const backup = server.store.data;
    await phone.edit(add("milk"));
    server.store.data = backup;
    await phone.goOnline();

    expect(phone.titles()).toEqual(["milk"]);
  });
});

describe("retries", () => {
  it("slow down, and resume at once when told that the network is back", async () => {
    phone.remote.disconnect();
    await phone.edit(add("milk"));
    await server.clock.advance(2 * MINUTE);
    const before = phone.remote.attempts;
    await server.clock.advance(MINUTE);
    expect(phone.remote.attempts - before).toBeLessThanOrEqual(12);

    await phone.goOnline();
    expect(laptop.titles()).toEqual(["milk"]);
  });

  it("honour Retry-After, even when there are new edits", async () => {
    phone.remote.disconnect({ kind: "failing", retryAfter: MINUTE });
    await settled();
    phone.remote.reconnect();
    await phone.edit(add("milk"));
    await server.clock.advance(MINUTE - 1);
    expect(laptop.titles()).toEqual([]);

    await server.clock.advance(1);
    expect(laptop.titles()).toEqual(["milk"]);
  });
});

describe("two tabs", () => {
  it("see each other's edits offline, and send each once", async () => {
    phone.remote.disconnect();
    const tab = await phone.anotherTab().open();
    phone.replica.apply([add("milk")]);
    tab.replica.apply([add("rye")]);
    await settled();
    expect([phone.titles(), tab.titles()]).toEqual([
      ["milk", "rye"],
      ["milk", "rye"],
    ]);
    expect(tab.status.value).toEqual({ kind: "offline", unsent: 2 });

    await phone.goOnline();
    expect(laptop.titles()).toEqual(["milk", "rye"]);
    expect(tab.status.value).toEqual({ kind: "synced" });
    expect(tab.remote.attempts).toBe(0);
  });

  it("carry on syncing when the one that did so closes", async () => {
    const tab = await phone.anotherTab().open();
    phone.close();
    await tab.edit(add("milk"));

    expect(laptop.titles()).toEqual(["milk"]);
  });

  it("do no harm when both sync and neither hears of the other", async () => {
    const tab = await new TestDevice(server, { store: phone.store }).open();
    phone.replica.apply([add("milk")]);
    tab.replica.apply([add("rye")]);
    await settled();

    for (const device of [phone, tab, laptop]) {
      expect(device.titles()).toEqual(["milk", "rye"]);
      expect(device.status.value).toEqual({ kind: "synced" });
    }
  });
});

describe("starting with many tasks", () => {
  it("finds a task in its new tier after a checkpoint", async () => {
    await server.seed(...many(500));
    await settled();
    await server.seed(...many(499, { completedAt: LONG_AGO }));
    await settled();
    phone = await restart(phone);

    expect([phone.titles(), phone.titles("completed").length]).toEqual([["t499"], 499]);
    expect((await phone.store.load(["open"])).records).toEqual([]);
  });
});

it("takes an empty account for a late one until a pull has run to its end", async () => {
  const tablet = new TestDevice(server);
  tablet.remote.disconnect();
  const seen = [];
  tablet.content.subscribe((content) => seen.push(content));
  await tablet.open();
  await tablet.goOnline();
  expect(seen).toEqual(["loading", "failed", "complete"]);
});

it("does not call itself offline because it was closed during a sync", async () => {
  phone.close();
  phone.remote.disconnect();
  expect((await phone.sync(AbortSignal.abort())).ok).toBe(false);
  expect(phone.status.value).toEqual({ kind: "synced" });
});

it("syncs by itself when it has no peers", async () => {
  const [store, remote] = [new MemoryLocalStore(), new MemoryRemote(server, ME)];
  const { clock, newId } = server;
  const alone = new Device({ userId: ME, store, remote, peers: NO_PEERS, clock, newId, random: () => 0 });
  alone.start(new AbortController().signal);
  await settled();
  expect(alone.status.value).toEqual({ kind: "synced" });
});

it("flags a pull that it could not store, and fetches it again", async () => {
  phone.store.failsWrites = true;
  await laptop.edit(add("milk"));
  expect(phone.status.value).toMatchObject({ kind: "attention", trouble: "storage" });
  phone.store.failsWrites = false;
  await phone.goOnline();
  expect([phone.titles(), phone.status.value]).toEqual([["milk"], { kind: "synced" }]);
});
