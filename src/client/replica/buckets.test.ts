import { expect, it } from "vitest";
import { completionOf } from "../../domain/model/completion.ts";
import { aList, aTask, LONG_AGO } from "../../testing/builders.ts";
import { bucketOf, fillBuckets } from "./buckets.ts";

it("puts each row in the bucket where devices have stored it", () => {
  const id = "0192f3a4-task";
  const rows = [
    aTask({ id }),
    aList({ id }),
    aTask({ id, completedAt: LONG_AGO }),
    { ...completionOf(aTask(), LONG_AGO), id },
  ];
  expect(rows.map(bucketOf)).toEqual([24, 24, 120, 120]);
});

it("fills only the wanted buckets, and keeps an empty one", () => {
  const task = aTask({ id: "0192f3a4-task" });
  expect(fillBuckets([24, 32], [task, { ...task, deletedAt: LONG_AGO }])).toEqual([
    { tier: "open", index: 24, rows: [task] },
    { tier: "settled", index: 32, rows: [] },
  ]);
});
