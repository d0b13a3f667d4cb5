import { expect, it } from "vitest";
import { aTask, LONG_AGO } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";
import { undo } from "../use-cases/undo.ts";

const repeat = { rule: "FREQ=DAILY", from: "due" };
const daily = () =>
  new Workbench(
    aTask({ due: "2027-01-01", repeat }),
    aTask({ id: "step", parentId: "task", completedAt: LONG_AGO }),
  );
const advance = (more) => ({
  name: "advanceRepeat",
  args: {
    id: "task",
    occurrence: "2027-01-01",
    rule: repeat.rule,
    next: { due: "2027-01-02", repeat },
    ...more,
  },
});
const edit = (set) => ({ name: "editTask", args: { id: "task", set } });
const completions = (rows) =>
  [...rows.all("completion")].filter(({ deletedAt }) => !deletedAt).map(({ due }) => due);

it("moves the task on, records the completion and reopens the subtasks", () => {
  const rows = daily();
  rows.apply(advance());

  expect(rows.task("task")).toMatchObject({ due: "2027-01-02", completedAt: null });
  expect([completions(rows), rows.task("step").completedAt]).toEqual([["2027-01-01"], null]);
});

it("advances once when two devices complete one occurrence", () => {
  const rows = daily();
  rows.apply(advance());

  expect(rows.apply(advance({ next: { due: "2027-01-05" } }))).toEqual([]);
});

it("records a date again when the task has been put back to it", () => {
  const rows = daily();
  rows.apply([advance(), edit({ due: "2027-01-01" }), advance()]);

  expect(completions(rows)).toEqual(["2027-01-01", "2027-01-01"]);
});

it("records nothing for a skipped occurrence", () => {
  const rows = daily();
  rows.apply(advance({ skipped: true }));

  expect([rows.task("task").due, completions(rows)]).toEqual(["2027-01-02", []]);
});

it.each([
  ["date", { due: "2027-06-01" }, { due: "2027-06-01", completedAt: null }],
  [
    "rule",
    { repeat: { rule: "FREQ=YEARLY", from: "due" } },
    { due: "2027-01-02", repeat: { rule: "FREQ=YEARLY" } },
  ],
  ["end of the repeat", { repeat: null }, { due: "2027-01-01", completedAt: expect.any(String) }],
])("keeps another device's %s", (_, set, expected) => {
  const rows = daily();
  rows.apply([edit(set), advance()]);

  expect(rows.task("task")).toMatchObject(expected);
});

it("is undone whole, and can then be done again", () => {
  const rows = daily();
  rows.apply(undo(rows.apply(advance()), rows.now));
  expect([rows.task("task").due, rows.task("step").completedAt, completions(rows)]).toEqual([
    "2027-01-01",
    LONG_AGO,
    [],
  ]);

  rows.apply(advance());
  expect(completions(rows)).toEqual(["2027-01-01"]);
});

it("forgets the remembered day when a date is chosen by hand", () => {
  const rows = new Workbench(aTask({ due: "2027-02-28", repeat: { ...repeat, anchor: "2027-01-31" } }));
  rows.apply(edit({ due: "2027-02-15" }));

  expect(rows.task("task").repeat).toEqual(repeat);
});

it("keeps the remembered day through an edit that leaves the date as it is", () => {
  const anchored = { ...repeat, anchor: "2027-01-31" };
  const rows = new Workbench(aTask({ due: "2027-02-28", repeat: anchored }));
  rows.apply([edit({ title: "New" }), edit({ due: "2027-02-28" })]);
  expect(rows.task("task").repeat).toEqual(anchored);
});

it("takes the rule that comes with the next date", () => {
  const rows = daily();
  rows.apply(advance({ next: { due: "2027-01-02", repeat: { ...repeat, anchor: "2027-01-01" } } }));
  expect(rows.task("task").repeat.anchor).toBe("2027-01-01");
});

it("records the completion although another device has moved the date or ended the repeat there", () => {
  const rows = daily();
  rows.apply([edit({ due: "2027-06-01", repeat: null }), advance()]);
  expect([completions(rows), rows.task("task").completedAt]).toEqual([["2027-01-01"], null]);
});

it.each([
  ["a skip of a repeat that has ended", edit({ repeat: null }), { skipped: true }],
  ["a task that was completed meanwhile", { name: "completeTask", args: { id: "task" } }, {}],
])("does nothing for %s", (_, theirs, more) => {
  const rows = daily();
  rows.apply(theirs);
  expect(rows.apply(advance(more))).toEqual([]);
});

it("leaves an undone completion undone when the occurrence is then skipped", () => {
  const rows = daily();
  rows.apply(undo(rows.apply(advance()), rows.now));
  rows.apply(advance({ skipped: true }));
  expect(completions(rows)).toEqual([]);
});

it("leaves a subtask in the trash completed", () => {
  const rows = daily();
  rows.apply([{ name: "trash", args: { ids: ["step"] } }, advance()]);
  expect(rows.task("step").completedAt).toBe(LONG_AGO);
});
