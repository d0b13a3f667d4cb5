import fc from "fast-check";
import { expect, it } from "vitest";
import { aTask } from "../../testing/builders.ts";
import { seeded } from "../../testing/seeded.ts";
import { foldPhrase } from "./fold.ts";
import { parseSearch } from "./parse.ts";
import { sieveFor } from "./sieve.ts";

const sieveOf = (search) => sieveFor(parseSearch(search).value);

it.each([
  ["CAFE", { title: "Réserver le café" }, { title: "Réserver le train" }],
  ["oat milk due:today", { notes: "Milk", tags: ["oats"] }, { notes: "Milk" }],
  ['"oat milk"', { notes: "oat\n milk" }, { notes: "oat" }],
  ["C:\\temp", { title: "Empty C:\\Temp" }, { title: "Empty C:" }],
  ["超市 not milk", { title: "去超市" }, { title: "超级市场" }],
])("for %s, lets one task through and stops another", (search, kept, stopped) => {
  const sieve = sieveOf(search);
  expect([kept, stopped].map((task) => sieve(JSON.stringify(aTask(task))))).toEqual([true, false]);
});

it.each(["", "%", "oat or milk", "not milk", "due:today"])("has no sieve for '%s'", (search) => {
  expect(sieveOf(search)).toBeUndefined();
});

it("never stops a task for any part of its own text", () => {
  const unit = fc.constantFrom(...'anİßΣςйиか한ᄒ\u1161ﬁ２"\\\n\t\u0001 \u0301\u0306\u3099\ufe0f');
  fc.assert(
    fc.property(fc.string({ unit }), fc.nat(4), fc.nat(8), (notes, start, length) => {
      const text = foldPhrase(notes).slice(start, start + length);
      const sieve = sieveFor({ condition: { kind: "text", text }, asksForCompleted: false });
      expect(sieve?.(JSON.stringify(aTask({ notes })))).not.toBe(false);
    }),
    seeded(1000),
  );
});
