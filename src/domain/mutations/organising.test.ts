import { describe, expect, it } from "vitest";
import { aList, aSection, aTask, INBOX, LONG_AGO, ME } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";
import { undo } from "../use-cases/undo.ts";

describe("tags", () => {
  it("from two devices both apply, and an undo takes back only its own", () => {
    const rows = new Workbench(aTask({ tags: ["old"] }));
    const mine = rows.apply({ name: "tagTasks", args: { ids: ["task"], add: ["mine"], remove: ["old"] } });
    rows.apply({ name: "tagTasks", args: { ids: ["task"], add: ["theirs"] } });
    expect(rows.task("task").tags).toEqual(["mine", "theirs"]);

    rows.apply(undo(mine, rows.now));
    expect(rows.task("task").tags).toEqual(["theirs", "old"]);
  });

  it("merge when one is renamed to another, and stay off a task that has lost them", () => {
    const rows = new Workbench(aTask({ id: "both", tags: ["a", "b"] }), aTask({ id: "neither" }));
    rows.apply({ name: "renameTag", args: { ids: ["both", "neither"], from: "a", name: "b" } });

    expect([rows.task("both").tags, rows.task("neither").tags]).toEqual([["b"], []]);
  });
});

it("keeps a task out of another list's section", () => {
  const rows = new Workbench(aList());
  const add = (id, listId) => ({ name: "addTask", args: { id, listId, sectionId: "section", title: id } });
  rows.apply([
    { name: "addSection", args: { id: "section", listId: "list", name: "Later" } },
    add("in", "list"),
    add("out", INBOX),
  ]);

  expect([rows.task("in").sectionId, rows.task("out").sectionId]).toEqual(["section", null]);
});

it.each([
  [
    "a list",
    "list",
    {
      name: "editList",
      args: { id: "list", set: { name: "New", color: "red", rank: "a0", archivedAt: LONG_AGO } },
    },
  ],
  ["settings", ME, { name: "editSettings", args: { set: { theme: "dark", firstDay: 7 } } }],
])("undoes an edit of %s", (_, id, intent) => {
  const rows = new Workbench(aList());
  const before = rows.get(id);
  rows.apply(undo(rows.apply(intent), rows.now));

  expect(rows.get(id)).toEqual(before);
});

it("deletes a list with its tasks again on a redo", () => {
  const rows = new Workbench(aList(), aTask({ listId: "list" }));
  const undone = rows.apply(undo(rows.apply({ name: "trash", args: { ids: ["list"] } }), rows.now));
  rows.apply(undo(undone, rows.now));

  expect(rows.get("list").deletedAt).toBe(rows.now);
});

it("puts a subtask in no section", () => {
  const rows = new Workbench(aSection(), aTask());
  rows.apply({
    name: "addTask",
    args: { id: "sub", listId: INBOX, sectionId: "section", parentId: "task", title: "Sub" },
  });
  expect(rows.task("sub").sectionId).toBeNull();
});

it("trashes a list without marking its tasks, and restores it without those deleted at the same moment", () => {
  const rows = new Workbench(aList(), aTask({ listId: "list" }), aTask({ id: "deleted", listId: "list" }));
  const changed = (name, ids) => rows.apply({ name, args: { ids } }).map(({ id }) => id);
  expect(changed("trash", ["deleted", "list"])).toEqual(["deleted", "list"]);
  expect(changed("restore", ["list"])).toEqual(["list"]);
});
