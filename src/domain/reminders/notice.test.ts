import { expect, it } from "vitest";
import { aList, aTask, LONG_AGO, ME } from "../../testing/builders.ts";
import { Zone } from "../dates/zone.ts";
import { answerNotice, noticeOf } from "./notice.ts";

const alert = { key: "key", taskId: "task", at: 0 };
const repeat = { rule: "FREQ=DAILY", from: "due" };

it("cuts a long title short between characters", () => {
  const task = aTask({ title: "🥛".repeat(201), due: "2027-01-05" });
  expect(noticeOf(alert, task, aList(), ME)).toEqual({
    key: "key",
    taskId: "task",
    userId: ME,
    title: "🥛".repeat(200),
    due: "2027-01-05",
  });
});

it.each([
  ["editor", "The editor"],
  ["unknown", ""],
])("names %s, who assigned the task, as the list does", (assignedBy, name) => {
  const list = aList({ names: { editor: "The editor" } });
  expect(noticeOf({ ...alert, assignedBy }, aTask(), list, ME).assignedBy).toBe(name);
});

it.each([
  ["done", { due: "2027-02-01" }, ["completeTask"]],
  ["snooze", { due: "2027-01-05" }, ["editTask"]],
  ["done", { due: "2027-01-05", repeat }, ["advanceRepeat"]],
  ["done", { due: "2027-01-06", repeat }, []],
  ["snooze", { due: "2027-01-05", completedAt: LONG_AGO }, []],
])("answers %s to a notice for 5 January, of a task that is now %j, with %j", (answer, fields, names) => {
  const here = { now: Date.parse("2027-01-05"), zone: new Zone("UTC") };
  expect(answerNotice({ due: "2027-01-05" }, answer, aTask(fields), here).map(({ name }) => name)).toEqual(
    names,
  );
});
