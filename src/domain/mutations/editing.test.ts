import { describe, expect, it } from "vitest";
import { aList, aTask, INBOX, LONG_AGO, ME } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";
import { byRank } from "../model/rank.ts";

const add = (args) => ({ name: "addTask", args: { id: "new", listId: INBOX, title: "New", ...args } });
const edit = (set, rest = {}) => ({ name: "editTask", args: { id: "task", set, ...rest } });

describe("adding a task", () => {
  it("trims the title and puts it on one line", () => {
    const rows = new Workbench();
    rows.apply(add({ title: "  Buy\nmilk ", notes: " oat\n" }));

    expect(rows.task("new")).toMatchObject({
      title: "Buy milk",
      notes: " oat\n",
      createdAt: rows.now,
      completedAt: null,
    });
  });

  it("puts it after the tasks that are there", () => {
    const rows = new Workbench(aTask({ id: "z" }));
    rows.apply(add({}));

    expect([...rows.all("task")].sort(byRank).map(({ id }) => id)).toEqual(["z", "new"]);
  });

  it.each([
    [{ title: " \t\u3000" }, "blankTitle"],
    [{ title: "x".repeat(2001) }, "titleTooLong"],
    [{ title: "🥛".repeat(2000) }, undefined],
    [{ notes: "x".repeat(100_001) }, "notesTooLong"],
    [{ tags: Array.from({ length: 101 }, (_, index) => `t${index}`) }, "tooManyTags"],
    [{ tags: [" "] }, "blankName"],
    [{ id: "task" }, "idTaken"],
    [{ id: INBOX }, "idTaken"],
    [{ listId: "nowhere" }, "notFound"],
    [{ listId: ME }, "notFound"],
  ])("answers case %# with its refusal", (args, refusal) => {
    expect(new Workbench(aTask()).refusalOf(add(args))).toBe(refusal);
  });
});

describe("editing a task", () => {
  it("keeps the id, the completed state and the fields that it does not name", () => {
    const rows = new Workbench(aTask({ notes: "Notes", completedAt: LONG_AGO }));
    rows.apply(edit({ title: "Changed" }));

    expect(rows.task("task")).toMatchObject({
      title: "Changed",
      notes: "Notes",
      completedAt: LONG_AGO,
      updatedAt: rows.now,
    });
  });

  it("changes nothing when the values are the same", () => {
    expect(new Workbench(aTask()).apply(edit({ title: "A task " }))).toEqual([]);
  });

  it("keeps the value that it replaced in the history", () => {
    const rows = new Workbench(aTask({ title: "Old", id: "task" }));
    rows.apply([edit({ title: "From the phone" }), edit({ title: "From the laptop" })]);

    expect(rows.task("task").history).toEqual([
      { at: rows.now, by: ME, field: "title", from: "Old", to: "From the phone" },
      { at: rows.now, by: ME, field: "title", from: "From the phone", to: "From the laptop" },
    ]);
  });

  it("records text that was saved at each pause in typing as one entry", () => {
    const rows = new Workbench(aTask({ title: "Old", id: "task" }));
    rows.apply([
      edit({ title: "Buy" }),
      edit({ title: "Buy milk" }),
      edit({ notes: "a" }),
      edit({ notes: "b" }),
    ]);

    expect(rows.task("task").history.map(({ field, from, to }) => [field, from, to])).toEqual([
      ["title", "Old", "Buy milk"],
      ["notes", null, null],
    ]);
  });

  it("merges notes with an edit made since its base", () => {
    const rows = new Workbench(aTask({ notes: "ONE\ntwo\nthree" }));
    rows.apply(edit({ notes: "one\ntwo\nTHREE" }, { baseNotes: "one\ntwo\nthree" }));

    expect(rows.task("task").notes).toBe("ONE\ntwo\nTHREE");
  });

  it("leaves a task in the trash, with the edit", () => {
    const rows = new Workbench(aTask({ deletedAt: LONG_AGO }));
    rows.apply(edit({ title: "Changed" }));

    expect(rows.task("task")).toMatchObject({ title: "Changed", deletedAt: LONG_AGO });
  });

  it("keeps a field that a newer version added", () => {
    const rows = new Workbench({ ...aTask(), estimate: 30 });
    rows.apply(edit({ title: "Changed" }));

    expect(rows.task("task").estimate).toBe(30);
  });

  it.each([
    ["owner", undefined],
    ["editor", undefined],
    ["viewer", "readOnly"],
    ["stranger", "notFound"],
    ["constructor", "notFound"],
  ])("as the list's %s gives %s", (actor, refusal) => {
    const members = { owner: "owner", editor: "editor", viewer: "viewer" };
    const rows = new Workbench(aList({ members }), aTask({ listId: "list" }));

    expect(rows.refusalOf(edit({ title: "Changed" }), actor)).toBe(refusal);
  });
});
