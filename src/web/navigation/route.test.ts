import { expect, it } from "vitest";
import { parseRoute, pathOf, trailOf } from "./route.ts";

it.each([
  "/inbox",
  "/statistics",
  "/inbox/new",
  "/lists/a/tasks/b",
  "/tags/caf%C3%A9%2F1",
  "/tags/new",
  "/search/tasks/a?q=tag%3Aa+b",
  "/inbox/tasks/a%2Fb",
  "/inbox/tasks/a/edit",
])("reads and writes %s", (path) => {
  expect(pathOf(parseRoute(path))).toBe(path);
});

it.each([
  ["/", "/inbox"],
  ["/nonsense/%E0", "/inbox"],
  ["/tasks/a", "/inbox/tasks/a"],
])("takes %s to %s", (path, meant) => {
  expect(pathOf(parseRoute(path))).toBe(meant);
});

it("has the list and the task under the editor", () => {
  expect(trailOf(parseRoute("/inbox/tasks/a/edit"))).toEqual([
    "/inbox",
    "/inbox/tasks/a",
    "/inbox/tasks/a/edit",
  ]);
});
