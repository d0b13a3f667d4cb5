import { expect, it } from "vitest";
import { wordsIn } from "./words.ts";

it.each([
  [
    { id: "id", title: "Title", notes: "Notes", tags: ["a", "b"], due: null, priority: "high" },
    ["Title", "Notes", "a", "b"],
  ],
  [{ id: "id", set: { notes: "New", title: "" }, baseNotes: "Old" }, ["New"]],
  [{ id: "id", name: "Name", query: "a search" }, ["Name", "a search"]],
  [{ id: "id", text: "A comment", skipped: undefined }, ["A comment"]],
  [{ ids: ["id"], add: ["new"], remove: ["old"] }, ["new"]],
  [{ steps: [{ id: "id", from: { title: "Undone" }, to: { title: "Wanted" } }] }, ["Wanted"]],
])("finds what a person typed in %j", (args, words) => {
  expect(wordsIn({ args })).toEqual(words);
});
