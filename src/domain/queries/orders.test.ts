import { expect, it } from "vitest";
import { aTask } from "../../testing/builders.ts";
import { Zone } from "../dates/zone.ts";
import { orderBy, SORTS } from "./orders.ts";

const sorted = (sort, tasks) => tasks.toSorted(orderBy(sort, new Zone("Europe/Berlin"), "en"));

it.each([
  ["hand", ["Élan", "Apple", "item 2", "Item 10", "Zebra"]],
  ["due", ["Item 10", "item 2", "Élan", "Zebra", "Apple"]],
  ["priority", ["Zebra", "Item 10", "item 2", "Élan", "Apple"]],
  ["title", ["Apple", "Élan", "item 2", "Item 10", "Zebra"]],
])("sorts by %s", (sort, titles) => {
  const tasks = [
    aTask({ title: "Apple", rank: "a2" }),
    aTask({ title: "Zebra", rank: "a5", priority: "high" }),
    aTask({ title: "Élan", rank: "a1", due: "2027-01-06" }),
    aTask({ title: "item 2", rank: "a3", due: "2027-01-05" }),
    aTask({ title: "Item 10", rank: "a4", due: "2027-01-05T23:00[Europe/Berlin]" }),
  ];
  expect(sorted(sort, tasks).map(({ title }) => title)).toEqual(titles);
});

it("falls back on the hand-made order in every sort", () => {
  const tasks = ["a2", "a1"].map((rank) => aTask({ rank }));
  expect(SORTS.map((sort) => sorted(sort, tasks)[0].rank)).toEqual(["a1", "a1", "a1", "a1"]);
});
