import { expect, it } from "vitest";
import { suggestAt } from "./suggest.ts";

const names = {
  lists: ["Workshop", "Home", "Homework", "Trip to Lisbon"].map((name) => ({ id: name, name })),
  tags: ["café", "a", "b", "c1", "d", "e", "f"],
};

/** The bar is the caret. */
const suggest = (text) => suggestAt(text.replace("|", ""), text.indexOf("|"), names);

it.each([
  ["Go #ho|", { kind: "list", start: 3, end: 6, names: ["Home", "Homework", "Workshop"] }],
  ["Go #trip t| now", { kind: "list", start: 3, end: 10, names: ["Trip to Lisbon"] }],
  ["@C|AF now", { kind: "tag", start: 0, end: 4, names: ["café"] }],
  ["Go @|", { kind: "tag", start: 3, end: 4, names: ["café", "a", "b", "c1", "d", "e"] }],
])("suggests names at %s", (text, suggestion) => {
  expect(suggest(text)).toEqual(suggestion);
});

it.each([
  "Go #home|",
  "Go #Trip |x y",
  "Go #zoo|",
  "info@c|",
  "Go |#ho",
  "Go #ho now|",
  "Go # |",
  'Say "a #ho|',
])("suggests nothing at %s", (text) => {
  expect(suggest(text)).toBeUndefined();
});
