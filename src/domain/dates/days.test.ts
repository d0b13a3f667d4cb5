import { expect, it } from "vitest";
import { addMonths, nextWeek, startOfWeek } from "./days.ts";
import { weeksAround } from "./month.ts";

it.each([
  ["2027-01-31", 1, "2027-02-28"],
  ["2028-03-31", -1, "2028-02-29"],
  ["2027-12-15", 1, "2028-01-15"],
])("from %s, %i months lead to %s", (day, months, expected) => {
  expect(addMonths(day, months)).toBe(expected);
});

it("starts a week on the person's first day, and next week on a Monday", () => {
  expect([startOfWeek("2026-12-20", 1), startOfWeek("2026-12-20", 7)]).toEqual(["2026-12-14", "2026-12-20"]);
  expect(nextWeek("2026-12-21")).toBe("2026-12-28");
});

it.each([
  ["2027-02-14", 1, 4, "2027-02-01", "2027-02-28"],
  ["2027-02-14", 7, 5, "2027-01-31", "2027-03-06"],
  ["2027-05-31", 1, 6, "2027-04-26", "2027-06-06"],
])("covers the month of %s, with weeks from day %i, in %i weeks", (day, firstDay, count, first, last) => {
  const weeks = weeksAround(day, firstDay);
  expect([weeks.length, weeks[0][0], weeks.at(-1)[6]]).toEqual([count, first, last]);
});
