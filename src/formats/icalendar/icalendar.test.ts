import ICAL from "ical.js";
import { describe, expect, test } from "vitest";
import { Zone } from "../../domain/dates/zone.ts";
import { RowSet } from "../../domain/model/row-set.ts";
import { aList, anInbox, aTask } from "../../testing/builders.ts";
import { exportICalendar } from "./export.ts";
import { iCalendar } from "./import.ts";
import { readResource } from "./read.ts";
import { CalendarWriter } from "./write.ts";

const here = { now: Date.parse("2027-03-01T10:00Z"), zone: new Zone("Europe/Berlin") };
const writer = new CalendarWriter();
const vtodo = (...lines) => ["BEGIN:VTODO", "UID:u", ...lines, "END:VTODO"].join("\n");
const calendar = (...parts) => ["BEGIN:VCALENDAR", ...parts, "END:VCALENDAR"].join("\n");
const resource = (...lines) => readResource(calendar(vtodo(...lines))).value;
const imported = (text) => iCalendar.read(text, undefined, { fileName: "f.ics", here }).value;
const edited = ({ todo, extras }, changes) =>
  writer.write([{ todo: { ...todo, ...changes }, extras: JSON.parse(JSON.stringify(extras)) }]).split("\r\n");

describe("reading", () => {
  test.each([
    ["DUE;VALUE=DATE:20270314", { due: "2027-03-14" }],
    ["DUE:20270314T090000", { due: "2027-03-14T09:00" }],
    ["DUE:20270314T090100Z", { due: "2027-03-14T09:01[UTC]" }],
    ["DUE;TZID=Asia/Tokyo:20270314T090001", { due: "2027-03-14T09:00[Asia/Tokyo]" }],
    ['DUE;TZID="W. Europe Standard Time":20270314T090000', { due: "2027-03-14T09:00[Europe/Berlin]" }],
    ["DUE;TZID=/example.org/1/Europe/Paris:20270314T090000", { due: "2027-03-14T09:00[Europe/Paris]" }],
    ["DTSTART:20270314\nDURATION:P2D", { start: "2027-03-14", due: "2027-03-16" }],
    ["DTSTART:20270314\nDUE:20270314", { start: null }],
    ["RRULE:FREQ=DAILY", { repeat: { rule: "FREQ=DAILY", from: "due" } }],
    ["PRIORITY:", { priority: "none" }],
    ['RELATED-TO;RELTYPE=SIBLING:s\nRELATED-TO;RELTYPE="":p', { parentUid: "p" }],
    ["CATEGORIES:a\\,b,c\nCATEGORIES:\nCATEGORIES:c", { tags: ["a,b", "c"] }],
    [
      "STATUS:COMPLETED\nCREATED:20270101T080000",
      { completedAt: true, createdAt: "2027-01-01T08:00:00.000Z" },
    ],
    ["BEGIN:VALARM\nDESCRIPTION:Ring\nTRIGGER:19760401T005545Z\nEND:VALARM", { notes: "", reminders: [] }],
  ])("%j", (lines, todo) => {
    expect(resource(lines).todo).toMatchObject(todo);
  });

  test("a zone that only the file defines is followed", () => {
    const zone = writer
      .write([{ todo: { ...resource().todo, due: "2020-01-01T09:00[America/New_York]" } }])
      .match(/BEGIN:VTIMEZONE.*END:VTIMEZONE/s)[0];
    const text = calendar(
      vtodo("DTSTART;TZID=Ours:20270114T090000", "DUE;TZID=Ours:20270714T090000"),
      zone.replace("America/New_York", "Ours"),
    );
    expect(readResource(text).value.todo).toMatchObject({
      start: "2027-01-14T14:00[UTC]",
      due: "2027-07-14T13:00[UTC]",
    });
    expect(edited(readResource(text).value, { title: "New" })).toContain("TZID:Ours");
  });

  test.each([
    [calendar(vtodo("DUE:20270230")), { code: "badValue", line: 4, field: "DUE" }],
    [calendar(vtodo("stray words")), { code: "badSyntax", line: 4 }],
    ["BEGIN:VCALENDAR\nBEGIN:VTODO", { code: "badSyntax", line: 2 }],
    [calendar(vtodo(), vtodo()), { code: "severalTodos" }],
    [calendar("BEGIN:VEVENT", "END:VEVENT"), { code: "otherComponent" }],
    [calendar(), { code: "noTodo" }],
  ])("refuses %j", (text, problem) => {
    expect(readResource(text).error).toMatchObject(problem);
  });
});

describe("writing", () => {
  test("what Tickmark does not know outlasts an edit", () => {
    const kept = ["PRIORITY:3", "X-PINNED;X-BY=me:true", "RRULE:FREQ=SECONDLY", "STATUS:IN-PROCESS"];
    const alarms = [
      "BEGIN:VALARM",
      "TRIGGER:-PT5M",
      "X-WR-ALARMUID:1",
      "END:VALARM",
      "BEGIN:VALARM",
      "ACTION:EMAIL",
      "TRIGGER:PT0S",
      "END:VALARM",
    ];
    const sent = resource("SUMMARY;LANGUAGE=de:Alt", "DUE:20270314", ...kept, ...alarms);
    expect(edited(sent, { title: "Neu", due: "2027-03-15" })).toEqual(
      expect.arrayContaining([
        ...kept,
        "SUMMARY;LANGUAGE=de:Neu",
        "DUE;VALUE=DATE:20270315",
        "X-WR-ALARMUID:1",
        "ACTION:EMAIL",
      ]),
    );
    expect(edited(sent, { priority: "low" })).toContain("PRIORITY:9");
    expect(edited(sent, { reminders: [] })).not.toContain("X-WR-ALARMUID:1");
  });

  test("a repeat gets a start, and an end of the same form", () => {
    const lines = edited(resource(), {
      due: "2027-03-14T09:00[Europe/Berlin]",
      repeat: { rule: "FREQ=DAILY;UNTIL=20270320", from: "due" },
    });
    expect(lines).toEqual(
      expect.arrayContaining([
        "DTSTART;TZID=Europe/Berlin:20270314T090000",
        "RRULE:FREQ=DAILY;UNTIL=20270320T225959Z",
      ]),
    );
  });

  test.each(["Europe/Berlin", "Australia/Sydney", "Asia/Jerusalem", "Asia/Kolkata"])(
    "ical.js reads the zone %s as the platform does",
    (name) => {
      const text = edited(resource(), { due: `2027-03-14T09:00[${name}]` }).join("\r\n");
      const zone = new ICAL.Timezone(ICAL.Component.fromString(text).getFirstSubcomponent("vtimezone"));
      for (const day of ["2027-01-10", "2027-03-28", "2027-10-31", "2045-07-01", "2045-12-01"]) {
        const time = ICAL.Time.fromDateTimeString(`${day}T09:00:00`);
        time.zone = zone;
        expect(time.toUnixTime() * 1000).toBe(new Zone(name).instantAt({ day, time: "09:00" }));
      }
    },
  );

  test("long text is folded at 75 octets, and ical.js reads it back", () => {
    const notes = "50% größer; a\\n, 🎨\n".repeat(20);
    const lines = edited(resource(), { notes });
    expect(Math.max(...lines.map((line) => new TextEncoder().encode(line).length))).toBe(75);
    expect(
      ICAL.Component.fromString(lines.join("\r\n"))
        .getFirstSubcomponent("vtodo")
        .getFirstPropertyValue("description"),
    ).toBe(notes);
  });
});

describe("importing", () => {
  test("an occurrence that was moved is left over", () => {
    const text = calendar(
      vtodo("DUE:20270104", "RRULE:FREQ=WEEKLY"),
      vtodo("RECURRENCE-ID:20270111", "DUE:20270112"),
    );
    expect(imported(text).tasks[0].leftovers).toEqual([["RECURRENCE-ID", "2027-01-11 → 2027-01-12"]]);
  });

  test("completed overrides move a repeat on, and events are counted", () => {
    const done = (day) => vtodo(`RECURRENCE-ID:${day}`, "STATUS:COMPLETED");
    const { tasks, notices } = imported(
      calendar(
        done(20270104),
        vtodo("DUE:20270104", "RRULE:FREQ=WEEKLY", "LOCATION:Shed"),
        done(20270111),
        "BEGIN:VEVENT",
        "END:VEVENT",
      ),
    );
    expect(tasks).toMatchObject([{ due: "2027-01-18", leftovers: [["LOCATION", "Shed"]] }]);
    expect(notices).toEqual([
      { code: "mergedIntoRepeat", count: 2 },
      { code: "notTasks", count: 1, subject: "VEVENT" },
    ]);
  });

  test.each([
    { due: "2027-02-28", repeat: { rule: "FREQ=MONTHLY", from: "due", anchor: "2027-01-31" }, start: null },
    {
      due: "2027-03-14T09:00[Europe/Berlin]",
      start: "2027-03-10",
      reminders: [{ minutesBefore: 30 }, { at: "2027-03-01T08:00:00.000Z" }],
    },
    { due: "2027-03-14", start: "2027-03-20T08:00", repeat: { rule: "FREQ=DAILY", from: "completion" } },
    {
      due: "2027-03-14",
      start: "2027-03-14",
      tags: ["a,b"],
      priority: "medium",
      completedAt: "2027-03-01T08:00:00.000Z",
    },
    { reminders: [{ minutesBefore: 0 }] },
  ])("an export of %j comes back", (content) => {
    const rows = new RowSet([anInbox(), aList({ id: "Yard" }), aTask({ listId: "Yard", ...content })]);
    expect(imported(exportICalendar(rows, here)).tasks).toMatchObject([
      { ...content, list: "Yard", leftovers: [] },
    ]);
  });
});
