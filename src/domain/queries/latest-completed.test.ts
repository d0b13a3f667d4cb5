import { expect, it } from "vitest";
import { aList, aTask, LONG_AGO } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";
import { instantAt, MINUTE } from "../clock.ts";
import { LatestCompleted } from "./latest-completed.ts";

const done = (minute, fields) =>
  aTask({ id: `t${minute}`, completedAt: instantAt(Date.parse(LONG_AGO) + minute * MINUTE), ...fields });
const ids = (tasks) => tasks.map(({ id }) => id);

function search(rows, selection, wanted) {
  const latest = new LatestCompleted(rows, selection, wanted);
  while (latest.advance());
  return latest;
}

it.each([
  [2, ["t9", "t8"], true],
  [7, ["t9", "t8", "t7", "t5", "t3", "t2", "t1"], false],
])("finds the latest %i, and says whether there are more", (wanted, found, hasMore) => {
  const rows = new Workbench(aTask(), ...[3, 9, 1, 7, 5, 2, 8].map((minute) => done(minute)));
  const latest = search(rows, {}, wanted);
  expect([ids(latest.query().run(rows)), latest.hasMore]).toEqual([found, hasMore]);
});

it("finds only what is in the list, matches, and is not in the trash", () => {
  const inList = { listId: "list", priority: "high" };
  const rows = new Workbench(
    aList(),
    done(1, inList),
    done(2, { priority: "high" }),
    done(3, { listId: "list" }),
    done(4, { ...inList, deletedAt: LONG_AGO }),
  );
  const latest = search(rows, { listId: "list", where: ({ priority }) => priority === "high" }, 1);
  expect([ids(latest.query().run(rows)), latest.hasMore]).toEqual([["t1"], false]);
});

it("looks through many tasks in steps, and sees what changes between them", () => {
  const rows = new Workbench(...Array.from({ length: 450 }, (_, index) => done(450 - index)));
  const latest = new LatestCompleted(rows, {}, 3);
  expect(latest.advance()).toBe(true);
  rows.apply([
    { name: "reopenTask", args: { id: "t450" } },
    { name: "reopenTask", args: { id: "t100" } },
    { name: "completeTask", args: { id: "t100" } },
  ]);
  expect(latest.advance()).toBe(false);
  expect(ids(latest.query().run(rows))).toEqual(["t100", "t449"]);
});

it("keeps its answer current, and looks afresh if it is run again", () => {
  const rows = new Workbench(aTask(), done(1));
  const query = search(rows, {}, 5).query();
  const answer = query.run(rows);
  const changes = rows.apply({ name: "completeTask", args: { id: "task" } });
  expect(ids(query.update(answer, changes, rows))).toEqual(["task", "t1"]);
  expect(ids(query.run(rows))).toEqual(["task", "t1"]);
});
