import { expect, it } from "vitest";
import { aTask } from "../../testing/builders.ts";
import { forestOf, outlineOf } from "./outline.ts";

function outline(parents, collapsed) {
  const tasks = Object.entries(parents).map(([id, parentId]) => aTask({ id, parentId }));
  return outlineOf(forestOf(tasks), new Set(collapsed)).map(
    ({ task, depth, fold }) => `${depth} ${task.id} ${fold}`,
  );
}

it("puts subtasks under their parent, in the order that they came in", () => {
  expect(outline({ c: "a", a: null, b: "a", d: "c" })).toEqual([
    "0 a open",
    "1 c open",
    "2 d none",
    "1 b none",
  ]);
});

it("hides the subtasks of a collapsed task", () => {
  expect(outline({ a: null, b: "a", c: null }, ["a", "c"])).toEqual(["0 a closed", "0 c none"]);
});

it("shows a subtask at the top when its parent is not among the tasks", () => {
  expect(outline({ a: "elsewhere", b: null })).toEqual(["0 a none", "0 b none"]);
});
