import { expect, it } from "vitest";
import { batches, compareText, same } from "./values.ts";

it.each([
  [{ a: [1, { b: null }], c: 2 }, { c: 2, a: [1, { b: null }] }, true],
  [{ a: 1, b: 2 }, { a: 1, b: 3 }, false],
  [{ a: 1 }, { a: 1, b: 2 }, false],
  [[1, 2], [2, 1], false],
  [{}, null, false],
  [{}, 0, false],
  [["a"], "a", false],
  [null, undefined, false],
])("takes %j and %j to be the same: %s", (a, b, isSame) => {
  expect([same(a, b), same(b, a)]).toEqual([isSame, isSame]);
});

it("orders text by code unit, whatever the locale", () => {
  expect([compareText("Z", "a"), compareText("a", "a"), compareText("é", "f")]).toEqual([-1, 0, 1]);
});

it("splits values into runs of a given count", () => {
  expect([...batches([1, 2, 3, 4, 5], 2)]).toEqual([[1, 2], [3, 4], [5]]);
  expect([...batches([], 2)]).toEqual([]);
});

it("starts a new run before a request grows too large, and sends an outsize value alone", () => {
  const texts = [300_000, 100_000, 100_000, 100_000].map((length) => "x".repeat(length));
  expect(Array.from(batches(texts, 10), (batch) => batch.length)).toEqual([1, 2, 1]);
});
