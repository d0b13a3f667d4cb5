import { strToU8, zipSync } from "fflate";
import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { ImportBench, read, tryToRead } from "../testing/import-bench.ts";
import { MAX_IMPORT_BYTES } from "./limits.ts";
import { describeProblem } from "./words.ts";

const titlesIn = (...args) => read(...args).bundle.tasks.map(({ title }) => title);
const complaintAbout = (...args) => describeProblem(tryToRead(...args).error);
const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
const todoist = (...rows) => ["TYPE,CONTENT,PRIORITY,INDENT,DATE", ...rows].join("\n");

describe("decoding", () => {
  const text = "Title,Notes\nGrüße 买牛奶,\n";

  it.each([
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16LE with a mark", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16LE without one", Buffer.from(text, "utf16le")],
    ["UTF-16BE with a mark", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
    ["UTF-16BE without one", Buffer.from(text, "utf16le").swap16()],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["a Markdown fence", `\`\`\`csv\n${text}\`\`\`\n`],
    ["CR", text.replaceAll("\n", "\r")],
  ])("reads %s", (_, content) => {
    expect(titlesIn(content)).toEqual(["Grüße 买牛奶"]);
  });

  it.each([
    ["Windows-1252", "Gr\xfc\xdfe \x93caf\xe9\x94 \x805", "Grüße “café” €5"],
    ["Windows-1252", "Gr\xf6\xdfe", "Größe"],
    ["GBK", "\xc2\xf2\xc5\xa3\xc4\xcc", "买牛奶"],
  ])("reads %s, and says so", (subject, bytes, title) => {
    const { tasks, notices } = read(Buffer.from(`Title,Notes\n${bytes},\n`, "latin1")).bundle;

    expect(tasks[0].title).toBe(title);
    expect(notices).toEqual([{ code: "encodingAssumed", subject, count: 1 }]);
  });

  it("names the line of a zero byte", () => {
    expect(tryToRead(`${"Milk\n".repeat(40)}Br\0ead`).error).toMatchObject({ code: "badSyntax", line: 41 });
  });

  it("names the line of a stray byte in UTF-8", () => {
    const bytes = Buffer.concat([Buffer.from("äöüäöü\nb"), Buffer.from([0xff])]);

    expect(complaintAbout(bytes)).toBe("Line 2: The file cannot be read. It is not valid UTF-8.");
  });
});

describe("telling the format", () => {
  it.each([
    ["todoist", todoist("task,Milk,4,1,")],
    ["ticktick", "Folder Name,List Name,Title\n,Home,Milk"],
    ["csv", "Task;Due\nMilk;2027-01-01"],
    ["csv", "Title\nMilk"],
    ["todotxt", "(A) Call Ann, then Bob +Home\nTask\n[x] Milk"],
    ["ics", "BEGIN:VCALENDAR\nBEGIN:VTODO\nUID:1\nSUMMARY:Milk\nEND:VTODO\nEND:VCALENDAR"],
    ["taskwarrior", '[{"uuid":"a","description":"Milk","status":"pending"}]'],
  ])("finds %s in the content", (format, text) => {
    expect(read(text).format).toBe(format);
  });

  it.each([
    ["empty", " \n", {}],
    ["unknownFormat", '{"name":"package"}', {}],
    ["unknownFormat", new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13]), {}],
    ["wrongFormat", "Title\nMilk", { format: "todoist" }],
    ["noTitleColumn", "Foo,Bar\n1,2\n3,4", {}],
    ["newerVersion", '{"format":"tickmark","version":2}', {}],
  ])("refuses with %s", (code, content, options) => {
    expect(tryToRead(content, options).error.code).toBe(code);
  });

  it("names the line where JSON breaks", () => {
    expect(tryToRead('{\n"format": "tickmark",\n"tasks": [oops]\n}').error).toMatchObject({
      code: "badSyntax",
      line: 3,
    });
  });
});

describe("a ZIP", () => {
  it("gives a list for each Todoist project, and counts days from the backup", () => {
    const backup = zipOf({
      "Home [101].csv": todoist("task,Milk,4,1,tomorrow"),
      "Büro [102].csv": todoist("task,Report,4,1,", "task,Draft,4,2,"),
      "__MACOSX/._Home [101].csv": "\0",
      "readme.txt": "About this backup",
    });

    const { tasks, notices } = read(backup, { name: "Todoist backup 2026-03-10.zip" }).bundle;

    expect(tasks).toMatchObject([
      { list: "Home", due: "2026-03-11" },
      { list: "Büro" },
      { parentKey: tasks[1].key },
    ]);
    expect(notices).toContainEqual({ code: "notTasks", subject: "readme.txt", count: 1 });
  });

  it("gives the tasks of a Google Takeout", () => {
    const lists = {
      kind: "tasks#taskLists",
      items: [{ title: "Home", items: [{ id: "a", title: "Milk" }] }],
    };

    expect(
      titlesIn(zipOf({ "Takeout/index.html": "<p>", "Takeout/Tasks/Tasks.json": JSON.stringify(lists) })),
    ).toEqual(["Milk"]);
  });

  it("is refused whole for one broken file, which is named", () => {
    const backup = zipOf({ "A.csv": todoist("task,Milk,4,1,"), "B.csv": todoist('task,"Bread,4,1,') });

    expect(complaintAbout(backup)).toMatch(/^B\.csv, line 2: /);
  });

  it("is refused for the size that it declares", () => {
    const backup = Buffer.from(zipSync({ "A.csv": strToU8(todoist()) }, { level: 0 }));
    backup.writeUInt32LE(MAX_IMPORT_BYTES + 1, backup.indexOf("PK\x01\x02") + 24);

    expect(complaintAbout(backup)).toContain("200 MiB");
  });

  it("is refused when it is cut short", () => {
    expect(tryToRead(zipOf({ "A.csv": todoist() }).subarray(0, 40)).error.code).toBe("badSyntax");
  });
});

// Files that the apps themselves wrote. They are other people's, so they are not kept in this repository.
const folder = [
  fileURLToPath(new URL("../../../shared/samples", import.meta.url)),
  process.env.TICKMARK_SAMPLES,
].find((path) => path && existsSync(path));

/** Tasks, completed, with a date, subtasks, and a due date that one of them has. */
const SAMPLES = [
  ["todoist/weekly-review.csv", 26, 0, 1, 13, "2026-12-25T14:00[Etc/GMT+3]"],
  ["todoist/shopping-empty-cells.csv", 6, 0, 0, 0, null],
  // 30 records, and 37 checklist items of which 27 are ticked.
  ["ticktick/martinca-v7.1.csv", 67, 56, 25, 37, "2026-03-10"],
  ["ticktick/cbenning-v7.2.csv", 17, 9, 0, 0, null],
  // One is done, and one was abandoned.
  ["ticktick/cbenning-v7.2-edge.csv", 6, 2, 3, 2, "2026-09-01T10:00[America/Vancouver]"],
  ["google-tasks/thethales-2020.json", 4, 0, 4, 0, "2020-10-10T05:00[Europe/Berlin]"],
  // 12 records, of which 5 are instances of the 2 repeats.
  ["taskwarrior/generated-task-2.6.2.json", 7, 1, 6, 0, "2027-01-01"],
  ["todotxt/1set-tasklist.txt", 63, 33, 26, 0, "2014-02-17"],
  ["todotxt/sleek-complex.txt", 16, 2, 6, 0, "2026-12-31"],
  ["tasks-org/backup-v140432.json", 59, 7, 0, 8, null],
  ["ical/apple-simple-completed.ics", 1, 1, 0, 0, null],
  // Its parent is not in the file.
  ["ical/apple-subtask-related.ics", 1, 1, 0, 0, null],
  ["ical/apple-valarm-due-date.ics", 1, 1, 1, 0, "2025-11-19"],
  ["ical/davx5-recurring-daily.ics", 1, 0, 1, 0, "2026-02-15"],
  ["ical/davx5-vtimezone-recurring.ics", 1, 0, 1, 0, "2026-02-14T06:00[Pacific/Auckland]"],
];

if (folder) {
  it.each(SAMPLES)("imports %s, once", (path, tasks, completed, withDate, subtasks, due) => {
    const bench = new ImportBench();
    const reading = read(readFileSync(join(folder, path)), { name: basename(path) });

    expect(bench.import(reading).counts).toMatchObject({ tasks, completed, withDate, subtasks });
    expect(bench.tasks.map((task) => task.due)).toContain(due);
    expect(bench.import(reading).intents).toEqual([]);
  });
}
