import { expect, it } from "vitest";
import { aComment, aList, aSection, aTask, INBOX, LONG_AGO, ME } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";
import { completionOf } from "../model/completion.ts";

const purge = (...ids) => ({ name: "purge", args: { ids } });

it("takes a task and its subtasks, leaves their completions, and spares what is not in the trash", () => {
  const rows = new Workbench(
    aTask({ deletedAt: LONG_AGO }),
    aTask({ id: "sub", parentId: "task", deletedAt: LONG_AGO, completedAt: LONG_AGO }),
    aTask({ id: "live" }),
  );
  rows.apply(purge("task", "live"));
  expect([...rows.all("task")].map(({ id }) => id)).toEqual(["live"]);
  expect([...rows.all("completion")]).toMatchObject([{ id: "sub@last", listId: INBOX, at: LONG_AGO }]);
});

it("empties a list's space, and keeps for its owner the completions that were not undone", () => {
  const task = aTask({ listId: "list", due: "2027-01-01", completedAt: LONG_AGO });
  const undone = { ...completionOf({ ...task, due: "2026-12-31" }, LONG_AGO), deletedAt: LONG_AGO };
  const rows = new Workbench(
    aList({ deletedAt: LONG_AGO }),
    aSection({ listId: "list" }),
    task,
    completionOf(task, LONG_AGO),
    undone,
  );
  rows.apply(purge("list"));
  expect([...rows.inSpace("list")]).toEqual([]);
  expect([...rows.all("completion")]).toMatchObject([
    { id: "task@last", userId: ME },
    { id: "task@2027-01-01", userId: ME },
  ]);
});

it("takes a deleted comment", () => {
  const rows = new Workbench(aTask(), aComment({ deletedAt: LONG_AGO }));
  expect(rows.apply(purge("comment"))).toMatchObject([{ id: "comment", after: undefined }]);
});
