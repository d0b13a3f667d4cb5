import { describe, expect, test } from "vitest";
import { Zone } from "../domain/dates/zone.ts";
import { RowSet } from "../domain/model/row-set.ts";
import { aList, anInbox, aTask } from "../testing/builders.ts";
import { tryToRead } from "../testing/import-bench.ts";
import { googleTasks } from "./google-tasks.ts";
import { tasksOrg } from "./tasks-org.ts";
import { taskwarrior } from "./taskwarrior.ts";
import { exportTodoTxt } from "./todotxt/export.ts";
import { todoTxt } from "./todotxt/import.ts";

const here = { now: Date.parse("2027-03-01T10:00Z"), zone: new Zone("Europe/Berlin") };
const read = (importer, file) =>
  importer.read(
    typeof file === "string" ? file : JSON.stringify(file),
    typeof file === "string" ? undefined : file,
    { fileName: "f", here },
  );

describe("Google Tasks", () => {
  const tasksOf = (list) =>
    read(googleTasks, { kind: "tasks#taskLists", items: [{ title: "Home", ...list }] }).value.tasks;

  test.each([
    ["2027-03-09T23:00:00Z", "2027-03-10"],
    ["2027-03-09T00:00:00.000Z", "2027-03-09"],
    ["2027-03-09T08:30:00.000000Z", "2027-03-09T09:30[Europe/Berlin]"],
  ])("%s is due %s", (written, due) => {
    expect(tasksOf({ items: [{ id: "a", due: written }] })).toMatchObject([{ due, list: "Home" }]);
  });

  test("finished occurrences of a repeat become one task, due next", () => {
    const items = [1, 3].map((day) => ({
      id: day,
      task_recurrence_id: "r",
      status: "completed",
      scheduled_time: [{ start: `2027-03-0${day}T00:00:00Z` }],
    }));
    const recurrences = [{ id: "r", schedule: { interval: { daily: {}, interval_multiplier: 2 } } }];
    expect(tasksOf({ items, recurrences })).toMatchObject([
      { due: "2027-03-05", completedAt: undefined, repeat: { rule: "FREQ=DAILY;INTERVAL=2" } },
    ]);
  });

  test.each(['{\n"items": [\n{"a": oops},\n{}\n]}', '{\n"items": [\n{"a": "cut'])(
    "damaged JSON names its line",
    (text) => {
      expect(tryToRead(text).error).toMatchObject({ code: "badSyntax", line: 3 });
    },
  );
});

describe("Taskwarrior", () => {
  test("a template and its instances are one task, due with the first that is open", () => {
    const { tasks, notices } = read(taskwarrior, [
      { uuid: "t", description: "Bins", status: "recurring", recur: "2w", project: "home.yard" },
      { uuid: "a", parent: "t", status: "completed", due: "20270131T230000Z" },
      { uuid: "b", parent: "t", status: "pending", due: "20270214T230000Z" },
    ]).value;
    expect(tasks).toMatchObject([
      {
        key: "t",
        list: "home",
        section: "yard",
        due: "2027-02-15",
        repeat: { rule: "FREQ=WEEKLY;INTERVAL=2" },
      },
    ]);
    expect(notices).toContainEqual({ code: "mergedIntoRepeat", count: 2 });
  });

  test("one object a line is read, and what has no place is left over", () => {
    const text = '{"uuid":"a","description":"Sand"},\n{"uuid":"b","depends":"a","due":"soon","estimate":3}';
    expect(read(taskwarrior, text).value.tasks[1].leftovers).toEqual([
      ["depends", "Sand"],
      ["due", "soon"],
      ["estimate", "3"],
    ]);
    expect(read(taskwarrior, `${text}\n{`).error).toMatchObject({ code: "badSyntax", line: 3 });
  });
});

test("Tasks.org: seconds mark a time, and a parent is found by its link", () => {
  const tasks = [
    {
      task: { remoteId: "1", priority: 0, dueDate: Date.parse("2027-03-09T11:00Z") },
      caldavTasks: [{ calendar: "c", remoteId: "x" }],
    },
    {
      task: {
        remoteId: "2",
        dueDate: Date.parse("2027-03-09T11:00:01Z"),
        recurrence: "RRULE:FREQ=DAILY",
        repeatFrom: 1,
      },
      alarms: [{ type: 2, time: -900_000 }],
      caldavTasks: [{ remoteParent: "x" }],
    },
  ];
  expect(
    read(tasksOrg, { data: { tasks, caldavCalendars: [{ uuid: "c", name: "Shed" }] } }).value.tasks,
  ).toMatchObject([
    { list: "Shed", priority: "high", due: "2027-03-09" },
    {
      parentKey: "1",
      priority: "none",
      due: "2027-03-09T12:00[Europe/Berlin]",
      repeat: { from: "completion" },
      reminders: [{ minutesBefore: 15 }],
    },
  ]);
});

test("Tasks.org: numbers may be text, and times may be seconds", () => {
  const task = { priority: "1", completionDate: "0", creationDate: 1_800_000_000 };
  expect(read(tasksOrg, { data: { tasks: [{ task }] } }).value.tasks).toMatchObject([
    { priority: "medium", completedAt: undefined, createdAt: "2027-01-15T08:00:00.000Z" },
  ]);
});

describe("todo.txt", () => {
  test.each([
    ["x (C) 2027-01-02 Sweep", { title: "Sweep", priority: "low", completedAt: "2027-01-02T11:00:00.000Z" }],
    ["x 2027-01-02 (B) 2027-01-01 Sweep", { priority: "medium", createdAt: "2027-01-01T11:00:00.000Z" }],
    ["x Sweep pri:A", { priority: "high", completedAt: true }],
    ["a@b 13 + 29 @ home 9:30 https://example.org", { title: "a@b 13 + 29 @ home 9:30 https://example.org" }],
    [
      "Mow +yard +spring @out rec:1w",
      { list: "yard", tags: ["out", "spring"], repeat: { from: "completion" } },
    ],
    ["Mow due:2027-02-30", { due: null, leftovers: [["due", "2027-02-30"]] }],
  ])("reads %s", (line, task) => {
    expect(read(todoTxt, line).value.tasks).toMatchObject([task]);
  });

  test("identical lines are two tasks", () => {
    expect(new Set(read(todoTxt, "Mow\nMow").value.tasks.map(({ key }) => key)).size).toBe(2);
  });

  test.each([
    "Title,Due\nMow,2027-01-01",
    "a\tb\nc\td",
    '"Title","Notes"\n"Mow","a\nb\nc\nd"',
    '// mine\n[{"a": 1}]',
    '{"cut',
    "\u0000\u0001",
  ])("does not claim %j", (text) => {
    expect(todoTxt.recognises(text, undefined)).toBe(false);
  });

  test("an export comes back", () => {
    const content = {
      title: "x marks it",
      due: "2027-03-09T09:30[Europe/Berlin]",
      tags: ["out"],
      repeat: { rule: "FREQ=MONTHLY;BYDAY=1MO", from: "due" },
    };
    const rows = new RowSet([
      anInbox(),
      aList({ id: "Yard" }),
      aTask({ id: "a", listId: "Yard", ...content }),
      aTask({ id: "b", listId: "Yard", parentId: "a" }),
    ]);
    const [parent, child] = read(todoTxt, exportTodoTxt(rows, here)).value.tasks;
    expect(parent).toMatchObject({ ...content, list: "Yard", completedAt: undefined });
    expect(child.parentKey).toBe(parent.key);
  });
});
