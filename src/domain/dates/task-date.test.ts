import { expect, it } from "vitest";
import { isTaskDate } from "./task-date.ts";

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
