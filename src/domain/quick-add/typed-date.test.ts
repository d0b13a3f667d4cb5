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
  ["10d", "2026-12-26"],
  ["+1m", "2027-01-16"],
  ["+1y", "2027-12-16"],
  ["3 days", "2026-12-19"],
  ["in a fortnight", "2026-12-30"],
  ["in 10 days.", "2026-12-26"],
  ["tod", "2026-12-16"],
  ["tmr", "2026-12-17"],
  ["day after tomorrow", "2026-12-18"],
  ["this coming friday", "2026-12-18"],
  ["next weekend", "2026-12-26"],
  ["next year", "2027-12-16"],
  ["at the end of the month", "2026-12-31"],
  ["the end of month", "2026-12-31"],
  ["16 Dec", "2026-12-16"],
  ["January the second", "2027-01-02"],
  ["22nd", "2026-12-22"],
  ["1000-01-01 9am", "1000-01-01T09:00[Europe/Berlin]"],
  ["tomorrow afternoon", "2026-12-17T14:00[Europe/Berlin]"],
  ["tomorrow night", "2026-12-17T20:00[Europe/Berlin]"],
  ["tomorrow morning at 6", "2026-12-17T06:00[Europe/Berlin]"],
  ["tomorrow evening at 11", "2026-12-17T23:00[Europe/Berlin]"],
  ["tomorrow afternoon at 12", "2026-12-17T12:00[Europe/Berlin]"],
  ["tomorrow, at 6", "2026-12-17T18:00[Europe/Berlin]"],
  ["tomorrow at 7", "2026-12-17T07:00[Europe/Berlin]"],
  ["tomorrow 03:00", "2026-12-17T03:00[Europe/Berlin]"],
  ["tomorrow @ 23.15", "2026-12-17T23:15[Europe/Berlin]"],
  ["9:10 tomorrow", "2026-12-17T09:10[Europe/Berlin]"],
  ["due by 1pm", "2026-12-16T13:00[Europe/Berlin]"],
  ["midday", "2026-12-16T12:00[Europe/Berlin]"],
  ["midnight", "2026-12-16T23:59[Europe/Berlin]"],
  ["in 2 hours", "2026-12-16T12:00[Europe/Berlin]"],
  ...["1 am", "1a.m", "1 a.m", "1 a.m. tomorrow"].map((text) => [text, "2026-12-17T01:00[Europe/Berlin]"]),
  ...["1 pm", "1 p.m", "1 p.m. today"].map((text) => [text, "2026-12-16T13:00[Europe/Berlin]"]),
  ["2027-01-05T19:00:05.25+10:30", "2027-01-05T09:30:05[Europe/Berlin]"],
  ["2027-01-05T23:00Z", "2027-01-06T00:00[Europe/Berlin]"],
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
  ["ymd", "5/1/2028", "2028-05-01"],
  ["dmy", "2028.11.12", "2028-11-12"],
  ["dmy", "5/1/8", undefined],
  ["dmy", "5/1-28", undefined],
  ["dmy", "2028/5", undefined],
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
  "0am",
  "24:00",
  "9",
  "9.30",
  "in 20",
  "in minutes",
  "+3x",
  "+3dd",
  "a3d",
  "32nd",
  "5 Jan 3000",
  "5 Jan 0999",
  "January. 5",
  "2027-01-05T09:00Z!",
  "x2027-01-05T09:00Z",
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
  ["each workday", "FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR", "2026-12-16"],
  ["ev sun, fri, and mon & fri", "FREQ=WEEKLY;BYDAY=MO,FR,SU", "2026-12-18"],
  ["every 5th friday", "FREQ=MONTHLY;BYDAY=5FR", "2027-01-29"],
  ["every first of the month", "FREQ=MONTHLY;BYMONTHDAY=1", "2027-01-01"],
  ["every 1st day", "FREQ=MONTHLY;BYMONTHDAY=1", "2027-01-01"],
  ["the 2nd of each month", "FREQ=MONTHLY;BYMONTHDAY=2", "2027-01-02"],
  ["every 2 fortnights", "FREQ=WEEKLY;INTERVAL=4", "2026-12-16"],
  ["monthly", "FREQ=MONTHLY", "2026-12-16"],
  ["yearly", "FREQ=YEARLY", "2026-12-16"],
  ["annually on 5 Jan", "FREQ=YEARLY;BYMONTH=1;BYMONTHDAY=5", "2027-01-05"],
  ["9am every day", "FREQ=DAILY", "2026-12-17T09:00[Europe/Berlin]"],
  ["daily starting on fri at 9 till 20 Dec", "FREQ=DAILY;UNTIL=20261220", "2026-12-18T09:00[Europe/Berlin]"],
  [
    "daily starting from fri ending on 20 Dec at 9",
    "FREQ=DAILY;UNTIL=20261220",
    "2026-12-18T09:00[Europe/Berlin]",
  ],
  ["daily beginning fri ending 20 Dec", "FREQ=DAILY;UNTIL=20261220", "2026-12-18"],
  ["daily until today", "FREQ=DAILY;UNTIL=20261216", "2026-12-16"],
  ["daily 1 time", "FREQ=DAILY;COUNT=1", "2026-12-16"],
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

it.each([
  "tomorrow",
  "every",
  "every second",
  "every 0 days",
  "every 6th monday",
  "every 1st and 2nd monday",
  "daily on 5 Jan",
  "daily for week",
  "daily 2 weeks",
  "daily for times",
  "daily 5 Jan",
  "every 2 hours",
])("finds no repeat in %j", (text) => {
  expect(readRepeat(text, context)).toBeUndefined();
});
