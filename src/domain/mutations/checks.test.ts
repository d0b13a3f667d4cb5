import { expect, it } from "vitest";
import { aComment, aFilter, aList, aSection, aTask } from "../../testing/builders.ts";
import { checkRow } from "./checks.ts";

const long = (length) => "x".repeat(length);

it.each([
  [
    "a hundred tags",
    () => aTask({ tags: Array.from({ length: 100 }, (_, index) => `t${index}`) }),
    undefined,
  ],
  ["a tag that is too long", () => aTask({ tags: ["fine", long(201)] }), "nameTooLong"],
  ["the longest name", () => aList({ name: long(200) }), undefined],
  ["a name that is too long", () => aSection({ name: long(201) }), "nameTooLong"],
  ["a blank name", () => aFilter({ name: " " }), "blankName"],
  ["a blank title", () => aTask({ title: " " }), "blankTitle"],
  ["the longest comment", () => aComment({ text: long(100_000) }), undefined],
  ["a comment that is too long", () => aComment({ text: long(100_001) }), "commentTooLong"],
  ["a blank comment", () => aComment({ text: " " }), "blankComment"],
  ["a search that is too long", () => aFilter({ query: long(2001) }), "queryTooLarge"],
  ["a search that is too deep", () => aFilter({ query: `${"not ".repeat(21)}a` }), "queryTooLarge"],
  ["a search in a newer device's words", () => aFilter({ query: "is:blocked" }), undefined],
])("answers %s", (_, build, refusal) => {
  expect(checkRow(build())).toBe(refusal);
});
