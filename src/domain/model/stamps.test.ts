import { describe, expect, it } from "vitest";
import { aComment, aFilter, aList, aSection, aTask, LONG_AGO, ME } from "../../testing/builders.ts";
import { completionOf } from "./completion.ts";
import { newSettings } from "./settings.ts";
import { capStamps, isAhead, stampEdit } from "./stamps.ts";

const edited = (row, set, now = 100) => stampEdit(row, { ...row, ...set }, now);
const upTo = (last, first = 1) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

describe("stamping an edit", () => {
  it.each([
    [
      "task",
      aTask,
      ["title", "priority", "start", "due", "repeat", "reminders", "assigneeId", "completedAt"],
    ],
    ["comment", aComment, ["text"]],
    ["list", aList, ["name", "color", "rank", "archivedAt"]],
    ["section", aSection, ["name", "rank"]],
    ["filter", aFilter, ["name", "query", "rank"]],
    ["completion", () => completionOf(aTask(), LONG_AGO), ["at"]],
  ])("stamps each field of a %s by itself", (_, build, fields) => {
    for (const field of [...fields, "deletedAt"]) {
      expect(edited(build(), { [field]: "changed" }).stamps).toEqual({ [field]: 100 });
    }
  });

  it("stamps a preference, a place as a whole, and each tag or member that came or went", () => {
    expect(edited(newSettings(ME), { theme: "dark" }).stamps).toEqual({ theme: 100 });
    expect(edited(aTask({ tags: ["a", "b"] }), { tags: ["b", "c"], rank: "a0" }).stamps).toEqual({
      "tag:a": 100,
      "tag:c": 100,
      place: 100,
    });
    expect(edited(aList(), { members: { me: "owner", guest: "viewer" } }).stamps).toEqual({
      "member:guest": 100,
    });
  });

  it("leaves no trace of an edit that changed nothing", () => {
    expect(edited(aTask(), {})).toEqual(aTask());
  });

  it("keeps other stamps, and grows although the clock has gone back", () => {
    const task = aTask({ stamps: { title: 500, due: 7 }, notesTrail: [5, 6, 500] });
    expect(edited(task, { title: "New", notes: "New" })).toMatchObject({
      stamps: { title: 501, due: 7 },
      notesTrail: [5, 6, 500, 501],
    });
  });

  it("remembers the latest twelve edits of the notes", () => {
    expect(edited(aTask({ notesTrail: upTo(12) }), { notes: "New" }).notesTrail).toEqual([
      ...upTo(12, 2),
      100,
    ]);
  });
});

describe("stamps that a device claims", () => {
  const claimed = () => aTask({ stamps: { title: 900, due: 900, start: 5 }, notesTrail: [5, 800, 900] });

  it("are brought back to the present", () => {
    expect(capStamps(undefined, claimed(), 100)).toMatchObject({
      stamps: { title: 100, due: 100, start: 5 },
      notesTrail: [5, 100],
    });
    expect(capStamps(aTask(), aTask(), 100)).toEqual(aTask());
  });

  it("never fall behind those that the server had", () => {
    const before = aTask({ stamps: { title: 200 }, notesTrail: [3, 4, 300] });
    expect(capStamps(before, claimed(), 100)).toMatchObject({
      stamps: { title: 200, due: 100 },
      notesTrail: [5, 300],
    });
  });
});

it.each([
  ["neither was edited", {}, {}, false],
  ["it has a later stamp", { stamps: { title: 2, due: 1 } }, { stamps: { title: 1, due: 9 } }, true],
  ["its stamps are no later", { stamps: { title: 2 } }, { stamps: { title: 2 } }, false],
  ["only its notes were edited", { notesTrail: [1] }, {}, true],
  ["the other's notes grew out of its own", { notesTrail: [1, 2] }, { notesTrail: [1, 2, 3] }, false],
  ["its notes grew out of the other's", { notesTrail: [1, 2, 3] }, { notesTrail: [1, 2] }, true],
  ["the other lacks an earlier edit of its notes", { notesTrail: [1, 2] }, { notesTrail: [2, 3] }, true],
  ["that edit is beyond the other's trail", { notesTrail: [1, 2] }, { notesTrail: upTo(13, 2) }, false],
  [
    "that edit is within the other's trail",
    { notesTrail: [3, 4] },
    { notesTrail: [2, ...upTo(14, 4)] },
    true,
  ],
  ["all its edits are beyond the other's trail", { notesTrail: [1] }, { notesTrail: upTo(13, 2) }, true],
])("knows whether a copy is ahead when %s", (_, mine, theirs, expected) => {
  expect(isAhead(aTask(mine), aTask(theirs))).toBe(expected);
});
