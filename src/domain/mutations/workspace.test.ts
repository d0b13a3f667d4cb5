import { expect, it } from "vitest";
import { aTask, INBOX, LONG_AGO, ME } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";
import { Workspace } from "./workspace.ts";

it("sees its own writes among the rows that one holds, and leaves its source as it was", () => {
  const rows = new Workbench(...["stays", "moves", "goes"].map((id) => aTask({ id })));
  const work = new Workspace(rows, ME, LONG_AGO);
  work.put(aTask({ id: "moves", parentId: "stays" }));
  work.put(aTask({ id: "new" }));
  work.remove("goes");
  const heldBy = (source, id) => Array.from(source.heldBy(id), (row) => row.id);
  expect([heldBy(work, INBOX), heldBy(work, "stays")]).toEqual([["stays", "new"], ["moves"]]);
  expect(heldBy(rows, INBOX)).toEqual(["stays", "moves", "goes"]);
});

it("refuses to update a row that is not there", () => {
  expect(new Workspace(new Workbench(), ME, LONG_AGO).update("task", "gone", {})).toBe("notFound");
});
