import { expect, it } from "vitest";
import { anInbox, aTask, LONG_AGO, ME } from "../../testing/builders.ts";
import { View } from "./view.ts";

const byId = (rows) => new Map(rows.map((row) => [row.id, row]));
const rename = (title) => ({ name: "editTask", args: { id: "task", set: { title } }, at: LONG_AGO });

it("replays another tab's edit before its own when that one was written first", () => {
  const [view, confirmed] = [new View(ME), byId([anInbox(), aTask()])];
  const [first, mine, theirs] = [rename("First"), rename("Mine"), rename("Theirs")];
  view.rebase(confirmed, new Set(), [first, mine]);
  view.rebase(confirmed, new Set(), [first, theirs, mine]);
  expect(view.get("task").history.map(({ to }) => to)).toEqual(["First", "Theirs", "Mine"]);
});

it("replays each edit once while the outbox only grows", () => {
  const [view, confirmed] = [new View(ME), byId([anInbox(), aTask()])];
  const pending = [rename("One"), rename("Two")];
  view.rebase(confirmed, new Set(), pending);
  view.rebase(confirmed, new Set(), [...pending, rename("Three")]);
  expect(view.get("task").history.map(({ to }) => to)).toEqual(["One", "Two", "Three"]);
});

it("shows just the rows of a new ledger, and keeps those that are the same", () => {
  const [view, inbox] = [new View(ME), anInbox()];
  const ids = view.observe({ run: (rows) => [...rows.ids()] });
  view.rebase(byId([inbox, aTask({ id: "gone" })]), new Set(), []);
  expect(ids.value).toEqual(["inbox", "gone"]);
  view.rebase(byId([inbox, aTask()]), new Set(), []);
  expect(ids.value).toEqual(["inbox", "task"]);
});

it.each([
  [0, 0],
  [10, 2],
])(
  "on a clock that gains %i ms at each look, pauses %i times as it preloads, and keeps an edit in sight",
  async (step, expected) => {
    const view = new View(ME);
    view.rebase(byId([anInbox(), aTask()]), new Set(), [rename("Edited")]);
    let [now, pauses] = [0, 0];
    const clock = { now: () => (now += step), after: (_, resume) => resume(++pauses) };
    const many = Array.from({ length: 1000 }, (_, index) => ({ kind: "completion", id: `c${index}` }));
    await view.preload(byId([aTask(), ...many]), clock);
    expect([pauses, view.get("task").title, view.get("c999")]).toEqual([expected, "Edited", many[999]]);
  },
);
