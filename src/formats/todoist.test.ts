import { expect, it } from "vitest";
import { read } from "../testing/import-bench.ts";

const HEADER =
  "TYPE,CONTENT,DESCRIPTION,IS_COLLAPSED,PRIORITY,INDENT,DATE,DATE_LANG,TIMEZONE,DURATION,DURATION_UNIT,DEADLINE";
const bundleOf = (...rows) =>
  read([HEADER, "meta,view_style=list", ",,,", ...rows].join("\n"), { name: "Home (1).csv" }).bundle;

it("takes 1 as the highest priority, and an empty one as none", () => {
  const { tasks } = bundleOf(...[1, 2, 3, 4, ""].map((priority) => `task,A,,,${priority}`));

  expect(tasks.map(({ priority = "none" }) => priority)).toEqual(["high", "medium", "low", "none", "none"]);
});

it("nests by indent within a section, in the list that the file is named after", () => {
  const { tasks, lists } = bundleOf(
    "task,A,,,4,",
    "task,B,,,4,3",
    "task,C,,,4,2",
    "section,Later",
    "task,D,,,4,2",
    "section,Empty",
  );

  expect(tasks.map(({ parentKey }) => parentKey)).toEqual([undefined, tasks[0].key, tasks[0].key, undefined]);
  expect(tasks[3].section).toBe("Later");
  expect(lists).toEqual([{ name: "Home", sections: ["Later", "Empty"] }]);
});

it("takes labels out of a title, and leaves addresses in", () => {
  expect(bundleOf("task,* @/munich Write to a@example.org @mail").tasks).toMatchObject([
    { title: "Write to a@example.org", tags: ["/munich", "mail"] },
  ]);
});

it("makes comments of notes, and a task of a note that has none", () => {
  const attachment = '[[file {""file_name"":""a.pdf"",""file_url"":""https://example.org/a""}]]';

  expect(
    bundleOf("note,About this project", "task,A", ",,", `note,"See\n${attachment}"`).tasks,
  ).toMatchObject([
    { title: "About this project" },
    { comments: [{ text: "See\n[a.pdf](https://example.org/a)" }] },
  ]);
});

it.each([
  ["today,en,", { due: "2026-12-21" }],
  ["in 5 days,en,", { due: "2026-12-26" }],
  ["4 Jan,en,", { due: "2027-01-04" }],
  ["2027-01-04 09:00,de,Asia/Tokyo", { due: "2027-01-04T09:00[Asia/Tokyo]" }],
  [
    "every Friday at 2pm,en,GMT -3:00",
    { due: "2026-12-25T14:00[Etc/GMT+3]", repeat: { rule: "FREQ=WEEKLY;BYDAY=FR" } },
  ],
  ["every! 3 months,en,", { repeat: { rule: "FREQ=MONTHLY;INTERVAL=3", from: "completion" } }],
  ["every first monday,en,", { due: "2027-01-04", repeat: { rule: "FREQ=MONTHLY;BYDAY=1MO" } }],
  [
    "jeden Montag,de,,60,minute",
    {
      leftovers: [
        ["Date", "jeden Montag"],
        ["Duration", "60 minute"],
      ],
    },
  ],
  [",,,,,2027-02-01", { due: "2027-02-01" }],
  ["today,en,,,,2027-02-01", { due: "2026-12-21", leftovers: [["Deadline", "2027-02-01"]] }],
])("reads the date cells %s", (cells, expected) => {
  expect(bundleOf(`task,A,,,4,1,${cells}`).tasks).toMatchObject([expected]);
});
