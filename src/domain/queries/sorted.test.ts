import { expect, it } from "vitest";
import { resorted } from "./sorted.ts";

const order = (a, b) => a - b;
const from = (first, count) => Array.from({ length: count }, (_, index) => first + 2 * index);

it.each([1, 3, 60])("takes out %i items and puts as many in their places", (count) => {
  const [sorted, remove, add] = [from(0, 100), from(10, count), from(11, count).reverse()];
  const expected = sorted.map((item) => (remove.includes(item) ? item + 1 : item));
  expect(resorted(sorted, { remove, add }, order)).toEqual(expected);
  expect(sorted).toEqual(from(0, 100));
});

it("passes over an item to take out that is not there", () => {
  expect(resorted([1, 3], { remove: [2], add: [4, 0] }, order)).toEqual([0, 1, 3, 4]);
});
