import { expect, it } from "vitest";
import { Zone } from "../dates/zone.ts";
import { readDate, readRepeat } from "./typed-date.ts";

const here = { now: Date.parse("2026-12-16T09:00Z"), zone: new Zone("Europe/Berlin") };
const context = { here, dateOrder: "dmy" };

it.each([
  ["Sat", "2026-12-19"],
  [" tom ", "2026-12-17"],
  ["yesterday", "2026-12-15"],
  ["4 Jan", "2027-01-04"],
  ["4 Jan 2020", "2020-01-04"],
  ["31st", "2026-12-31"],
  ["5 jan 9am", "2027-01-05T09:00[Europe/Berlin]"],
  ["In 3 Days", "2026-12-19"],
  ["+3d", "2026-12-19"],
  ["-2w", "2026-12-02"],
  ["17:30", "2026-12-16T17:30[Europe/Berlin]"],
  ["12am", "2026-12-17T00:00[Europe/Berlin]"],
  ["12 p.m.", "2026-12-16T12:00[Europe/Berlin]"],
  ["2027-01-05", "2027-01-05"],
  ["2027-01-05 09:00", "2027-01-05T09:00[Europe/Berlin]"],
  ["2027-03-28 02:30", "2027-03-28T03:30[Europe/Berlin]"],
  ["2027-01-05T09:00", "2027-01-05T09:00"],
  ["2027-01-05T09:00:00", "2027-01-05T09:00"],
  ["2027-01-05T09:00:00.000Z", "2027-01-05T10:00[Europe/Berlin]"],
  ["2027-01-05T09:00-05:00", "2027-01-05T15:00[Europe/Berlin]"],
  ["2027-01-05T09:00[Asia/Tokyo]", "2027-01-05T09:00[Asia/Tokyo]"],
])("reads the date %j", (text, date) => {
  expect(readDate(text, context)).toBe(date);
});

it.each([
  ["dmy", "5/1", "2027-01-05"],
  ["mdy", "5/1", "2027-05-01"],
  ["ymd", "5/1", "2027-05-01"],
  ["mdy", "5/1/28", "2028-05-01"],
  ["ymd", "28/5/1", "2028-05-01"],
])("in the order %s reads %s as %s", (dateOrder, text, date) => {
  expect(readDate(text, { here, dateOrder })).toBe(date);
});

it.each([
  "",
  "soon",
  "30 Feb",
  "2027-02-30",
  "2027-02-30T09:00Z",
  "13/13",
  "25:00",
  "13pm",
  "fri please",
  "every day",
  "2027-01-05T09:00[No/Where]",
])("finds no date in %j", (text) => {
  expect(readDate(text, context)).toBeUndefined();
});

it.each([
  ["every Friday at 2pm", "FREQ=WEEKLY;BYDAY=FR", "2026-12-18T14:00[Europe/Berlin]"],
  ["every first monday", "FREQ=MONTHLY;BYDAY=1MO", "2027-01-04"],
  ["Every 3rd Day", "FREQ=DAILY;INTERVAL=3", "2026-12-16"],
  ["every 3rd day of the month", "FREQ=MONTHLY;BYMONTHDAY=3", "2027-01-03"],
  ["every 29 feb", "FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=29", "2028-02-29"],
  ["weekly on Mondays", "FREQ=WEEKLY;BYDAY=MO", "2026-12-21"],
  ["every day from 1 Mar until 5 Jan", "FREQ=DAILY;UNTIL=20280105", "2027-03-01"],
])("reads the repeat %j", (text, rule, due) => {
  expect(readRepeat(text, context)).toEqual({ repeat: { rule, from: "due" }, due });
});

it("remembers the time of a repeat whose first occurrence a clock change skips", () => {
  expect(readRepeat("every day at 2:30am starting 2027-03-28", context)).toEqual({
    due: "2027-03-28T03:30[Europe/Berlin]",
    repeat: { rule: "FREQ=DAILY", from: "due", anchor: "2027-03-28T02:30[Europe/Berlin]" },
  });
});

it.each(["tomorrow", "every", "every second", "every 0 days", "every 6th monday", "every 2 hours"])(
  "finds no repeat in %j",
  (text) => {
    expect(readRepeat(text, context)).toBeUndefined();
  },
);
