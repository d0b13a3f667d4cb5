import { expect, it } from "vitest";
import { aComment, aFilter, aList, aSection, aTask, INBOX, LONG_AGO } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";
import { commentsOn } from "./comments.ts";
import { allFilters, allLists, allSections, subtasks, tagCounts } from "./lists.ts";
import { rowById } from "./query.ts";

const ids = (rows) => rows.map(({ id }) => id);

it.each([
  ["lists", allLists, aList, [INBOX]],
  ["sections", allSections, aSection, []],
  ["filters", allFilters, aFilter, []],
  ["subtasks", () => subtasks("task"), (fields) => aTask({ ...fields, parentId: "task" }), []],
])("follows the %s outside the trash, in their order", (_, queryOf, build, first) => {
  const rows = new Workbench(
    build({ id: "a", rank: "a2" }),
    build({ id: "b", rank: "a1" }),
    build({ id: "c", deletedAt: LONG_AGO }),
    aComment(),
  );
  const query = queryOf();
  const answer = query.run(rows);
  expect(ids(answer)).toEqual([...first, "b", "a"]);
  const unrelated = rows.set("other", aTask({ id: "other" }));
  expect(query.update(answer, [unrelated], rows)).toBe(answer);
  expect(ids(query.update(answer, [unrelated, rows.set("b", undefined)], rows))).toEqual([...first, "a"]);
});

it("follows a task's comments, oldest first", () => {
  const rows = new Workbench(
    aComment({ id: "a", createdAt: "2027-01-01T00:00:00.000Z" }),
    aComment({ id: "c" }),
    aComment({ id: "deleted", deletedAt: LONG_AGO }),
    aTask({ id: "sub", parentId: "task" }),
  );
  const query = commentsOn("task");
  expect(ids(query.update(query.run(rows), [rows.set("b", aComment({ id: "b" }))], rows))).toEqual([
    "b",
    "c",
    "a",
  ]);
});

it("follows one row", () => {
  const rows = new Workbench(aTask());
  const query = rowById("task", "task");
  expect(query.run(rows)).toEqual(aTask());
  expect(query.update(aTask(), [rows.set("task", aTask({ notes: "New" }))], rows).notes).toBe("New");
});

it("counts the tags of open tasks that are not in a trashed list", () => {
  const rows = new Workbench(
    aList(),
    aTask({ id: "a", tags: ["x", "y"] }),
    aTask({ id: "b", tags: ["x"], listId: "list" }),
    aTask({ id: "c", tags: ["z"], completedAt: LONG_AGO }),
  );
  const query = tagCounts();
  let counts = query.run(rows);
  expect(Object.fromEntries(counts)).toEqual({ x: 2, y: 1 });
  counts = query.update(counts, rows.apply({ name: "completeTask", args: { id: "a" } }), rows);
  expect(Object.fromEntries(counts)).toEqual({ x: 1 });
  expect(query.update(counts, rows.apply({ name: "trash", args: { ids: ["list"] } }), rows).size).toBe(0);
});
