import { expect, it } from "vitest";
import { aList, aTask, LONG_AGO, ME } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";
import { idBatches } from "./bulk.ts";
import { replaceTag, tidyTag } from "./tags.ts";

it.each([
  ["new", ["new", "kept"]],
  [null, ["kept"]],
])(
  "replaces a tag with %s on completed tasks too, and passes over a list that is read-only",
  (name, tags) => {
    const rows = new Workbench(
      aList({ members: { me: "viewer" } }),
      aTask({ id: "done", tags: ["old", "kept"], completedAt: LONG_AGO }),
      aTask({ id: "theirs", tags: ["old"], listId: "list" }),
    );
    rows.apply(replaceTag(rows, ME, "old", name));
    expect([rows.task("done").tags, rows.task("theirs").tags]).toEqual([tags, ["old"]]);
  },
);

it("splits a bulk edit into mutations of a thousand rows", () => {
  const rows = Array.from({ length: 1001 }, (_, index) => ({ id: `t${index}` }));
  expect(idBatches(rows).slice(1)).toEqual([["t1000"]]);
});

it("stores a tag without the sign that it was typed with", () => {
  expect([" @phone ", "me@home"].map(tidyTag)).toEqual(["phone", "me@home"]);
});
