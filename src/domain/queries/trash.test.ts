import { expect, it } from "vitest";
import { aList, aTask, LONG_AGO } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";
import { DAY } from "../clock.ts";
import { daysLeft, trashItems } from "./trash.ts";

const trash = (...ids) => ({ name: "trash", args: { ids } });

it("lists the top of each deleted tree, newest first, with what would come back", () => {
  const bench = new Workbench(
    aTask({ id: "trip" }),
    aTask({ id: "pack", parentId: "trip" }),
    aTask({ id: "socks", parentId: "pack" }),
    aTask({ id: "visa", parentId: "trip", deletedAt: LONG_AGO }),
    aTask({ id: "party" }),
    aTask({ id: "cake", parentId: "party", deletedAt: LONG_AGO }),
    aList({ id: "work", deletedAt: "2026-06-01T00:00:00.000Z" }),
    aTask({ id: "report", listId: "work" }),
    aTask({ id: "slides", listId: "work" }),
    aTask({ id: "memo", listId: "work", deletedAt: LONG_AGO }),
  );
  bench.apply(trash("trip"));

  expect(
    trashItems()
      .run(bench)
      .map(({ row, list, holds }) => [row.id, list.id, holds]),
  ).toEqual([
    ["trip", "inbox", 2],
    ["work", "work", 2],
    ["cake", "inbox", 0],
  ]);
});

it("follows the trash, and ignores other changes", () => {
  const bench = new Workbench(aTask({ id: "a" }), aTask({ id: "b" }));
  const query = trashItems();
  const empty = query.run(bench);
  const one = query.update(empty, bench.apply(trash("a")), bench);

  expect(one).toMatchObject([{ row: { id: "a" } }]);
  expect(query.update(one, bench.apply({ name: "completeTask", args: { id: "b" } }), bench)).toBe(one);
  expect(query.update(one, bench.apply({ name: "purge", args: { ids: ["a"] } }), bench)).toEqual([]);
});

it("follows a list into the trash, among other changes", () => {
  const bench = new Workbench(aList(), aTask());
  const changes = bench.apply([{ name: "completeTask", args: { id: "task" } }, trash("list")]);
  expect(trashItems().update([], changes, bench)).toMatchObject([{ row: { id: "list" } }]);
});

it.each([
  [-5, 30],
  [0, 30],
  [1, 29],
  [29.5, 1],
  [45, 0],
])("after %d days has %d left", (age, left) => {
  expect(daysLeft(LONG_AGO, Date.parse(LONG_AGO) + age * DAY)).toBe(left);
});
