import fc from "fast-check";
import { expect, it } from "vitest";
import { aList, aTask, INBOX, LONG_AGO } from "../../testing/builders.ts";
import { seeded } from "../../testing/seeded.ts";
import { Workbench } from "../../testing/workbench.ts";
import { byRank } from "../model/rank.ts";
import { netChanges } from "../model/row.ts";
import { countByState } from "../statistics/shares.ts";
import { selectTasks } from "./tasks.ts";

it("selects a list's open tasks by rank, then by id", () => {
  const rows = new Workbench(
    aList(),
    aTask({ id: "c", rank: "a1" }),
    aTask({ id: "b", rank: "a2" }),
    aTask({ id: "a", rank: "a2" }),
    aTask({ id: "done", completedAt: LONG_AGO }),
    aTask({ id: "trashed", deletedAt: LONG_AGO }),
    aTask({ id: "elsewhere", listId: "list" }),
  );

  expect(
    selectTasks({ state: "open", listId: INBOX, order: byRank })
      .run(rows)
      .map(({ id }) => id),
  ).toEqual(["c", "a", "b"]);
});

it("leaves out the tasks of a list that is in the trash", () => {
  const rows = new Workbench(aList({ deletedAt: LONG_AGO }), aTask({ listId: "list" }));

  expect(selectTasks({ state: "open", order: byRank }).run(rows)).toEqual([]);
});

it("keeps its answer when a change does not concern it", () => {
  const rows = new Workbench(aList(), aTask());
  const query = selectTasks({ state: "open", listId: INBOX, order: byRank });
  const answer = query.run(rows);

  expect(query.update(answer, [rows.set("other", aTask({ id: "other", listId: "list" }))], rows)).toBe(
    answer,
  );
});

it.each([
  ["a list's open tasks", selectTasks({ state: "open", listId: INBOX, order: byRank })],
  ["all completed tasks", selectTasks({ state: "completed", order: byRank })],
  ["the counts", countByState()],
])("updates %s to just what a fresh run gives", (_, query) => {
  const when = fc.constantFrom(null, null, LONG_AGO);
  const task = fc
    .record({
      id: fc.nat(150).map(String),
      listId: fc.constantFrom(INBOX, "list"),
      rank: fc.constantFrom("a0", "a1", "a2"),
      completedAt: when,
      deletedAt: when,
    })
    .map(aTask);
  const write = fc.oneof(
    { weight: 200, arbitrary: task.map((row) => [row.id, row]) },
    { weight: 20, arbitrary: fc.nat(150).map((id) => [String(id), undefined]) },
    { weight: 1, arbitrary: when.map((deletedAt) => ["list", aList({ deletedAt })]) },
  );
  fc.assert(
    fc.property(fc.array(fc.array(write, { maxLength: 250, size: "max" }), { maxLength: 5 }), (batches) => {
      const rows = new Workbench(aList());
      let answer = query.run(rows);
      for (const batch of batches) {
        answer = query.update(answer, netChanges(batch.map(([id, row]) => rows.set(id, row))), rows);
        expect(answer).toEqual(query.run(rows));
      }
    }),
    seeded(10),
  );
});
