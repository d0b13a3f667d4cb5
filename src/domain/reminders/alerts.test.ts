import fc from "fast-check";
import { expect, it } from "vitest";
import { aList, aTask, LONG_AGO, ME } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";
import { instantAt } from "../clock.ts";
import { Zone } from "../dates/zone.ts";
import { completeTask } from "../use-cases/complete-task.ts";
import { alertsFor, alertSpan, LATE_LIMIT, snooze } from "./alerts.ts";

const berlin = new Zone("Europe/Berlin");
const timesFor = (task, listener) =>
  alertsFor(task, { userId: ME, zone: berlin, reminderHour: null, ...listener }).map(({ at }) =>
    instantAt(at).slice(0, 16),
  );
const before = (minutesBefore) => [{ minutesBefore }];

it.each([
  [{ due: "2027-01-05T09:00[America/New_York]", reminders: before(30) }, {}, ["2027-01-05T13:30"]],
  [{ due: "2027-01-05T09:00", reminders: before(0) }, {}, ["2027-01-05T08:00"]],
  [{ due: "2027-01-05", reminders: before(0) }, {}, ["2027-01-05T08:00"]],
  [{ due: "2027-01-05", reminders: before(60) }, { reminderHour: 18 }, ["2027-01-05T16:00"]],
  [{ due: "2027-03-28T09:00[Europe/Berlin]", reminders: before(1440) }, {}, ["2027-03-27T08:00"]],
  [{ reminders: [{ at: "2027-01-05T17:00:00Z" }, ...before(5)] }, {}, ["2027-01-05T17:00"]],
  [{ due: "2027-01-05", reminders: before(0), completedAt: LONG_AGO }, {}, []],
  [{ due: "2025-01-05", reminders: before(0) }, {}, []],
])("alerts for %j at the right time", (fields, listener, times) => {
  expect(timesFor(aTask(fields), listener)).toEqual(times);
});

it("goes to whoever set it, until there is an assignee, who also hears of the assignment", () => {
  const rows = new Workbench(
    aList({ members: { me: "owner", guest: "editor" } }),
    aTask({ listId: "list", due: "2027-01-05" }),
  );
  const heard = () =>
    [ME, "guest"].map((userId) =>
      alertsFor(rows.task("task"), { userId, zone: berlin, reminderHour: 9 }).map(
        ({ assignedBy }) => assignedBy ?? "reminder",
      ),
    );
  rows.apply({ name: "editTask", args: { id: "task", set: { reminders: before(0) } } }, "guest");
  expect(heard()).toEqual([[], ["reminder"]]);

  rows.apply({ name: "editTask", args: { id: "task", set: { assigneeId: ME } } }, "guest");
  expect(heard()).toEqual([["reminder", "guest"], []]);
});

it("follows a repeat, which leaves a snooze behind", () => {
  const rows = new Workbench(
    aTask({
      due: "2026-12-21T10:00[Europe/Berlin]",
      repeat: { rule: "FREQ=DAILY", from: "due" },
      reminders: before(0),
    }),
  );
  const now = Date.parse(rows.now);
  rows.apply(snooze(rows.task("task"), now));
  expect(timesFor(rows.task("task"))).toEqual(["2026-12-21T09:00", "2026-12-21T09:10"]);

  rows.apply(completeTask(rows.task("task"), { now, zone: berlin }));
  expect(timesFor(rows.task("task"))).toEqual(["2026-12-22T09:00"]);
});

it("spans every alert, wherever the listener is", () => {
  const zones = fc.constantFrom(
    ...["Pacific/Kiritimati", "Pacific/Pago_Pago", "UTC"].map((name) => new Zone(name)),
  );
  const dues = fc.constantFrom(
    "2027-06-01",
    "2027-06-01T00:00",
    "2027-06-01T23:59[Pacific/Pago_Pago]",
    "2027-06-01T00:00[Pacific/Kiritimati]",
  );
  fc.assert(
    fc.property(
      zones,
      dues,
      fc.nat(23),
      fc.constantFrom(0, 45, 1440, 10_080),
      (zone, due, reminderHour, minutes) => {
        const task = aTask({ due, reminders: before(minutes) });
        const [{ at }] = alertsFor(task, { userId: ME, zone, reminderHour });
        const { from, until } = alertSpan(task);
        expect([from <= at, at + LATE_LIMIT <= until]).toEqual([true, true]);
      },
    ),
  );
});
