import { describe, expect, it } from "vitest";
import { aList, aTask, INBOX, LONG_AGO } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";

const family = (...more) =>
  new Workbench(
    aList(),
    aTask({ id: "parent" }),
    aTask({ id: "child", parentId: "parent" }),
    aTask({ id: "grandchild", parentId: "child" }),
    ...more,
  );
const move = (id, place) => ({
  name: "moveTask",
  args: { id, listId: INBOX, sectionId: null, parentId: null, rank: "a0", ...place },
});
const idsWhere = (rows, test) =>
  [...rows.all("task")]
    .filter(test)
    .map(({ id }) => id)
    .sort();

describe("moving", () => {
  it("takes the subtasks along to another list", () => {
    const rows = family();
    rows.apply(move("child", { listId: "list" }));

    expect(idsWhere(rows, (task) => task.listId === "list")).toEqual(["child", "grandchild"]);
    expect(rows.task("child").parentId).toBeNull();
  });

  it("follows a parent that has moved to another list meanwhile", () => {
    const rows = family(aTask({ id: "away", listId: "list" }));
    rows.apply(move("child", { parentId: "away", listId: INBOX }));

    expect(rows.task("grandchild").listId).toBe("list");
  });

  it.each(["parent", "grandchild"])(
    "refuses to put a task under %s, which would make a cycle",
    (parentId) => {
      expect(family().refusalOf(move("parent", { parentId }))).toBe("cycle");
    },
  );

  it("allows ten levels of subtasks and no more", () => {
    const chain = Array.from({ length: 9 }, (_, level) =>
      aTask({ id: `level${level}`, parentId: level ? `level${level - 1}` : null }),
    );
    const rows = family(...chain);

    expect(rows.refusalOf(move("parent", { parentId: "level7" }))).toBeUndefined();
    expect(rows.refusalOf(move("parent", { parentId: "level8" }))).toBe("tooDeep");
  });

  it("refuses someone else's list or task as a place", () => {
    const rows = family(
      aList({ id: "theirs", members: { other: "owner" } }),
      aTask({ id: "their-task", listId: "theirs" }),
    );

    expect(rows.refusalOf(move("child", { listId: "theirs" }))).toBe("notFound");
    expect(rows.refusalOf(move("child", { parentId: "their-task" }))).toBe("notFound");
  });

  it("keeps a new subtask in sight when its parent has gone to the trash", () => {
    const rows = new Workbench(aTask({ id: "parent", deletedAt: LONG_AGO }));
    rows.apply({ name: "addTask", args: { id: "new", listId: INBOX, parentId: "parent", title: "New" } });

    expect(rows.task("new")).toMatchObject({ parentId: null, deletedAt: null });
  });
});

describe("completing", () => {
  it("completes the open subtasks, and leaves the time of those done before", () => {
    const rows = family(aTask({ id: "done", parentId: "parent", completedAt: LONG_AGO }));
    rows.apply({ name: "completeTask", args: { id: "parent" } });

    expect(idsWhere(rows, (task) => task.completedAt === rows.now)).toEqual([
      "child",
      "grandchild",
      "parent",
    ]);
  });

  it("changes nothing the second time", () => {
    expect(
      new Workbench(aTask({ completedAt: LONG_AGO })).apply({ name: "completeTask", args: { id: "task" } }),
    ).toEqual([]);
  });

  it("reopens the tasks above a reopened subtask, and not those below", () => {
    const rows = family();
    rows.apply([
      { name: "completeTask", args: { id: "parent" } },
      { name: "reopenTask", args: { id: "child" } },
    ]);

    expect(idsWhere(rows, (task) => task.completedAt === null)).toEqual(["child", "parent"]);
  });
});

describe("the trash", () => {
  it("takes subtasks in, and gives back just those that went in with the task", () => {
    const rows = family(aTask({ id: "earlier", parentId: "parent", deletedAt: LONG_AGO }));
    rows.apply({ name: "trash", args: { ids: ["parent"] } });
    expect(idsWhere(rows, (task) => task.deletedAt === null)).toEqual([]);

    rows.apply({ name: "restore", args: { ids: ["parent"] } });
    expect(idsWhere(rows, (task) => task.deletedAt !== null)).toEqual(["earlier"]);
  });

  it("restores a subtask to the top of its list when its parent stays behind", () => {
    const rows = family();
    rows.apply([
      { name: "trash", args: { ids: ["parent"] } },
      { name: "restore", args: { ids: ["child"] } },
    ]);

    expect(rows.task("child")).toMatchObject({ parentId: null, deletedAt: null });
    expect(rows.task("grandchild")).toMatchObject({ parentId: "child", deletedAt: null });
  });

  it("clears only what is still completed", () => {
    const rows = new Workbench(
      aTask({ id: "done", completedAt: LONG_AGO }),
      aTask({ id: "reopened" }),
      aTask({ id: "gained-work", completedAt: LONG_AGO }),
      aTask({ id: "work", parentId: "gained-work" }),
    );
    rows.apply({ name: "clearCompleted", args: { ids: ["done", "reopened", "gained-work", "purged"] } });

    expect(idsWhere(rows, (task) => task.deletedAt !== null)).toEqual(["done"]);
  });

  it("will not take the Inbox", () => {
    expect(new Workbench().refusalOf({ name: "trash", args: { ids: [INBOX] } })).toBe("inboxIsFixed");
  });
});
