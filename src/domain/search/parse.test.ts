import fc from "fast-check";
import { expect, it } from "vitest";
import { aTask, ME } from "../../testing/builders.ts";
import { seeded } from "../../testing/seeded.ts";
import { Zone } from "../dates/zone.ts";
import { LIMITS } from "../limits.ts";
import { matcherFor } from "./match.ts";
import { parseSearch } from "./parse.ts";

it.each([
  ['milk "oat', "unclosed-quote", 5, '"oat'],
  ['list:"Trip to', "unclosed-quote", 0, 'list:"Trip to'],
  ["a (b or c", "unclosed-bracket", 2, "("],
  ["a) b", "unopened-bracket", 1, ")"],
  [")", "unopened-bracket", 0, ")"],
  ["a or", "missing-term", 2, "or"],
  ["and a", "missing-term", 0, "and"],
  ["a not", "missing-term", 2, "not"],
  ["a ()", "missing-term", 2, "("],
  ["a tag: b", "missing-value", 2, "tag:"],
  ["tag>a", "bad-comparison", 0, "tag>a"],
  ["due<none", "bad-comparison", 0, "due<none"],
  ["a due:2027-02-30", "bad-date", 2, "due:2027-02-30"],
  ["due:2027-02-03T09:00", "bad-date", 0, "due:2027-02-03T09:00"],
  ["start>+99999999d", "bad-date", 0, "start>+99999999d"],
  ["priority:urgent", "bad-priority", 0, "priority:urgent"],
  ["assignee:you", "bad-assignee", 0, "assignee:you"],
  ["😀 is:late", "bad-state", 3, "is:late"],
])("refuses %s as %s, and names the place", (search, problem, at, text) => {
  expect(parseSearch(search)).toEqual({ ok: false, error: { problem, at, length: text.length, text } });
});

it("takes a search of the greatest length, and points at what goes beyond it", () => {
  const longest = "😀".repeat(LIMITS.queryLength);

  expect(parseSearch(longest).ok).toBe(true);
  expect(parseSearch(`${longest}x`).error).toMatchObject({
    problem: "too-long",
    at: longest.length,
    text: "x",
  });
});

it.each([
  ["(", ")"],
  ["not ", ""],
])("lets %s nest to the limit and no further", (open, close) => {
  const nested = (depth) => parseSearch(`${open.repeat(depth)}a${close.repeat(depth)}`);

  expect(nested(LIMITS.queryDepth).ok).toBe(true);
  expect(nested(LIMITS.queryDepth + 1).error.problem).toBe("too-deep");
});

it.each([
  ["a or IS:Completed", true],
  ['"is:completed"', false],
  ["is:active", false],
])("knows whether %s asks for completed tasks", (text, asks) => {
  expect(parseSearch(text).value.asksForCompleted).toBe(asks);
});

it("gives a search that can be run, or a mistake that lies in the text, whatever is typed", () => {
  const words = [
    ...'a ( ) " “ or not and due start tag is priority : < >= +9999w -1d none 2027-01-01 p1'.split(" "),
    " ",
  ];
  const piece = fc.oneof(
    { weight: 15, arbitrary: fc.constantFrom(...words) },
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  const context = { userId: ME, zone: new Zone("UTC"), now: { day: "2026-12-16", time: "10:00" } };
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 14 }), (text) => {
      const { ok, value, error } = parseSearch(text);
      if (ok) return typeof matcherFor(value, context)(aTask({ due: "2027-01-01" }), new Map()) === "boolean";
      return error.length > 0 && text.slice(error.at, error.at + error.length) === error.text;
    }),
    seeded(300),
  );
});
