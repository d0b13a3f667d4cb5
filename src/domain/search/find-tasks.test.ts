import { expect, it } from "vitest";
import { aTask, LONG_AGO, ME } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";
import { Zone } from "../dates/zone.ts";
import { byRank } from "../model/rank.ts";
import { findTasks } from "./find-tasks.ts";
import { parseSearch } from "./parse.ts";

it.each([
  ["milk", undefined, ["open milk"]],
  ["milk or is:completed", undefined, ["done milk", "open milk"]],
  ["milk", "completed", ["done milk"]],
  ["milk", "all", ["done milk", "open milk"]],
  ["is:completed", "active", []],
])("searching for %s among %s tasks finds %j", (text, state, titles) => {
  const rows = new Workbench(
    aTask({ title: "open milk" }),
    aTask({ title: "done milk", completedAt: LONG_AGO }),
    aTask({ title: "rye" }),
  );
  const context = { userId: ME, zone: new Zone("UTC"), now: { day: "2026-12-16", time: "10:00" } };
  const found = findTasks(rows, parseSearch(text).value, { ...context, state, order: byRank });
  expect(found.map(({ title }) => title)).toEqual(titles);
});
