import { expect, it } from "vitest";
import { aComment, aList, aSection, aTask, INBOX, LONG_AGO, ME } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";
import { wasUndone } from "./importing.ts";

const revert = (...steps) => ({ name: "revert", args: { steps } });
const away = (id, from = {}) => ({ id, from, to: { deletedAt: LONG_AGO } });

it("takes back what it can when one of its rows is gone", () => {
  const rows = new Workbench(aTask({ priority: "high", tags: ["kept"], notes: "Kept" }));
  rows.apply(revert(away("gone"), { id: "task", from: { priority: "high" }, to: { priority: "low" } }));
  expect(rows.task("task")).toMatchObject({
    priority: "low",
    tags: ["kept"],
    notes: "Kept",
    deletedAt: null,
  });
});

it("does not bring back a tag that it left alone and someone has removed since", () => {
  const rows = new Workbench(aTask({ tags: ["added", "kept"] }));
  rows.apply(
    revert({ id: "task", from: { tags: ["removed", "kept", "added"] }, to: { tags: ["removed", "kept"] } }),
  );
  expect(rows.task("task").tags).toEqual(["kept"]);
});

it.each([
  ["takes a move back", "a1", "list"],
  ["leaves a task that someone has moved since", "a2", INBOX],
])("%s", (_, rank, listId) => {
  const rows = new Workbench(aList(), aTask({ rank }));
  const from = { listId: INBOX, sectionId: null, parentId: null, rank: "a1" };
  rows.apply(revert({ id: "task", from, to: { ...from, listId: "list" } }));
  expect(rows.task("task")).toMatchObject({ listId, rank });
});

it("is refused when taking a move back would make a cycle", () => {
  const rows = new Workbench(aTask({ rank: "a1" }), aTask({ id: "sub", parentId: "task" }));
  const from = { listId: INBOX, sectionId: null, parentId: null, rank: "a1" };
  expect(rows.refusalOf(revert({ id: "task", from, to: { ...from, parentId: "sub" } }))).toBe("cycle");
});

it("neither moves a section or comment by itself, nor gives a row a field of another kind", () => {
  const rows = new Workbench(aList(), aSection(), aTask(), aComment());
  const step = (id) => ({ id, from: { listId: INBOX }, to: { listId: "list", title: "Odd" } });
  expect(rows.apply(revert(step("section"), step("comment")))).toEqual([]);
});

it("leaves in the trash what someone has deleted again since", () => {
  const rows = new Workbench(aTask({ deletedAt: LONG_AGO }));
  expect(rows.apply(revert({ id: "task", from: { deletedAt: rows.now }, to: { deletedAt: null } }))).toEqual(
    [],
  );
  expect(rows.apply(revert({ id: "task", from: { deletedAt: LONG_AGO }, to: {} }))).toEqual([]);
  expect(rows.apply(revert({ id: "task", from: {}, to: { deletedAt: rows.now } }))).toEqual([]);
});

it("keeps a new list that has gained a task, and every task above a new subtask", () => {
  const rows = new Workbench(
    aList(),
    aTask({ listId: "list" }),
    aTask({ id: "sub", listId: "list", parentId: "task" }),
    aTask({ id: "theirs", listId: "list", parentId: "sub" }),
    aTask({ id: "spare", listId: "list", parentId: "task" }),
  );
  const changes = rows.apply(revert(...["list", "task", "sub", "spare"].map((id) => away(id))));
  expect(changes.map(({ id }) => id)).toEqual(["spare"]);
});

it("keeps a restored task out of the trash while a subtask stays out", () => {
  const rows = new Workbench(aTask(), aTask({ id: "sub", parentId: "task" }));
  expect(rows.apply(revert(away("task", { deletedAt: null }), { id: "sub", from: {}, to: {} }))).toEqual([]);
});

it("trashes a new task whose only other subtask is in the trash", () => {
  const rows = new Workbench(aTask(), aTask({ id: "sub", parentId: "task", deletedAt: LONG_AGO }));
  rows.apply(revert(away("task")));
  expect(rows.task("task").deletedAt).toBe(LONG_AGO);
});

it.each([
  [["undo"], true],
  [["rename", "undo"], true],
  [["undo", "restore", "undo"], true],
  [[], false],
  [["trash"], false],
  [["undo", "restore"], false],
  [["undo", "restore", "trash"], false],
  [["trash", "restore", "undo"], false],
])("after %j, takes a task's adding to be undone: %s", (steps, expected) => {
  const rows = new Workbench(aTask());
  const intents = {
    undo: revert(away("task")),
    rename: { name: "editTask", args: { id: "task", set: { title: "New" } } },
  };
  rows.apply(steps.map((name) => intents[name] ?? { name, args: { ids: ["task"] } }));
  expect(wasUndone(rows.task("task"))).toBe(expected);
});

it("passes over a task to bring back that has been purged, and over settings", () => {
  const back = { id: "gone", from: {}, to: { deletedAt: null } };
  expect(
    new Workbench().apply(revert(back, { id: ME, from: {}, to: { deletedAt: null } }, away(ME))),
  ).toEqual([]);
});
