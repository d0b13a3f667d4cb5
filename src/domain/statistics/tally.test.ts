import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { aList, aTask, LONG_AGO } from "../../testing/builders.ts";
import { seeded } from "../../testing/seeded.ts";
import { Workbench } from "../../testing/workbench.ts";
import { DAY, instantAt } from "../clock.ts";
import { Zone } from "../dates/zone.ts";
import { completionOf } from "../model/completion.ts";
import { allLists } from "../queries/lists.ts";
import { countByList, splitByList } from "./by-list.ts";
import { recentDays, recentWeeks, streaksOf } from "./periods.ts";
import { tallyCompletions } from "./tally.ts";
import { wallClock } from "./wall-clock.ts";

const berlin = new Zone("Europe/Berlin");
const tallyOf = (...rows) => tallyCompletions(berlin).run(new Workbench(...rows));
const doneOn = (...days) =>
  tallyOf(...days.map((day, n) => aTask({ id: `task-${n}`, completedAt: `2026-${day}T12:00:00.000Z` })));

describe("the tally", () => {
  it("counts on the viewer's day, with the trash and repeats, and without what was undone", () => {
    const at = "2026-12-20T23:30:00.000Z";
    const { byDay } = tallyOf(
      aTask({ id: "open" }),
      aTask({ id: "trashed", completedAt: at, deletedAt: at }),
      completionOf(aTask({ id: "repeat" }), at),
      { ...completionOf(aTask({ id: "undone" }), at), deletedAt: at },
    );

    expect([...byDay]).toEqual([["2026-12-21", 2]]);
  });

  it.each([
    ["2026-12-21", "22:59:59", 1],
    ["2026-12-21", "23:00:00", 0],
    ["2026-12-21T10:00", "09:00:30", 1],
    ["2026-12-21T10:00", "09:01:00", 0],
    ["2026-12-21T10:00[America/New_York]", "14:59:00", 1],
    ["2026-12-21T10:00[America/New_York]", "15:01:00", 0],
  ])("takes a task due %s and done at %s UTC as %d on time", (due, time, count) => {
    const completedAt = `2026-12-21T${time}.000Z`;

    expect(tallyOf(aTask({ due, completedAt }), aTask({ id: "undated", completedAt })).onTime).toEqual({
      count,
      of: 1,
    });
  });

  it("keeps current from the changes alone", () => {
    const bench = new Workbench(
      aTask({ id: "a", due: "2026-12-01" }),
      aTask({ id: "b", completedAt: LONG_AGO }),
    );
    const query = tallyCompletions(berlin);
    let tally = query.run(bench);
    for (const [name, args] of [
      ["completeTask", { id: "a" }],
      ["editTask", { id: "a", set: { due: "2027-01-01" } }],
      ["reopenTask", { id: "b" }],
      ["trash", { ids: ["a"] }],
      ["purge", { ids: ["a"] }],
    ]) {
      tally = query.update(tally, bench.apply({ name, args }), undefined);
      expect(tally).toEqual(query.run(bench));
    }
    expect([...tally.byDay]).toEqual([["2026-12-21", 1]]);
  });
});

it.each([
  ["Europe/Berlin", "2026-10-25"],
  ["America/Santiago", "2026-09-06"],
  ["Australia/Lord_Howe", "2026-10-04"],
  ["Pacific/Apia", "2011-12-30"],
])("reads the wall clock as %s does around its change on %s", (name, day) => {
  const zone = new Zone(name);
  const wallAt = wallClock(zone);
  fc.assert(
    fc.property(fc.integer({ min: -2 * DAY, max: 2 * DAY }), (offset) => {
      const moment = Date.parse(day) + offset;
      const wall = zone.wallAt(moment);
      expect(wallAt(instantAt(moment))).toEqual({ day: wall.day, time: wall.time.slice(0, 5) });
    }),
    seeded(50),
  );
});

it("gives 30 days, and 12 weeks from the person's first day", () => {
  const tally = doneOn("11-21", "11-22", "12-20", "12-21", "12-21");
  const days = recentDays(tally, "2026-12-21");

  expect([days.length, days[0], days.at(-1)]).toEqual([
    30,
    { start: "2026-11-22", count: 1 },
    { start: "2026-12-21", count: 2 },
  ]);
  expect(recentWeeks(tally, "2026-12-21", 1).map(({ count }) => count)).toEqual([
    0, 0, 0, 0, 0, 0, 2, 0, 0, 0, 1, 2,
  ]);
  expect(recentWeeks(tally, "2026-12-21", 7).at(-1)).toEqual({ start: "2026-12-20", count: 3 });
});

it.each([
  [[], 0, 0],
  [["12-21", "12-20", "12-20"], 2, 2],
  [["12-19", "12-20"], 2, 2],
  [["12-18", "12-19"], 0, 2],
  [["12-21", "12-10"], 1, 1],
  [["11-29", "11-30", "12-01", "12-21", "12-22"], 1, 3],
])("on 21 December, after %j, has a streak of %d and a longest of %d", (days, current, longest) => {
  expect(streaksOf(doneOn(...days), "2026-12-21")).toEqual({ current, longest });
});

it("splits by list, fullest first, without the trash or empty lists", () => {
  const bench = new Workbench(
    aList({ id: "work" }),
    aList({ id: "empty" }),
    aList({ id: "old", deletedAt: LONG_AGO }),
    aTask({ id: "a" }),
    aTask({ id: "b", deletedAt: LONG_AGO }),
    aTask({ id: "c", listId: "work" }),
    aTask({ id: "d", listId: "work", completedAt: LONG_AGO }),
    aTask({ id: "e", listId: "old" }),
  );

  expect(splitByList(allLists().run(bench), countByList().run(bench))).toMatchObject([
    { list: { id: "work" }, active: 1, completed: 1 },
    { list: { id: "inbox" }, active: 1, completed: 0 },
  ]);
});
