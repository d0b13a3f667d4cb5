import { beforeEach, describe, expect, it } from "vitest";
import { aList, aTask, INBOX, LONG_AGO, ME } from "../../testing/builders.ts";
import { MemoryServer } from "../../testing/fakes/memory-server.ts";
import { pull } from "./pull.ts";
import { push } from "./push.ts";

const sender = { userId: ME, deviceId: "device", settled: 0 };
const add = (id, more) => ({
  name: "addTask",
  args: { id, listId: INBOX, title: id, ...more },
  at: LONG_AGO,
});
let server;
const send = (numbered, from) =>
  push(server, {
    ...sender,
    ...from,
    mutations: Object.entries(numbered).map(([n, mutation]) => ({ sequence: Number(n), mutation })),
  });
const fetchPage = (cursors = {}, size) => pull(server.store, { ...sender, cursors }, size);
const cursorsOf = (page) => Object.fromEntries(page.spaces.map(({ id, cursor }) => [id, cursor]));
const idsIn = (page) => page.spaces.flatMap(({ rows }) => rows.map(({ id }) => id));

beforeEach(async () => {
  server = new MemoryServer();
  await server.seedUser();
});

describe("push", () => {
  it("skips what it has already applied", async () => {
    await send({ 1: add("a") });

    expect(await send({ 1: add("a"), 2: add("b") })).toEqual({ lastSequence: 2 });
    expect(await fetchPage()).toMatchObject({ refusals: [], lastSequence: 2 });
  });

  it("stops at a gap, so that a late request cannot be jumped over", async () => {
    expect(await send({ 1: add("a"), 3: add("c") })).toEqual({ lastSequence: 1 });
    expect(await server.row("c")).toBeUndefined();
  });

  it("goes on from what the device has settled, when that is ahead", async () => {
    expect(await send({ 8: add("a") }, { settled: 7 })).toEqual({ lastSequence: 8 });
  });

  it("refuses what it cannot read or apply, carries on, and tells every later pull", async () => {
    await send({
      1: { name: "toString", args: {}, at: LONG_AGO },
      2: add("a", { due: "soon" }),
      3: add("b", { title: "" }),
      4: add("c"),
    });

    expect((await fetchPage()).refusals.map(({ reason }) => reason)).toEqual([
      "malformed",
      "malformed",
      "blankTitle",
    ]);
    expect(await server.row("c")).toBeDefined();
    expect((await pull(server.store, { ...sender, settled: 4, cursors: {} })).refusals).toEqual([]);
  });

  it("drops arguments that are not the mutation's", async () => {
    await send({ 1: add("a", { kind: "list", members: { me: "owner" } }) });

    expect(await server.row("a")).toEqual(aTask({ id: "a" }));
  });

  it("loads the rows that a rule turns out to need, and sees earlier mutations of the same push", async () => {
    await server.seed(
      aTask({ id: "a" }),
      aTask({ id: "b", parentId: "a" }),
      aTask({ id: "c", parentId: "b" }),
    );
    await send({ 1: add("d", { parentId: "c" }), 2: { name: "trash", args: { ids: ["a"] }, at: LONG_AGO } });

    expect((await server.row("d")).deletedAt).toBe(LONG_AGO);
  });

  it("tells a list's members, and nobody else", async () => {
    await server.seed(aList({ members: { me: "owner", guest: "viewer" } }));
    const told = [];
    for (const id of ["guest", "stranger"]) server.news.listen(id, () => told.push(id));
    await send({ 1: add("a", { listId: "list" }) });

    expect(told).toEqual(["guest"]);
  });
});

describe("pull", () => {
  it("gives only what changed since the cursors, in its latest state", async () => {
    await server.seed(aTask({ id: "old" }));
    const cursors = cursorsOf(await fetchPage());
    expect((await fetchPage(cursors)).spaces).toEqual([]);

    await server.seed(aTask({ id: "new" }));
    await server.seed(aTask({ id: "new", notes: "latest" }));
    expect((await fetchPage(cursors)).spaces).toMatchObject([{ rows: [{ id: "new", notes: "latest" }] }]);
  });

  it("ends a page by size, and brings every list's own row with the first", async () => {
    await server.seed(aTask({ id: "a", notes: "x".repeat(5000) }), aTask({ id: "b" }), aList());
    const size = { rows: 100, characters: 1000 };
    const first = await fetchPage({}, size);
    expect(idsIn(first)).toEqual([INBOX, "a", "list", ME]);
    expect(first.remaining).toBe(3);

    expect(await fetchPage(cursorsOf(first), size)).toMatchObject({
      remaining: 0,
      spaces: [{ rows: [{ id: "b" }] }, {}, {}],
    });
  });

  it("never gives someone else's space, even for its cursor", async () => {
    await server.seedUser("other");
    const theirs = await pull(server.store, { ...sender, userId: "other", cursors: {} });
    const page = await fetchPage(cursorsOf(theirs));

    expect(idsIn(page)).toEqual([INBOX, ME]);
    expect(page.lost).toEqual(["other", "other-inbox"]);
  });

  it("starts over for a cursor from another history, although the versions match", async () => {
    const backup = server.store.data;
    await server.seed(aTask({ id: "lost" }));
    const cursors = cursorsOf(await fetchPage());
    server.store.data = backup;
    await server.seed(aTask({ id: "since" }));

    expect((await fetchPage(cursors)).spaces).toMatchObject([
      { restarted: true, rows: [{ id: INBOX }, { id: "since" }] },
    ]);
  });
});

describe("a new device's first page", () => {
  const done = Array.from({ length: 1200 }, (_, n) => aTask({ id: `done${n}`, completedAt: LONG_AGO }));
  const openIn = (page) => idsIn(page).filter((id) => id.startsWith("open"));

  beforeEach(() =>
    server.seed(
      aTask({ id: "open-early" }),
      ...done,
      aTask({ id: "open-late" }),
      aList(),
      aTask({ id: "open-elsewhere", listId: "list" }),
    ),
  );

  it("is short, and has the Inbox's open tasks, each once", async () => {
    const page = await fetchPage();

    expect(idsIn(page).length).toBeLessThan(510);
    expect(openIn(page)).toEqual(["open-early", "open-late"]);
  });

  it("leaves the cursor before what it sent early, so nothing in between is missed", async () => {
    const first = await fetchPage();
    const second = await fetchPage(cursorsOf(first));

    expect(second.remaining).toBe(0);
    expect(new Set([...idsIn(first), ...idsIn(second)].filter((id) => id.startsWith("done"))).size).toBe(
      1200,
    );
  });

  it("is followed by the news that a task it sent early has left", async () => {
    const first = await fetchPage();
    const args = { id: "open-late", listId: "list", sectionId: null, parentId: null, rank: "a1" };
    await send({ 1: { name: "moveTask", args, at: LONG_AGO } });

    expect((await fetchPage(cursorsOf(first))).spaces[0]).toMatchObject({
      id: INBOX,
      removed: ["open-late"],
    });
  });
});
