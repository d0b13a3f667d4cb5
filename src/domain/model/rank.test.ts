import { expect, it } from "vitest";
import { byRank, isRank, rankAt, ranksAt } from "./rank.ts";

it.each(["a0", "a0V", "Zz", "h0Vf3kQ2a", "h0Vf3kQ2aV"])("takes %s for a rank", (text) => {
  expect(isRank(text)).toBe(true);
});

it.each(["", "a", "a00", "h123", "a0!", " a0", "!h00000001", "h00000001!", `a0${"1".repeat(1999)}`])(
  "does not take case %# for a rank",
  (text) => {
    expect(isRank(text)).toBe(false);
  },
);

it("gives later moments later ranks, even on a clock from before 1970", () => {
  const moments = [
    "1969-01-01",
    "1970-01-01T00:00:00.061Z",
    "1970-01-01T00:00:00.062Z",
    "2027-01-01",
    "2500-01-01",
  ];
  const ranks = moments.map(rankAt);
  expect([...new Set(ranks)].sort()).toEqual(ranks);
  expect(ranks.filter(isRank)).toEqual(ranks);
});

it.each([
  [0, "xabc", "x"],
  [1, "axbc", "xb"],
  [2, "abxc", "x"],
  [3, "abcx", "x"],
])("puts a row at index %i, and moves only a neighbour that leaves no room", (index, order, moved) => {
  const others = Object.entries({ a: "a1", b: "a1", c: "a2" }).map(([id, rank]) => ({ id, rank }));
  const placed = ranksAt(others, index, [{ id: "x", rank: "a9" }]).map(({ row, rank }) => ({ ...row, rank }));
  const all = new Map([...others, ...placed].map((row) => [row.id, row]));
  const idsOf = (rows) => rows.map(({ id }) => id).join("");
  expect([idsOf([...all.values()].sort(byRank)), idsOf(placed)]).toEqual([order, moved]);
});
