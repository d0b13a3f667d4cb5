import { expect, it } from "vitest";
import { aTask } from "../../testing/builders.ts";
import { Zone } from "../dates/zone.ts";
import { firstOccurrence, nextDates } from "./occurrences.ts";

const here = { now: Date.parse("2026-12-21T09:00Z"), zone: new Zone("Europe/Berlin") };
const next = (rule: string, due: string, count: number) =>
  nextDates(aTask({ due, repeat: { rule, from: "due" } }), count, here);

it.each([
  ["FREQ=MONTHLY", "2027-01-31", ["2027-02-28", "2027-03-31", "2027-04-30"]],
  ["FREQ=MONTHLY", "2028-01-30", ["2028-02-29", "2028-03-30"]],
  ["FREQ=YEARLY", "2028-02-29", ["2029-02-28", "2030-02-28", "2031-02-28", "2032-02-29"]],
  ["FREQ=MONTHLY;BYMONTHDAY=31", "2027-01-31", ["2027-03-31"]],
  ["FREQ=MONTHLY;BYMONTHDAY=-1", "2027-06-30", ["2027-07-31"]],
  ["FREQ=WEEKLY", "2027-10-26T00:00[Europe/Berlin]", ["2027-11-02T00:00[Europe/Berlin]"]],
  [
    "FREQ=DAILY",
    "2027-03-13T02:30[America/New_York]",
    ["2027-03-14T03:30[America/New_York]", "2027-03-15T02:30[America/New_York]"],
  ],
  [
    "FREQ=WEEKLY",
    "2027-03-20T23:30[America/Nuuk]",
    ["2027-03-28T00:30[America/Nuuk]", "2027-04-03T23:30[America/Nuuk]"],
  ],
  [
    "FREQ=HOURLY",
    "2027-03-28T01:30[Europe/Berlin]",
    ["2027-03-28T03:30[Europe/Berlin]", "2027-03-28T04:30[Europe/Berlin]"],
  ],
  ["FREQ=DAILY", "2027-03-27T02:30", ["2027-03-28T02:30"]],
  ["FREQ=DAILY", "2027-03-27T02:30[Mars/Olympus]", ["2027-03-28T02:30[Mars/Olympus]"]],
  ["FREQ=DAILY;BYHOUR=9", "2027-01-01", ["2027-01-02"]],
  [
    "FREQ=HOURLY;INTERVAL=36",
    "2027-01-01",
    ["2027-01-02T12:00[Europe/Berlin]", "2027-01-04T00:00[Europe/Berlin]"],
  ],
  ["FREQ=YEARLY;BYWEEKNO=1;BYDAY=MO", "2029-01-01", ["2029-12-31", "2030-12-30"]],
  ["FREQ=WEEKLY;INTERVAL=2", "2020-01-06", ["2026-12-28"]],
  ["FREQ=MONTHLY;INTERVAL=5", "2020-03-10", ["2027-04-10", "2027-09-10"]],
  ["FREQ=YEARLY;INTERVAL=4", "2020-03-10", ["2028-03-10"]],
  ["FREQ=YEARLY;INTERVAL=2;BYWEEKNO=-1", "2020-12-30", ["2026-12-30", "2028-12-27"]],
  ["FREQ=YEARLY;BYMONTH=2,8", "2027-08-31", ["2028-02-29", "2028-08-31"]],
  ["FREQ=YEARLY;BYDAY=20MO,-1FR", "2027-01-01", ["2027-05-17", "2027-12-31"]],
  ["FREQ=YEARLY;BYMONTH=11;BYDAY=4TH", "2027-01-01", ["2027-11-25"]],
  ["FREQ=YEARLY;BYYEARDAY=60,-1", "2027-03-01", ["2027-12-31", "2028-02-29"]],
  ["FREQ=MONTHLY;BYDAY=FR;BYMONTHDAY=13", "2027-01-01", ["2027-08-13"]],
  ["FREQ=MONTHLY;BYDAY=-2SU", "2027-01-01", ["2027-01-24", "2027-02-21"]],
  [
    "FREQ=MONTHLY;BYDAY=MO;BYSETPOS=-2,-5,2,5",
    "2027-02-01",
    ["2027-02-08", "2027-02-15", "2027-03-01", "2027-03-08"],
  ],
  ["FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,SU;WKST=SU", "2027-01-05", ["2027-01-17", "2027-01-19"]],
  ["FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,SU", "2027-01-05", ["2027-01-10", "2027-01-19"]],
  ["FREQ=DAILY;BYHOUR=9,17", "2027-01-01T09:15:30", ["2027-01-01T17:15:30", "2027-01-02T09:15:30"]],
  ["FREQ=DAILY;BYMINUTE=5;BYSECOND=0,1", "2027-01-01T09:00", ["2027-01-01T09:05", "2027-01-01T09:05:01"]],
  [
    "FREQ=HOURLY;INTERVAL=5;BYMINUTE=0,20,40;BYSETPOS=-1",
    "2027-01-01T21:00",
    ["2027-01-01T21:40", "2027-01-02T02:40"],
  ],
  ["FREQ=MINUTELY;INTERVAL=50", "2027-01-01T22:35", ["2027-01-01T23:25", "2027-01-02T00:15"]],
  ["FREQ=DAILY", "2026-12-01T20:00[Pacific/Pago_Pago]", ["2026-12-20T20:00[Pacific/Pago_Pago]"]],
  ["FREQ=DAILY", "2026-12-01T08:00[Pacific/Kiritimati]", ["2026-12-22T08:00[Pacific/Kiritimati]"]],
])("%s from %s goes on to %j", (rule, due, dates) => {
  expect(next(rule, due, dates.length)).toEqual(dates);
});

it.each([
  ["FREQ=DAILY;COUNT=3", "2027-01-01", 2],
  ["FREQ=DAILY;COUNT=5", "2026-12-18", 2],
  ["FREQ=DAILY;UNTIL=20270103", "2027-01-01T23:00", 2],
  ["FREQ=DAILY;UNTIL=20270103T235959Z", "2027-01-01", 2],
  ["FREQ=DAILY;UNTIL=20270103T080000Z", "2027-01-01T09:00[Europe/Berlin]", 2],
  ["FREQ=DAILY;UNTIL=20270103T080000", "2027-01-01T09:00[Europe/Berlin]", 1],
  ["FREQ=DAILY;INTERVAL=7;BYDAY=MO", "2027-01-01", 0],
  ["FREQ=MINUTELY;INTERVAL=2;BYMINUTE=1", "2027-01-01T09:00", 0],
  ["FREQ=YEARLY;INTERVAL=9999", "2027-01-01", 0],
  ["FREQ=DAILY", "9999-12-31", 0],
])("%s from %s ends after %i more", (rule, due, count) => {
  expect(next(rule, due, 9)).toHaveLength(count);
});

it.each([
  ["FREQ=MONTHLY", "2026-12-22"],
  ["FREQ=HOURLY", "2026-12-22"],
  ["FREQ=WEEKLY;INTERVAL=2;BYDAY=MO", "2026-12-28"],
  ["FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=29", "2028-02-29"],
  ["FREQ=WEEKLY;BYDAY=MO;UNTIL=20261227", undefined],
  ["now and then", undefined],
])("from Tuesday 22 December, %s first occurs on %s", (rule, day) => {
  expect(firstOccurrence(rule, "2026-12-22")).toBe(day);
});
