import { expect, it } from "vitest";
import { aList, aTask, LONG_AGO } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";
import { byRank } from "../model/rank.ts";
import { allOpenTasks, siftOpenTasks } from "./open-tasks.ts";

const ids = (tasks) => tasks.map(({ id }) => id);
const bench = () =>
  new Workbench(
    aList({ deletedAt: LONG_AGO }),
    aTask({ id: "d", priority: "high" }),
    aTask({ id: "c", priority: "high", listId: "list" }),
    aTask({ id: "b", priority: "high", completedAt: LONG_AGO }),
    aTask({ id: "a" }),
  );
const swap = ["reopenTask", "completeTask"].map((name, index) => ({ name, args: { id: "bd"[index] } }));

it("keeps every open task in order, even in a trashed list", () => {
  const [rows, query] = [bench(), allOpenTasks(byRank)];
  const answer = query.run(rows);
  const changes = [...rows.apply(swap), rows.set("new", aList({ id: "new" })), rows.set("a", undefined)];
  expect([ids(answer), ids(query.update(answer, changes, rows))]).toEqual([
    ["a", "c", "d"],
    ["b", "c"],
  ]);
});

it("sifts a selection out of the sorted tasks, and keeps it current", () => {
  const rows = bench();
  const query = siftOpenTasks(() => allOpenTasks(byRank).run(rows), {
    where: ({ priority }) => priority === "high",
    order: byRank,
  });
  const answer = query.run(rows);
  expect([ids(answer), ids(query.update(answer, rows.apply(swap), rows))]).toEqual([["d"], ["b"]]);
});
