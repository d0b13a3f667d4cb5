import { beforeEach, describe, expect, it } from "vitest";
import { DAY, MINUTE } from "../../domain/clock.ts";
import { newSettings } from "../../domain/model/settings.ts";
import { aList, aTask, INBOX, LONG_AGO, ME } from "../../testing/builders.ts";
import { MemoryServer } from "../../testing/fakes/memory-server.ts";
import { expireMarks } from "../housekeeping/expire-marks.ts";
import { pull } from "./pull.ts";
import { push } from "./push.ts";

let server, count;

/** Sends intents as a device would, and gives the reasons for any refusals. */
async function send(userId, ...intents) {
  const sender = { userId, deviceId: `device-${++count}`, settled: 0 };
  const mutations = intents.map((intent, index) => ({
    sequence: index + 1,
    mutation: { ...intent, at: LONG_AGO },
  }));
  await push(server, { ...sender, mutations });
  return (await pull(server.store, { ...sender, cursors: {} })).refusals.map(({ reason }) => reason);
}
const giveBack = (row) => ({ name: "giveBack", args: { row } });
const purge = (id) => ["trash", "purge"].map((name) => ({ name, args: { ids: [id] } }));

function wrapSpaces(replace) {
  const write = server.store.write.bind(server.store);
  server.store.write = (work) =>
    write((tables) => work({ ...tables, spaces: { ...tables.spaces, ...replace(tables.spaces) } }));
}

const shared = aList({ members: { [ME]: "owner", editor: "editor", viewer: "viewer" } });
const task = aTask({ listId: "list" });

beforeEach(async () => {
  [server, count] = [new MemoryServer(), 0];
  for (const id of [ME, "editor", "viewer", "stranger"]) await server.seedUser(id);
  await server.seed(shared, task);
});

it("treats a list that was shared after the locks were taken as not shared yet", async () => {
  wrapSpaces((real) => ({
    lockVisibleTo: async (id) => (await real.lockVisibleTo(id)).filter((space) => space.id !== "list"),
  }));

  expect(await send("editor", { name: "completeTask", args: { id: "task" } })).toEqual(["notFound"]);
});

it("loads a bulk edit of deep trees in as many queries as one tree takes", async () => {
  const tree = (name) =>
    Array.from({ length: 10 }, (_, depth) =>
      aTask({ id: `${name}-${depth}`, parentId: depth ? `${name}-${depth - 1}` : null }),
    );
  const names = Array.from({ length: 51 }, (_, index) => `t${index}`);
  await server.seed(...names.flatMap(tree));
  let queries = 0;
  wrapSpaces((real) => ({ rows: (ids) => (queries++, real.rows(ids)) }));
  const queriesToTrash = async (some) => {
    queries = 0;
    expect(await send(ME, { name: "trash", args: { ids: some.map((name) => `${name}-0`) } })).toEqual([]);
    return queries;
  };

  expect(await queriesToTrash(names.slice(1))).toBe(await queriesToTrash(names.slice(0, 1)));
});

it("lets a device that began to page after marks expired go on, and makes one that began before start over", async () => {
  const fetchPage = async (cursors) => {
    const request = { userId: ME, deviceId: "device", settled: 0, cursors };
    return (await pull(server.store, request, { rows: 1, characters: Infinity })).spaces.find(
      ({ id }) => id === INBOX,
    );
  };
  await server.seed(aTask({ id: "a" }), aTask({ id: "b" }), aTask({ id: "c" }));
  const early = await fetchPage({});
  await send(ME, ...purge("c"));
  await server.clock.advance(90 * DAY);
  await expireMarks(server);
  expect((await fetchPage({ [INBOX]: early.cursor })).expired).toBe(false);
  await server.clock.advance(1);
  await expireMarks(server);

  const again = await fetchPage({ [INBOX]: early.cursor });
  expect(again.expired).toBe(true);
  expect(await fetchPage({ [INBOX]: again.cursor })).toMatchObject({ expired: false, rows: [{ id: "a" }] });
});

describe("a give-back", () => {
  const retitled = { ...task, title: "Given", stamps: { title: 1 } };
  const comment = {
    kind: "comment",
    id: "c",
    listId: "list",
    taskId: "task",
    authorId: ME,
    text: "Text",
    createdAt: LONG_AGO,
    deletedAt: null,
  };
  const promoted = {
    ...shared,
    members: { [ME]: "editor", editor: "owner" },
    stamps: { "member:me": 1, "member:editor": 1 },
  };
  const filter = {
    kind: "filter",
    id: "f",
    userId: "list",
    name: "Name",
    query: "",
    rank: "a0",
    deletedAt: null,
  };

  it.each([
    ["an edit by a viewer", "viewer", retitled, "readOnly"],
    ["an edit by a stranger", "stranger", retitled, "notFound"],
    ["a task in someone else's list", "stranger", aTask({ id: "new" }), "notFound"],
    ["an editor's claim to own the list", "editor", promoted, "ownerOnly"],
    ["a list in another's name", "editor", aList({ id: "new" }), "notFound"],
    ["a comment in another's name", "editor", comment, "authorOnly"],
    ["a filter that is not the giver's", "editor", filter, "notFound"],
    ["an account", "editor", newSettings("new"), "notFound"],
    ["a blank title", "editor", { ...retitled, title: "" }, "blankTitle"],
    ["a task with the id of a completion", "editor", { ...task, id: "task@last" }, "malformed"],
  ])("cannot bring %s", async (_, userId, row, reason) => {
    const { spaces } = server.store.data;

    expect(await send(userId, giveBack(row))).toEqual([reason]);
    expect(server.store.data.spaces).toBe(spaces);
  });

  it("puts no words in another's mouth", async () => {
    const history = [{ at: LONG_AGO, by: ME, field: "title", from: "a", to: "b" }];
    await send("editor", giveBack({ ...task, id: "new", history, assigneeId: "stranger", userId: ME }));

    expect(await server.row("new")).toEqual({ ...task, id: "new", createdBy: "editor" });
  });

  it("cannot outrank later edits with a stamp from the future", async () => {
    await send("editor", giveBack({ ...retitled, stamps: { title: server.clock.now() + MINUTE } }));

    expect(await server.row("task")).toMatchObject({ title: "Given", stamps: { title: server.clock.now() } });
  });

  it("does not revive a task that was added and purged in one push", async () => {
    await send(ME, { name: "addTask", args: { id: "new", listId: INBOX, title: "New" } }, ...purge("new"));
    await send(ME, giveBack(aTask({ id: "new" })));

    expect(await server.row("new")).toBeUndefined();
  });
});
