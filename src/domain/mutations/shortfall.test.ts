import { expect, it } from "vitest";
import { aList, aTask, LONG_AGO, ME } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";
import { shortfallOf } from "./shortfall.ts";

function shortfall(name, args) {
  const rows = new Workbench(
    aTask({ stamps: { place: 5 } }),
    aTask({ id: "trashed", deletedAt: LONG_AGO }),
    aList({ members: { other: "owner" } }),
    aTask({ id: "hidden", listId: "list" }),
  );
  rows.hasMark = (id) => id === "purged" || id === "hidden";
  return shortfallOf(rows, ME, { name, args, at: rows.now });
}

it.each([
  ["tagTasks", ["task"], undefined],
  ["tagTasks", ["task", "purged"], "notFound"],
  ["restore", ["task", "purged"], "notFound"],
  ["trash", ["task", "purged"], undefined],
  ["trash", ["task", "hidden"], "notFound"],
  ["trash", ["task", "unknown"], "notFound"],
])("after %s of %j, reports %s", (name, ids, verdict) => {
  expect(shortfall(name, { ids })).toBe(verdict);
});

it.each([
  ["task", { title: "A task", deletedAt: null }, undefined],
  ["task", { title: "A task", priority: "high" }, "overtaken"],
  ["task", { notes: "Merged", tags: ["merged"], rank: "a0", sectionId: "gone" }, undefined],
  ["task", { deletedAt: LONG_AGO }, "overtaken"],
  ["trashed", { deletedAt: "2027-01-01T00:00:00.000Z" }, undefined],
  ["trashed", { deletedAt: null }, "overtaken"],
  ["hidden", {}, "notFound"],
])("after an undo that wanted %s to have %j, reports %s", (id, to, verdict) => {
  expect(
    shortfall("revert", {
      steps: [
        { id: "task", to: {} },
        { id, to },
      ],
    }),
  ).toBe(verdict);
});

it.each([
  ["task", 6, "overtaken"],
  ["task", 5, undefined],
  ["purged", 6, undefined],
])("after %s was given back with a place from time %i, reports %s", (id, place, verdict) => {
  expect(shortfall("giveBack", { row: aTask({ id, stamps: { place } }) })).toBe(verdict);
});

it("reports nothing of a mutation that is all or nothing", () => {
  expect(shortfall("completeTask", { id: "task" })).toBeUndefined();
});
