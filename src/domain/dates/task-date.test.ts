import { expect, it } from "vitest";
import { isTaskDate, partsOf, taskDate, taskDateOf } from "./task-date.ts";

it.each(["2027-03-14", "2028-02-29", "2027-03-14T09:00", "2027-03-14T09:00:01[America/Port-au-Prince]"])(
  "takes %s",
  (text) => {
    expect(isTaskDate(text)).toBe(true);
  },
);

it.each([
  "",
  "2027-02-29",
  "2027-13-01",
  "2027-03-14T24:00",
  "2027-03-14T09:00:00",
  "2027-03-14T09:00Z",
  "2027-03-14[UTC]",
])("refuses %j", (text) => {
  expect(isTaskDate(text)).toBe(false);
});

it.each(["2027-00-10", "2027-01-00", " 2027-01-01", "2027-01-01T09:60", "2027-01-01T09:00[1]"])(
  "throws at %j where a date is a must",
  (text) => {
    expect(() => taskDate(text)).toThrow(`Not a task date: ${text}`);
  },
);

it.each([
  ["2027-12-01", null, null],
  ["2027-12-01T23:00:05", "23:00:05", null],
  ["2027-12-01T19:00[UTC]", "19:00", "UTC"],
])("takes %s apart and puts it together", (date, time, zone) => {
  expect(partsOf(date)).toEqual({ day: "2027-12-01", time, zone });
  expect(taskDateOf(partsOf(date))).toBe(date);
});
