import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { expect, it } from "vitest";
import { aTask, type TaskFields } from "../../testing/builders.ts";
import { seeded } from "../../testing/seeded.ts";
import { Workbench } from "../../testing/workbench.ts";
import { taskDate } from "../dates/task-date.ts";
import { Zone } from "../dates/zone.ts";
import { completeTask, skipOccurrence } from "./complete-task.ts";

const here = { now: Date.parse("2026-12-21T09:00Z"), zone: new Zone("Europe/Berlin") };
const every = (rule: string) => ({ rule: `FREQ=${rule}`, from: "due" }) as const;
const after = (rule: string) => ({ rule: `FREQ=${rule}`, from: "completion" }) as const;

function completed(fields: TaskFields, where = here) {
  const rows = new Workbench(aTask(fields));
  rows.apply(completeTask(rows.task("task"), where));
  return rows.task("task");
}

it.each([
  ["does not repeat", null],
  ["is at its last occurrence", every("DAILY;COUNT=1")],
  ["is at its last from completion", after("DAILY;COUNT=1")],
  ["has missed all that were left", every("DAILY;COUNT=3")],
  ["has an unreadable rule", every("SOMETIMES")],
])("completes, and cannot skip, a task that %s", (_, repeat) => {
  expect(completed({ due: "2026-12-01", repeat }).completedAt).not.toBeNull();
  expect(skipOccurrence(aTask({ due: "2026-12-01", repeat }), here)).toBeUndefined();
});

it("moves the start and fixed reminders along, at their times of day across a clock change", () => {
  const reminders = [{ at: "2027-03-24T07:00:00.000Z" }, { minutesBefore: 5 }];
  expect(
    completed({ due: "2027-03-25", start: "2027-03-23", reminders, repeat: every("WEEKLY") }),
  ).toMatchObject({
    due: "2027-04-01",
    start: "2027-03-30",
    reminders: [{ at: "2027-03-31T06:00:00.000Z" }, { minutesBefore: 5 }],
    completedAt: null,
  });
});

it.each([
  [
    { due: "2026-12-18", repeat: every("DAILY;COUNT=9") },
    { due: "2026-12-21", repeat: every("DAILY;COUNT=6") },
  ],
  [
    { due: "2026-12-21T23:00", start: "2026-12-21T22:30", repeat: every("HOURLY;INTERVAL=2") },
    { due: "2026-12-22T01:00", start: "2026-12-22T00:30" },
  ],
  [{ repeat: every("WEEKLY") }, { due: "2026-12-28" }],
  [{ due: "2026-12-21", start: "9999-12-30", repeat: every("WEEKLY") }, { start: "9999-12-31" }],
  [
    { due: "2026-12-21T09:00", start: "2026-12-20", repeat: every("DAILY;BYHOUR=8") },
    { due: "2026-12-22T08:00", start: "2026-12-21" },
  ],
  [
    { due: "2026-12-21T09:00", start: "2026-12-21T08:00", repeat: every("DAILY;BYHOUR=17") },
    { start: "2026-12-21T16:00" },
  ],
  [
    { due: "2027-03-27T02:30[Europe/Berlin]", start: "2027-03-27T01:00", repeat: every("DAILY") },
    { start: "2027-03-28T01:00" },
  ],
  [
    { due: "2026-12-01T18:00", repeat: after("DAILY;BYHOUR=18,20;COUNT=3") },
    { due: "2026-12-22T18:00", repeat: after("DAILY;BYHOUR=18,20;COUNT=2") },
  ],
  [
    { start: "2026-12-20", repeat: every("WEEKLY") },
    { due: null, start: "2026-12-27" },
  ],
  [{ due: "2026-11-01T18:00", repeat: after("DAILY;INTERVAL=3") }, { due: "2026-12-24T18:00" }],
  [{ due: "2026-12-24", repeat: after("DAILY;INTERVAL=3") }, { due: "2026-12-27" }],
  [
    { due: "2026-12-01T20:00[America/Los_Angeles]", repeat: after("DAILY") },
    { due: "2026-12-21T20:00[America/Los_Angeles]" },
  ],
  [{ due: "2026-12-21T07:15", repeat: after("HOURLY;INTERVAL=4") }, { due: "2026-12-21T14:00" }],
  [
    { due: "2027-02-10", repeat: { ...every("MONTHLY"), anchor: taskDate("2027-01-31") } },
    { due: "2027-03-10" },
  ],
])("on 21 December, completing %j gives %j", (before, expected) => {
  expect(completed(before)).toMatchObject(expected);
});

it("keeps the time that was chosen by hand on a clamped day, and not the anchor's", () => {
  const repeat = { ...every("MONTHLY"), anchor: taskDate("2027-01-31T09:00") };
  expect(completed({ due: "2027-02-28T17:00", repeat }).due).toBe("2027-03-28T17:00");
});

it("counts hours from a completion to a whole minute, and remembers no day for months counted from one", () => {
  const where = { ...here, now: Date.parse("2027-01-31T09:00:27Z") };
  expect(completed({ due: "2027-01-01T09:00", repeat: after("HOURLY") }, where).due).toBe("2027-01-31T11:00");
  expect(completed({ due: "2027-01-01", repeat: after("MONTHLY") }, where).repeat).toEqual(after("MONTHLY"));
});

it("finds the occurrence that is today here, although its own calendar is two days behind", () => {
  const where = { ...here, zone: new Zone("Pacific/Kiritimati") };
  const task = completed({ due: "2026-12-01T23:30[Pacific/Pago_Pago]", repeat: every("DAILY") }, where);
  expect(task.due).toBe("2026-12-19T23:30[Pacific/Pago_Pago]");
});

it("sends only what moves, so that another device's start and reminders stay", () => {
  const task = aTask({ due: "2027-01-01", reminders: [{ minutesBefore: 5 }], repeat: every("DAILY") });
  expect(completeTask(task, here).args.next).toEqual({ due: "2027-01-02", repeat: every("DAILY") });
});

it("keeps an anchor only while the date is clamped", () => {
  const february = completed({ due: "2027-01-31", repeat: every("MONTHLY") });
  expect(february.repeat?.anchor).toBe("2027-01-31");
  expect(completed(february).repeat).toEqual(every("MONTHLY"));
});

it("skips to a later date without recording a completion", () => {
  const rows = new Workbench(aTask({ due: "2027-01-10", repeat: after("DAILY;INTERVAL=3") }));
  const changes = rows.apply(skipOccurrence(rows.task("task"), here) ?? []);
  expect(changes.map((change) => change.after)).toMatchObject([{ kind: "task", due: "2027-01-13" }]);
});

const zones = fc.constantFrom(
  "Europe/Berlin",
  "America/New_York",
  "America/Santiago",
  "America/Nuuk",
  "Australia/Lord_Howe",
  "Pacific/Kiritimati",
  "Pacific/Pago_Pago",
);
const days = fc.constantFrom(
  "2027-01-27",
  "2027-03-10",
  "2027-03-25",
  "2027-08-28",
  "2027-09-28",
  "2027-10-27",
  "2028-02-25",
);
const times = fc.constantFrom("00:00", "00:30", "02:00", "02:30", "12:00", "23:30");
const units = fc.constantFrom(
  ["DAILY", "days"],
  ["WEEKLY", "weeks"],
  ["MONTHLY", "months"],
  ["YEARLY", "years"],
);

it("never drifts from its first date, in any zone, over month ends and clock changes", () => {
  const steps = fc.integer({ min: 1, max: 3 });
  fc.assert(
    fc.property(
      zones,
      zones,
      days,
      fc.nat(4),
      times,
      units,
      steps,
      (zone, viewer, day, offset, time, [frequency, unit], step) => {
        const first = Temporal.PlainDateTime.from(`${day}T${time}`).add({ days: offset });
        const written = (wall: Temporal.PlainDateTime) => `${wall.toString().slice(0, 16)}[${zone}]`;
        const where = { ...here, zone: new Zone(viewer) };
        let task = aTask({ due: written(first), repeat: every(`${frequency};INTERVAL=${step}`) });
        for (let turn = 1; turn <= 8; turn++) {
          task = completed(task, where);
          expect(task.due).toBe(
            written(
              first
                .add({ [unit]: turn * step })
                .toZonedDateTime(zone)
                .toPlainDateTime(),
            ),
          );
        }
      },
    ),
    seeded(20),
  );
});

it("lands on a new date that is today or later, however early or late it is completed", () => {
  const lateness = fc.integer({ min: -100, max: 10_000 });
  fc.assert(
    fc.property(
      zones,
      zones,
      days,
      times,
      units,
      fc.constantFrom(every, after),
      lateness,
      (zone, viewer, day, time, [frequency], kind, hours) => {
        const where = { now: Date.parse(day) + hours * 3_600_000, zone: new Zone(viewer) };
        const due = `${day}T${time}[${zone}]`;
        const task = completed({ due, repeat: kind(frequency) }, where);
        expect(task.due).not.toBe(due);
        expect(task.due && where.zone.wallOf(task.due).day >= where.zone.wallAt(where.now).day).toBe(true);
      },
    ),
    seeded(50),
  );
});
