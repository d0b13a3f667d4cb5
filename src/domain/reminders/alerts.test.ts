import fc from "fast-check";
import { expect, it } from "vitest";
import { aList, aTask, LONG_AGO, ME } from "../../testing/builders.ts";
import { seeded } from "../../testing/seeded.ts";
import { Workbench } from "../../testing/workbench.ts";
import { DAY, HOUR, instantAt } from "../clock.ts";
import { Zone } from "../dates/zone.ts";
import { completeTask } from "../use-cases/complete-task.ts";
import { alertsFor, alertSpan, isDue, LATE_LIMIT, snooze } from "./alerts.ts";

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
    seeded(100),
  );
});

it("gives one alert, under the same key everywhere, for two reminders at one moment", () => {
  const at = Date.parse("2027-01-05T09:00Z");
  const task = aTask({ due: "2027-01-05T09:00[UTC]", reminders: [...before(0), { at: instantAt(at) }] });
  expect(alertsFor(task, { userId: ME, zone: berlin })).toEqual([{ key: `task ${at}`, at, taskId: "task" }]);
});

it.each([
  ["reminders", "2026-12-21T08:59", ["2026-12-21T08:59"]],
  ["reminders", "2026-12-21T08:58", []],
  ["due", "2026-12-21T08:58", []],
])("when %s is set at 09:00 for %s, alerts at %j", (field, time, times) => {
  const { [field]: value, ...rest } = { due: `${time}[UTC]`, reminders: before(0) };
  const rows = new Workbench(aTask(rest));
  rows.apply({ name: "editTask", args: { id: "task", set: { [field]: value } } });
  expect(timesFor(rows.task("task"))).toEqual(times);
});

it("stays with whoever set it when someone else completes the repeat, and goes to one who sets it anew", () => {
  const rows = new Workbench(
    aList({ members: { me: "owner", guest: "editor" } }),
    aTask({
      listId: "list",
      due: "2027-01-05",
      repeat: { rule: "FREQ=DAILY", from: "due" },
      reminders: [{ at: "2027-01-05T08:00:00.000Z" }],
    }),
  );
  rows.apply(completeTask(rows.task("task"), { now: Date.parse(rows.now), zone: berlin }), "guest");
  expect(timesFor(rows.task("task"))).toEqual(["2027-01-06T08:00"]);
  rows.now = "2026-12-22T09:00:00.000Z";
  rows.apply({ name: "editTask", args: { id: "task", set: { reminders: before(0) } } }, "guest");
  expect(timesFor(rows.task("task"))).toEqual([]);
});

it("tells of an assignment from when it was made, under a key of its own", () => {
  const rows = new Workbench(aList({ members: { me: "owner", guest: "editor" } }), aTask({ listId: "list" }));
  rows.apply({ name: "editTask", args: { id: "task", set: { assigneeId: ME } } }, "guest");
  expect(alertsFor(rows.task("task"), { userId: ME, zone: berlin })).toMatchObject([
    { key: `task assigned ${rows.now}` },
  ]);
  expect(alertSpan(rows.task("task")).until).toBe(Date.parse(rows.now) + 3 * DAY);
});

it("tells no one of a task that they took themselves", () => {
  expect(timesFor(aTask({ assigneeId: ME }))).toEqual([]);
});

it("replaces the last snooze, and keeps other reminders", () => {
  const task = aTask({ reminders: [{ at: LONG_AGO, isSnooze: true }, ...before(5)] });
  expect(snooze(task, 0).args.set.reminders).toEqual([
    ...before(5),
    { at: "1970-01-01T00:10:00.000Z", isSnooze: true },
  ]);
});

it.each([
  [undefined, -1, false],
  [undefined, 0, true],
  [undefined, 12 * HOUR, true],
  [undefined, 12 * HOUR + 1, false],
  ["guest", -3 * DAY, true],
  ["guest", 3 * DAY, true],
  ["guest", 3 * DAY + 1, false],
])("an alert assigned by %s is due %i ms after its time: %s", (assignedBy, late, expected) => {
  expect(isDue({ at: 5000, assignedBy }, 5000 + late)).toBe(expected);
});

it.each([
  [{ reminders: [{ at: LONG_AGO }] }, [0, 12]],
  [{ due: "2026-01-01", reminders: before(60) }, [-25, 59]],
  [{ assigneeId: "guest" }, [-72, 72]],
])("spans the alerts of %j with the hours %j", (fields, hours) => {
  const [from, until] = hours.map((hour) => Date.parse(LONG_AGO) + hour * HOUR);
  expect(alertSpan(aTask(fields))).toEqual({ from, until });
});

it.each([
  { reminders: before(0) },
  { reminders: [{ at: LONG_AGO }], completedAt: LONG_AGO },
  { due: "2099-01-01", reminders: before(5_260_001) },
  { due: "2027-01-01", reminders: before(-Number.MAX_SAFE_INTEGER) },
])("has no alert and no span for %j", (fields) => {
  expect([timesFor(aTask(fields)), alertSpan(aTask(fields))]).toEqual([[], undefined]);
});

it.each(["0000-01-01", "9999-12-31"])("has no alert for a date as far off as %s", (due) => {
  expect(timesFor(aTask({ due, reminders: [...before(1440), ...before(-1440)] }))).toEqual([]);
});
