import { expect, it } from "vitest";
import { aTask, LONG_AGO, ME } from "../../testing/builders.ts";
import { instantAt, SECOND } from "../clock.ts";
import { extendHistory } from "./history.ts";

function historyAfter(...edits) {
  return edits.reduce((task, { seconds = 0, by = ME, ...set }) => {
    const author = { at: instantAt(Date.parse(LONG_AGO) + seconds * SECOND), by };
    return { ...task, ...set, history: extendHistory(task, { ...task, ...set }, author) };
  }, aTask()).history;
}

it("records nothing of the fields that no person sees", () => {
  const hidden = { rank: "a0", updatedAt: "", history: [{}], stamps: {}, notesTrail: [1], caldav: {} };
  expect(historyAfter(hidden)).toEqual([]);
});

it.each([
  ["goes on typing within a minute", { title: "Buy milk", seconds: 60 }, 1],
  ["goes on typing later", { title: "Buy milk", seconds: 61 }, 2],
  ["has a clock that is far behind", { title: "Buy milk", seconds: -61 }, 2],
  ["is someone else", { title: "Buy milk", by: "other" }, 2],
  ["types over the text", { title: "Go and Buy" }, 2],
  ["turns to the notes", { notes: "Buy" }, 2],
])("when the next author %s, has case %#'s count of entries", (_, next, count) => {
  expect(historyAfter({ title: "Buy" }, next)).toHaveLength(count);
});

it("does not take a date that gains a time for typing", () => {
  expect(historyAfter({ due: "2027-01-01" }, { due: "2027-01-01T09:00" })).toHaveLength(2);
});

it("keeps the latest hundred entries", () => {
  const history = historyAfter(...Array.from({ length: 102 }, (_, index) => ({ title: `${index}.` })));
  expect([history.length, history[0].to, history.at(-1).to]).toEqual([100, "2.", "101."]);
});
