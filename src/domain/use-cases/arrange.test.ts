import { describe, expect, it } from "vitest";
import { aFilter, aList, aSection, aTask } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";
import { byRank } from "../model/rank.ts";
import { allLists } from "../queries/lists.ts";
import { forestOf, outlineOf } from "../queries/outline.ts";
import { moveTasks, reorder } from "./arrange.ts";

const outline = (rows) =>
  outlineOf(forestOf([...rows.all("task")].sort(byRank)), new Set())
    .map(({ task, depth }) => ">".repeat(depth) + task.id)
    .join(" ");

describe("moving tasks whose ranks are all equal", () => {
  const tied = () =>
    new Workbench(...["a", "b", "c", "d"].map((id) => aTask({ id })), aTask({ id: "sub", parentId: "d" }));

  it.each([
    [["d"], "before", "a", "d >sub a b c"],
    [["d"], "after", "a", "a d >sub b c"],
    [["a", "c"], "after", "d", "b d >sub a c"],
    [["b", "a"], "inside", "d", "c d >sub >b >a"],
    [["sub"], "before", "b", "a sub b c d"],
    [["d", "sub"], "inside", "a", "a >d >>sub b c"],
    [["a"], "inside", "a", "a b c d >sub"],
  ])("puts %j %s %s", (ids, relation, id, expected) => {
    const rows = tied();
    rows.apply(
      moveTasks(
        rows,
        ids.map((each) => rows.task(each)),
        { relation, id },
      ),
    );

    expect(outline(rows)).toBe(expected);
  });
});

it("reorders lists", () => {
  const lists = ["a", "b", "c"].map((id) => aList({ id }));
  const rows = new Workbench(...lists);
  rows.apply(reorder(lists, "c", 1));

  expect(
    allLists()
      .run(rows)
      .map(({ id }) => id),
  ).toEqual(["inbox", "a", "c", "b"]);
  expect(reorder(lists, "a", -1)).toEqual([]);
});

it.each([
  ["section", aSection],
  ["filter", aFilter],
])("moves a %s to the start or the end, and no further", (_, build) => {
  const all = ["a", "b"].map((id) => build({ id }));
  const rows = new Workbench(...all);
  const order = () => [rows.get("a"), rows.get("b")].sort(byRank).map(({ id }) => id);
  rows.apply(reorder(all, "b", 0));
  expect(order()).toEqual(["b", "a"]);
  rows.apply(reorder(all, "b", 1));
  expect([order(), reorder(all, "b", 2)]).toEqual([["a", "b"], []]);
});

it("moves a task to the end of a section, and leaves its new neighbours in theirs", () => {
  const inList = (id, sectionId = null) => aTask({ id, listId: "list", sectionId });
  const rows = new Workbench(
    aList(),
    aSection({ listId: "list" }),
    aTask({ id: "a" }),
    inList("b", "section"),
    inList("c"),
  );
  const sections = () => ["a", "b", "c"].map((id) => rows.task(id).sectionId);
  rows.apply(moveTasks(rows, [rows.task("a")], { relation: "after", id: "b" }));
  expect([outline(rows), sections()]).toEqual(["b a c", ["section", "section", null]]);
  rows.apply(moveTasks(rows, [rows.task("b")], { relation: "end", listId: "list", sectionId: null }));
  expect([outline(rows), sections()]).toEqual(["a c b", ["section", null, null]]);
  expect(moveTasks(rows, [rows.task("b")], { relation: "after", id: "gone" })).toEqual([]);
});
