import { expect, it } from "vitest";
import { aList, aTask, LONG_AGO } from "../../testing/builders.ts";
import { Zone } from "../dates/zone.ts";
import { RowSet } from "../model/row-set.ts";
import { FoldedTexts, matcherFor } from "./match.ts";
import { parseSearch } from "./parse.ts";

const context = { userId: "me", zone: new Zone("Europe/Berlin"), now: { day: "2026-12-16", time: "10:00" } };
const rows = new RowSet([aList({ id: "trip", name: "Trip to Lisbon" })]);

function finds(search, task, texts) {
  return matcherFor(parseSearch(search).value, { ...context, texts })(aTask(task), rows);
}

it.each([
  ["молоко", { title: "Купить Молоко" }, { title: "Купить хлеб" }],
  ["reserver CAFE", { title: "Réserver le café" }, { title: "Réserver le train" }],
  ["超市", { title: "明天去超市买牛奶" }, { title: "超级市场" }],
  ["50%", { title: "Save 50% on_sale" }, { title: "Save 500" }],
  ["n_s", { title: "Save 50% on_sale" }, { title: "on sale" }],
  ["%", { title: "Save 50% on_sale" }, { title: "Save" }],
  ["か", { title: "かさ" }, { title: "がっこう" }],
  ["oat milk", { notes: "Milk", tags: ["oats"] }, { notes: "Milk" }],
  ['"oat milk"', { notes: "oat\n milk" }, { title: "oat", notes: "milk" }],
  ["“or not”", { title: "Go or not" }, { title: "not or" }],
  ['27"', { title: 'A 27" screen' }, { title: "27" }],
  ["9:30", { title: "Train at 9:30" }, { title: "9 30" }],
  ["https://example.org/a", { notes: "https://example.org/a/b" }, { notes: "example.org" }],
  ["@phone", { tags: ["phone"] }, { title: "phone", tags: ["smartphone"] }],
  ["tag:cafe", { tags: ["Café"] }, { title: "cafe", tags: ["cafeteria"] }],
  ['list:"trip to lisbon"', { listId: "trip" }, {}],
  ["priority:p1", { priority: "high" }, { priority: "low" }],
  ["Priority:None", {}, { priority: "low" }],
  ["assignee:me", { assigneeId: "me" }, { assigneeId: "other" }],
  ["assignee:none", {}, { assigneeId: "me" }],
  ["is:active", {}, { completedAt: LONG_AGO }],
  ["is:completed", { completedAt: LONG_AGO }, {}],
  ["is:overdue", { due: "2026-12-16T09:00" }, { due: "2026-12-16" }],
  ["is:overdue", { due: "2026-12-15" }, { due: "2026-12-15", completedAt: LONG_AGO }],
  ["is:repeating", { repeat: { rule: "FREQ=DAILY", from: "due" } }, {}],
  ["due:today", { due: "2026-12-15T20:00[America/New_York]" }, { due: "2026-12-16T20:00[America/New_York]" }],
  ["due:tomorrow", { due: "2026-12-17" }, { due: "2026-12-16" }],
  ["due:yesterday", { due: "2026-12-15" }, { due: "2026-12-16" }],
  ["due:10d", { due: "2026-12-26" }, { due: "2026-12-17" }],
  ['tag:" b "', { tags: ["a", "b"] }, { tags: ["a"] }],
  ["oatmilk", { title: "Oatmilk" }, { title: "oat", notes: "milk" }],
  ["is:overdue", { due: "2026-12-15" }, {}],
  ["due:none", {}, { due: "2026-12-16" }],
  ["due:2027-01-01", { due: "2027-01-01T23:00" }, { due: "2027-01-02" }],
  ["due<2027-01-01", { due: "2026-12-31" }, { due: "2027-01-01" }],
  ["due<=+7d", { due: "2026-12-23T23:00" }, { due: "2026-12-24" }],
  ["due<=+7d", { due: "2020-01-01" }, {}],
  ["due>=-3d", { due: "2026-12-13" }, { due: "2026-12-12" }],
  ["start>+2w", { start: "2026-12-31" }, { start: "2026-12-30", due: "2027-02-01" }],
  ["x or y z", { title: "x" }, { title: "y" }],
  ["(x OR y) and z", { title: "y z" }, { title: "x" }],
  ["not x y", { title: "y" }, { title: "z" }],
  ["not(x or y)", { title: "z" }, { title: "y" }],
])("%s finds %j and not %j", (search, found, other) => {
  expect([finds(search, found), finds(search, other)]).toEqual([true, false]);
});

it("finds everything with an empty search", () => {
  expect(finds("  ", {})).toBe(true);
});

it("sees a task's new title through a cache that has seen the old one", () => {
  const texts = new FoldedTexts();

  expect(finds("milk", { id: "a", title: "Milk" }, texts)).toBe(true);
  expect(finds("milk", { id: "a", title: "Bread" }, texts)).toBe(false);
});
