import { describe, expect, it } from "vitest";
import { aList, aTask, LONG_AGO, ME } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";
import { Zone } from "../dates/zone.ts";
import { byRank } from "../model/rank.ts";
import { belongsToToday } from "../queries/agenda.ts";
import { allLists } from "../queries/lists.ts";
import { orderBy } from "../queries/orders.ts";
import { forestOf, outlineOf } from "../queries/outline.ts";
import { moveTasks, reorder } from "./arrange.ts";
import { reschedule, setDue } from "./reschedule.ts";
import { replaceTag } from "./tags.ts";

const berlin = new Zone("Europe/Berlin");
const outline = (rows, collapsed = []) =>
  outlineOf(forestOf([...rows.all("task")].sort(byRank)), new Set(collapsed))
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

  it("hides the subtasks of a collapsed task", () => {
    expect(outline(tied(), ["d"])).toBe("a b c d");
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
  ["due", ["Item 10", "item 2", "Élan", "Zebra"]],
  ["priority", ["Zebra", "Item 10", "item 2", "Élan"]],
  ["title", ["Élan", "item 2", "Item 10", "Zebra"]],
])("sorts by %s", (sort, titles) => {
  const tasks = [
    aTask({ title: "Zebra", priority: "high" }),
    aTask({ title: "Élan", due: "2027-01-06" }),
    aTask({ title: "item 2", due: "2027-01-05" }),
    aTask({ title: "Item 10", due: "2027-01-05T23:00[Europe/Berlin]" }),
  ];

  expect(tasks.sort(orderBy(sort, berlin, "en")).map(({ title }) => title)).toEqual(titles);
});

it.each([
  [{ due: "2027-01-01T09:00[Europe/Berlin]" }, { due: "2027-03-29T09:00[Europe/Berlin]" }],
  [{}, { due: "2027-03-29" }],
  [{ start: "2027-01-01" }, { start: "2027-03-29" }],
  [
    { start: "2027-04-01", due: "2027-04-03" },
    { start: "2027-03-27", due: "2027-03-29" },
  ],
])("reschedules %j to 29 March", (fields, set) => {
  expect(reschedule(aTask(fields), "2027-03-29", berlin).args.set).toEqual(set);
});

it("ends a repeat with its date", () => {
  const task = aTask({ due: "2027-01-01", repeat: { rule: "FREQ=DAILY", from: "due" } });

  expect(setDue(task, null, berlin).args.set).toEqual({ due: null, repeat: null });
});

it.each([
  [{ due: "2027-01-04" }, true],
  [{ due: "2027-01-06" }, false],
  [{ due: "2027-01-05T20:00[America/Los_Angeles]" }, false],
  [{ due: "2027-01-04", start: "2027-01-06" }, false],
  [{ due: "2027-02-01", start: "2027-01-05" }, true],
  [{}, false],
  [{ due: "2027-01-04", completedAt: "2027-01-04T23:30:00.000Z" }, true],
  [{ due: "2027-01-04", completedAt: "2027-01-04T22:30:00.000Z" }, false],
])("on 5 January in Berlin, has %j in Today: %s", (fields, expected) => {
  expect(belongsToToday("2027-01-05", berlin)(aTask(fields))).toBe(expected);
});

it("renames a tag on completed tasks too, and passes over a list that is read-only", () => {
  const rows = new Workbench(
    aList({ members: { me: "viewer" } }),
    aTask({ id: "done", tags: ["old"], completedAt: LONG_AGO }),
    aTask({ id: "theirs", tags: ["old"], listId: "list" }),
  );
  rows.apply(replaceTag(rows, ME, "old", "new"));

  expect([rows.task("done").tags, rows.task("theirs").tags]).toEqual([["new"], ["old"]]);
});
