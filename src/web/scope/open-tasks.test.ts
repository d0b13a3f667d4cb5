import { expect, it, vi } from "vitest";
import { aList, aTask } from "../../testing/builders.ts";
import { Stage } from "../testing/stage.ts";
import { follow } from "./observing.ts";
import { warmUp } from "./warm-up.ts";

const titles = (tasks) => tasks.map(({ title }) => title);

it("gives a page that opens later the order that edits have left", async () => {
  const { scope } = await Stage.with(
    aTask({ id: "a", title: "Sow", due: "2027-03-01" }),
    aTask({ id: "b", title: "Reap", due: "2027-09-01" }),
    aTask({ id: "c", title: "Plough", due: "2027-02-01" }),
  );
  expect(titles(scope.openTasks.sortedBy("due"))).toEqual(["Plough", "Sow", "Reap"]);

  scope.repository.apply([
    { name: "editTask", args: { id: "b", set: { due: "2027-01-01" } } },
    { name: "completeTask", args: { id: "c" } },
  ]);

  expect(titles(scope.repository.observe(scope.openTasks.select({}, "due")).value)).toEqual(["Reap", "Sow"]);
});

it("leaves out the tasks of a list from the moment that it is in the trash", async () => {
  const { scope } = await Stage.with(aList({ id: "farm" }), aTask({ title: "Sow", listId: "farm" }));
  const page = follow(scope.repository, () => scope.openTasks.select({}, "title"));
  expect(titles(page.value)).toEqual(["Sow"]);

  scope.repository.apply([{ name: "trash", args: { ids: ["farm"] } }]);

  expect(page.value).toEqual([]);
});

it("has every open task ready to be searched soon after the account has loaded", async () => {
  const { scope, server } = await Stage.with(aTask({ title: "Sow" }), aTask({ title: "Reap" }));
  const folding = vi.spyOn(scope.foldedTexts, "of");

  warmUp(scope);
  expect(folding).not.toHaveBeenCalled();
  await server.clock.advance(1000);

  expect(titles(folding.mock.calls.flat()).sort()).toEqual(["Reap", "Sow"]);
});
