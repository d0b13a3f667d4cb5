import { expect, it } from "vitest";
import { aList, aTask, LONG_AGO } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";
import { Zone } from "../dates/zone.ts";
import { agendaDayOf, belongsToToday, isInActiveList } from "./agenda.ts";

const berlin = new Zone("Europe/Berlin");

it.each([
  [{ due: "2027-01-04" }, true],
  [{ due: "2027-01-06" }, false],
  [{ due: "2027-01-05T20:00[America/Los_Angeles]" }, false],
  [{ due: "2027-01-04", start: "2027-01-06" }, false],
  [{ due: "2027-02-01", start: "2027-01-05" }, true],
  [{}, false],
  [{ due: "2027-01-04", completedAt: "2027-01-04T23:00:00.000Z" }, true],
  [{ due: "2027-01-04", completedAt: "2027-01-04T22:30:00.000Z" }, false],
])("on 5 January in Berlin, has %j in Today: %s", (fields, expected) => {
  expect(belongsToToday("2027-01-05", berlin)(aTask(fields))).toBe(expected);
});

it.each([
  [{ due: "2027-01-05T20:00[America/Los_Angeles]", start: "2027-01-01" }, "2027-01-06"],
  [{ start: "2027-01-01" }, "2027-01-01"],
  [{}, undefined],
])("puts %j in the calendar on %s", (fields, day) => {
  expect(agendaDayOf(aTask(fields), berlin)).toBe(day);
});

it("leaves out the tasks of an archived, trashed or missing list", () => {
  const rows = new Workbench(
    aList(),
    aList({ id: "archived", archivedAt: LONG_AGO }),
    aList({ id: "trashed", deletedAt: LONG_AGO }),
  );
  const lists = ["list", "archived", "trashed", "missing"];
  expect(lists.filter((listId) => isInActiveList(aTask({ listId }), rows))).toEqual(["list"]);
});
