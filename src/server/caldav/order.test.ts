import fc from "fast-check";
import { generateKeyBetween } from "fractional-indexing";
import { expect, it } from "vitest";
import { isRank, rankAt } from "../../domain/model/rank.ts";
import { seeded } from "../../testing/seeded.ts";
import { orderOf, rankOf } from "./order.ts";

const order = fc.oneof(fc.integer({ min: -5000, max: 5000 }), fc.integer({ min: -2e14, max: 1e15 }));

it("gives each of a client's orders a rank that reads back as it, and sorts as it does", () => {
  fc.assert(
    fc.property(order, order, (a, b) => {
      expect(isRank(rankOf(a))).toBe(true);
      expect(orderOf(rankOf(a))).toBe(a);
      expect(rankOf(a) < rankOf(b)).toBe(a < b);
    }),
    seeded(),
  );
});

it("tells apart a task that was dragged between two made a millisecond apart", () => {
  const [low, high] = ["2026-12-20T10:00:00.000Z", "2026-12-20T10:00:00.001Z"].map(rankAt);
  const between = orderOf(generateKeyBetween(low, high));

  expect(between).toBeGreaterThan(orderOf(low));
  expect(between).toBeLessThan(orderOf(high));
});
