import { expect, it } from "vitest";
import { aComment, aFilter, aList, aTask, INBOX, LONG_AGO, ME } from "../../testing/builders.ts";
import { isShared, mayEdit, newInbox } from "./list.ts";
import { RowSet } from "./row-set.ts";
import { find, membersOf, netChanges } from "./row.ts";
import { newSettings } from "./settings.ts";
import { ancestorsOf, descendantsOf } from "./tree.ts";

const ids = (rows) => Array.from(rows, ({ id }) => id);

it("finds rows by kind, by space and by holder", () => {
  const rows = new RowSet([aList(), aTask(), aTask({ id: "sub", parentId: "task" }), aComment(), aFilter()]);
  expect([...rows.ids()]).toEqual(["list", "task", "sub", "comment", "filter"]);
  expect([ids(rows.all("task")), ids(rows.openTasks())]).toEqual([
    ["task", "sub"],
    ["task", "sub"],
  ]);
  expect([INBOX, ME, "list"].map((id) => ids(rows.inSpace(id)))).toEqual([
    ["task", "sub", "comment"],
    ["filter"],
    ["list"],
  ]);
  expect([INBOX, "task", "list"].map((id) => ids(rows.heldBy(id)))).toEqual([
    ["task"],
    ["sub", "comment"],
    [],
  ]);
  expect(find(rows, "list", "task")).toBeUndefined();
});

it("follows a row as it changes and goes", () => {
  const [before, after] = [aTask(), aTask({ listId: "list", completedAt: LONG_AGO })];
  const rows = new RowSet([before]);
  expect(rows.set("task", after)).toEqual({ id: "task", before, after });
  expect([...rows.openTasks(), ...rows.inSpace(INBOX), ...rows.all("task")]).toEqual([after]);
  rows.set("task", undefined);
  expect([...rows.ids(), ...rows.all("task"), ...rows.heldBy("list")]).toEqual([]);
});

it("folds changes into one a row, and drops those that came to nothing", () => {
  const rows = new RowSet([aTask({ title: "First", id: "a" })]);
  const changes = [rows.set("a", aTask({ id: "a" })), rows.set("b", aTask({ id: "b" }))];
  changes.push(rows.set("a", aTask({ title: "Last", id: "a" })), rows.set("b", undefined));
  expect(netChanges(changes)).toMatchObject([{ before: { title: "First" }, after: { title: "Last" } }]);
});

it("walks a tree to its end although it holds a cycle", () => {
  const parents = { a: "b", b: "c", c: "b" };
  const rows = new RowSet(Object.entries(parents).map(([id, parentId]) => aTask({ id, parentId })));
  expect(["a", "b"].map((id) => ids(ancestorsOf(rows, rows.get(id))))).toEqual([["b", "c"], ["c"]]);
  expect(ids(descendantsOf(rows, "b"))).toEqual(["a", "c"]);
  expect(ancestorsOf(rows, aTask({ parentId: "missing" }))).toEqual([]);
});

it("gives roles only in a list or a person's own space", () => {
  expect([aList(), newSettings("other"), aTask()].map(membersOf)).toEqual([
    { me: "owner" },
    { other: "owner" },
    {},
  ]);
});

it("lets owners and editors change a list's tasks", () => {
  const list = aList({ members: { owner: "owner", editor: "editor", viewer: "viewer" } });
  expect(["owner", "editor", "viewer", "stranger"].filter((id) => mayEdit(list, id))).toEqual([
    "owner",
    "editor",
  ]);
  expect([mayEdit(undefined, ME), isShared(list), isShared(aList())]).toEqual([false, true, false]);
});

it("makes an Inbox that only its owner sees", () => {
  expect(newInbox("id", ME, LONG_AGO)).toMatchObject({
    name: "Inbox",
    isInbox: true,
    members: { me: "owner" },
  });
});
