import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { describe, expect, it } from "vitest";
import { seeded } from "../../testing/seeded.ts";
import { addDays } from "./days.ts";
import { isOverdue, moveToDay, sortKeyOf } from "./due.ts";
import { Zone } from "./zone.ts";

const ZONES = [
  "UTC",
  "Europe/Berlin",
  "America/New_York",
  "America/Santiago",
  "Australia/Lord_Howe",
  "Asia/Kathmandu",
  "Pacific/Kiritimati",
  "Pacific/Pago_Pago",
].map((name) => new Zone(name));
const anyZone = fc.constantFrom(...ZONES);
const berlin = new Zone("Europe/Berlin");
/** Weighted to the days and hours when these zones change their clocks. */
const anyDay = fc.oneof(
  fc.constantFrom(
    "2027-03-14",
    "2027-03-28",
    "2027-04-03",
    "2027-04-04",
    "2027-09-05",
    "2027-10-03",
    "2027-10-31",
    "2027-11-07",
  ),
  fc.nat(3000).map((days) => addDays("2026-01-01", days)),
);
const anyTime = fc.constantFrom(
  "00:00",
  "00:30",
  "01:30",
  "01:45",
  "02:00",
  "02:15",
  "02:30",
  "03:00",
  "12:00",
  "23:30",
);

it("keeps an all-day date the same in Kiritimati and in Pago Pago", () => {
  let date = "2026-08-09";
  for (const zone of [new Zone("Pacific/Kiritimati"), new Zone("Pacific/Pago_Pago")])
    date = zone.dateAt(zone.wallOf(date));

  expect(date).toBe("2026-08-09");
});

it("sorts an evening in Los Angeles before the next day", () => {
  const zone = new Zone("America/Los_Angeles");

  expect(
    sortKeyOf(zone.wallOf("2026-12-10T20:00[America/Los_Angeles]")) < sortKeyOf(zone.wallOf("2026-12-11")),
  ).toBe(true);
});

it.each([
  ["2027-03-14T23:00[America/New_York]", { day: "2027-03-15", time: "04:00" }],
  ["2027-03-14T23:00", { day: "2027-03-14", time: "23:00" }],
  ["2027-03-14T23:00[Mars/Olympus]", { day: "2027-03-14", time: "23:00" }],
])("reads %s in Berlin", (date, wall) => {
  expect(berlin.wallOf(date)).toMatchObject(wall);
});

it.each([
  [{ day: "2027-01-05", time: null }, false],
  [{ day: "2027-01-04", time: null }, true],
  [{ day: "2027-01-05", time: "23:58" }, true],
  [{ day: "2027-01-05", time: "23:59" }, false],
])("at 23:59 on 5 January, takes %j to be overdue: %s", (due, overdue) => {
  expect(isOverdue(due, { day: "2027-01-05", time: "23:59" })).toBe(overdue);
});

describe("in any zone, across clock changes", () => {
  it("agrees with Temporal on when a wall time is, and on what the wall then shows", () => {
    fc.assert(
      fc.property(anyZone, anyDay, anyTime, (zone, day, time) => {
        const expected = Temporal.PlainDateTime.from(`${day}T${time}`).toZonedDateTime(zone.name);
        expect(zone.instantAt({ day, time })).toBe(expected.epochMilliseconds);
        expect(zone.dateAt({ day, time })).toBe(
          expected.toString({ smallestUnit: "minute", offset: "never" }),
        );
      }),
      seeded(100),
    );
  });

  it("moves a date to just the day that was asked for", () => {
    fc.assert(
      fc.property(anyZone, anyZone, anyDay, anyTime, anyDay, (theirs, mine, day, time, target) => {
        expect(mine.wallOf(moveToDay(theirs.dateAt({ day, time }), target, mine)).day).toBe(target);
      }),
      seeded(50),
    );
  });
});

it.each([
  ["Asia/Kathmandu", "2027-01-01T00:00:00Z", { day: "2027-01-01", time: "05:45" }],
  ["Africa/Monrovia", "1970-01-01T00:00:00Z", { day: "1969-12-31", time: "23:15:30" }],
  ["UTC", "2027-01-01T10:00:05Z", { day: "2027-01-01", time: "10:00:05" }],
])("reads the wall clock in %s at %s", (name, instant, wall) => {
  expect(Zone.named(name).wallAt(Date.parse(instant))).toEqual(wall);
});

it.each([
  ["2027-03-28", "02:30", "01:30"],
  ["2027-03-28", "12:00", "10:00"],
  ["2027-10-31", "02:30", "00:30"],
  ["2027-10-31", "12:00", "11:00"],
])("as Berlin changes its clocks on %s, takes %s to be %s UTC", (day, time, utc) => {
  expect(berlin.instantAt({ day, time })).toBe(Date.parse(`${day}T${utc}Z`));
});
