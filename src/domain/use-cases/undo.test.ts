import { describe, expect, it } from "vitest";
import { aList, aTask, INBOX, LONG_AGO, ME } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";
import { undo } from "./undo.ts";

const edit = (set) => ({ name: "editTask", args: { id: "task", set } });
const add = (id, parentId = null) => ({ name: "addTask", args: { id, listId: INBOX, title: id, parentId } });
const snapshot = (rows) => new Set([...rows.all("task")].map(({ history, updatedAt, ...task }) => task));

describe("undo, then redo", () => {
  it.each([
    ["an edit", edit({ title: "Changed", notes: "New", priority: "high" })],
    ["completing", { name: "completeTask", args: { id: "task" } }],
    ["reopening", { name: "reopenTask", args: { id: "done" } }],
    ["deleting", { name: "trash", args: { ids: ["task"] } }],
    ["clearing", { name: "clearCompleted", args: { ids: ["done"] } }],
    ["restoring", { name: "restore", args: { ids: ["trashed"] } }],
    [
      "moving",
      { name: "moveTask", args: { id: "task", listId: "list", sectionId: null, parentId: null, rank: "a0" } },
    ],
  ])("take %s back and forth", (_, intent) => {
    const rows = new Workbench(
      aList(),
      aTask(),
      aTask({ id: "open", parentId: "task" }),
      aTask({ id: "done", parentId: "task", completedAt: LONG_AGO }),
      aTask({ id: "trashed", parentId: "task", deletedAt: LONG_AGO }),
    );
    const before = snapshot(rows);
    const changes = rows.apply(intent);
    const after = snapshot(rows);
    expect(after).not.toEqual(before);

    const undone = rows.apply(undo(changes, rows.now));
    expect(snapshot(rows)).toEqual(before);

    rows.apply(undo(undone, rows.now));
    expect(snapshot(rows)).toEqual(after);
  });

  it("move a new task to the trash and out again", () => {
    const rows = new Workbench();
    const undone = rows.apply(undo(rows.apply([add("new"), add("sub", "new")]), rows.now));
    expect([rows.task("new").deletedAt, rows.task("sub").deletedAt]).toEqual([rows.now, rows.now]);

    rows.apply(undo(undone, rows.now));
    expect(rows.task("sub")).toMatchObject({ deletedAt: null, parentId: "new" });
  });
});

it("takes back, over the wire, the first value of a field that is newer than its task", () => {
  const { assigneeId, ...older } = aTask();
  const rows = new Workbench(older);
  const changes = rows.apply(edit({ assigneeId: ME }));
  expect(rows.task("task").history).toMatchObject([{ from: null, to: ME }]);
  rows.apply(JSON.parse(JSON.stringify(undo(changes, rows.now))));
  expect(rows.task("task").assigneeId).toBeNull();
});

it("has nothing to take back of a purge", () => {
  const rows = new Workbench(aTask({ deletedAt: LONG_AGO }));
  expect(undo(rows.apply({ name: "purge", args: { ids: ["task"] } }), rows.now)).toEqual([]);
});

it("names only the fields that changed, so that no other can count as overtaken", () => {
  const rows = new Workbench(aTask());
  expect(undo(rows.apply(edit({ priority: "high" })), rows.now)[0].args.steps).toEqual([
    { id: "task", from: { priority: "high" }, to: { priority: "none" } },
  ]);
});

describe("undo after another device's edit", () => {
  function undoAfter(rows, mine, theirs) {
    const changes = rows.apply(mine);
    rows.apply(theirs);
    rows.apply(undo(changes, rows.now));
    return rows.task("task");
  }

  it("takes back only the fields that it left alone", () => {
    const task = undoAfter(
      new Workbench(aTask()),
      edit({ title: "Mine", priority: "high" }),
      edit({ title: "Theirs" }),
    );

    expect(task).toMatchObject({ title: "Theirs", priority: "none" });
  });

  it("keeps its lines in the notes", () => {
    const task = undoAfter(
      new Workbench(aTask({ notes: "a\nb" })),
      edit({ notes: "mine\na\nb" }),
      edit({ notes: "mine\na\nb\ntheirs" }),
    );

    expect(task.notes).toBe("a\nb\ntheirs");
  });

  it.each([
    ["written on it", edit({ notes: "Theirs" })],
    ["given it a subtask", add("sub", "task")],
  ])("keeps a new task once it has %s", (_, theirs) => {
    expect(undoAfter(new Workbench(), add("task"), theirs).deletedAt).toBeNull();
  });
});
