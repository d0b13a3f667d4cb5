import { expect, it } from "vitest";
import { read } from "../testing/import-bench.ts";

const BLANK = { "List Name": "Home", Title: "A", "Is Check list": "N", Timezone: "Europe/Copenhagen" };

function tasksOf(...rows) {
  const headers = Object.keys(Object.assign({}, BLANK, ...rows));
  const records = [
    headers,
    ...rows.map((row) => headers.map((header) => ({ ...BLANK, ...row })[header] ?? "")),
  ];
  const preamble = '"Date: 2026-03-10+0000"\n"Version: 7.1"\n"Status: \n0 Normal\n1 Completed"\n';
  return read(preamble + records.map((cells) => `"${cells.join('","')}"`).join("\n")).bundle.tasks;
}

const MIDNIGHT = "2026-03-09T23:00:00+0000";

it.each([
  [
    { "Start Date": MIDNIGHT, "Due Date": MIDNIGHT, "Is All Day": true },
    { start: undefined, due: "2026-03-10" },
  ],
  [{ "Due Date": MIDNIGHT, "Is All Day": false }, { due: "2026-03-10T00:00[Europe/Copenhagen]" }],
  [{ "Due Date": "2026-03-10T08:00:00+0000", "Is Floating": true }, { due: "2026-03-10T09:00" }],
  [{ "Due Date": "2026-03-10 08:00:00", Timezone: "" }, { due: "2026-03-10T08:00[Europe/Berlin]" }],
  [
    { Priority: 5, Tags: "a,b", "Column Name": "Doing" },
    { priority: "high", tags: ["a", "b"], section: "Doing" },
  ],
  [{ Priority: 1 }, { priority: "low" }],
  [{ Priority: "p1" }, { priority: "high" }],
  [{ Status: 0, "Completed Time": MIDNIGHT }, { completedAt: undefined }],
  [{ Status: 2, "Completed Time": MIDNIGHT }, { completedAt: "2026-03-09T23:00:00.000Z" }],
  [
    { Status: -1, "Folder Name": "Work" },
    {
      completedAt: true,
      leftovers: [
        ["Folder", "Work"],
        ["Status", "Abandoned"],
      ],
    },
  ],
  [
    { Reminder: "PT0S,-PT1440M\n-P0DT9H0M0S" },
    { reminders: [0, 1440, 540].map((minutesBefore) => ({ minutesBefore })) },
  ],
])("reads %j", (row, expected) => {
  expect(tasksOf(row)).toMatchObject([expected]);
});

it("makes subtasks of a checklist", () => {
  expect(tasksOf({ "Is Check list": "Y", Content: "For the trip\n▫Socks\n▪Map", taskId: 1 })).toMatchObject([
    { notes: "For the trip" },
    { title: "Socks", parentKey: "1", completedAt: undefined },
    { title: "Map", parentKey: "1", completedAt: true },
  ]);
});

it("follows the file's own order and ids", () => {
  expect(tasksOf({ taskId: 2, parentId: 1, Order: 5 }, { taskId: 1, Order: -5 })).toMatchObject([
    { key: "1", keyIsStable: false },
    { parentKey: "1" },
  ]);
});
