import fc from "fast-check";
import { expect, it } from "vitest";
import { seeded } from "../../testing/seeded.ts";
import { mergeNotes } from "./merge-notes.ts";

it.each([
  ["edits of different lines both apply", "a\nb\nc", "A\nb\nc", "a\nb\nC", "A\nb\nC"],
  ["a clash keeps both versions", "a\nb\nc", "a\nmine\nc", "a\nyours\nc", "a\nmine\nyours\nc"],
  ["shared lines keep their order", "a\nx\ny", "A\nx\ny", "a!\nx\ny", "A\na!\nx\ny"],
  ["a line that both wrote stays once", "a", "b\nboth\nc", "d\nboth\ne", "b\nboth\nc\nd\ne"],
  ["two first notes both stay", "", "mine", "yours", "mine\nyours"],
  ["the same edit twice applies once", "a", "b", "b", "b"],
  ["a deletion and an edit elsewhere both apply", "a\nb\nc", "b\nc", "a\nb\nC", "b\nC"],
  ["an edit outlives the deletion of its line", "a", "", "a!", "a!"],
])("%s", (_, base, current, incoming, merged) => {
  expect(mergeNotes(base, current, incoming)).toBe(merged);
});

it("never loses a line that either side wrote", () => {
  const text = fc.array(fc.constantFrom("a", "b", "c", "d", "e", "f"), { maxLength: 8 });
  fc.assert(
    fc.property(text, text, text, (base, current, incoming) => {
      const merged = mergeNotes(base.join("\n"), current.join("\n"), incoming.join("\n")).split("\n");
      const written = [...current, ...incoming].filter((line) => !base.includes(line));
      expect(merged).toEqual(expect.arrayContaining(written));
    }),
    seeded(100),
  );
});

it("merges a short dispute in long notes line by line", () => {
  const around = (middle) => `${"x\n".repeat(400)}${middle}${"\ny".repeat(400)}`;
  expect(mergeNotes(around("a\nb\nc"), around("A\nb\nc"), around("a\nb\nC"))).toBe(around("A\nb\nC"));
});

it("merges long, repetitive notes without diffing them", () => {
  const middle = "x\n".repeat(40_000);
  const merged = mergeNotes(`a\n${middle}z`, `A\n${middle}z`, `a\n${middle}Z`).split("\n");

  expect(merged).toEqual(expect.arrayContaining(["A", "Z"]));
});
