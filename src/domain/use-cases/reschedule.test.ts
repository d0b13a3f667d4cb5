import { expect, it } from "vitest";
import { aTask } from "../../testing/builders.ts";
import { Zone } from "../dates/zone.ts";
import { reschedule, setDue } from "./reschedule.ts";

const berlin = new Zone("Europe/Berlin");
const edit = (set) => ({ name: "editTask", args: { id: "task", set } });

it.each([
  [{ due: "2027-01-01T09:00[Europe/Berlin]" }, { due: "2027-03-29T09:00[Europe/Berlin]" }],
  [{ due: "2027-01-01T09:00[Asia/Tokyo]" }, { due: "2027-03-29T09:00[Asia/Tokyo]" }],
  [{ due: "2027-01-01T09:00[Mars/Olympus]" }, { due: "2027-03-29T09:00[Mars/Olympus]" }],
  [{ due: "2027-01-01T09:00" }, { due: "2027-03-29T09:00" }],
  // Berlin changes its clocks in between and Tokyo does not, so 07:30 there would be a day too late.
  [{ due: "2027-01-02T07:30[Asia/Tokyo]" }, { due: "2027-03-29T23:30[Europe/Berlin]" }],
  [{}, { due: "2027-03-29" }],
  [
    { start: "2030-01-01", due: "9999-12-31" },
    { start: "0000-01-01", due: "2027-03-29" },
  ],
  [{ start: "2027-01-01" }, { start: "2027-03-29" }],
  [{ start: "2027-03-29", due: "2027-04-03" }, { due: "2027-03-29" }],
  [
    { start: "2027-04-01", due: "2027-04-03" },
    { start: "2027-03-27", due: "2027-03-29" },
  ],
])("reschedules %j to 29 March", (fields, set) => {
  expect(reschedule(aTask(fields), "2027-03-29", berlin)).toEqual(edit(set));
});

it("moves a time that the clocks skip on the new day to just after", () => {
  const task = aTask({ due: "2027-01-01T02:30[Europe/Berlin]" });
  expect(reschedule(task, "2027-03-28", berlin)).toEqual(edit({ due: "2027-03-28T03:30[Europe/Berlin]" }));
});

it("brings a later start forward to a first due date", () => {
  expect(setDue(aTask({ start: "2027-04-01" }), "2027-03-29", berlin)).toEqual(
    edit({ start: "2027-03-29", due: "2027-03-29" }),
  );
});

it("ends a repeat with its date", () => {
  const task = aTask({ due: "2027-01-01", repeat: { rule: "FREQ=DAILY", from: "due" } });
  expect(setDue(task, null, berlin)).toEqual(edit({ due: null, repeat: null }));
  expect(setDue({ ...task, repeat: null }, null, berlin)).toEqual(edit({ due: null }));
});
