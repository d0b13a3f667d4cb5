import { describe, expect, it } from "vitest";
import { read, tryToRead } from "../../testing/import-bench.ts";

const tasksIn = (text, options) => read(text, options).bundle.tasks;
const withDates = (...dates) => `Title,Due\n${dates.map((date) => `A,"${date}"`).join("\n")}`;
const duesOf = (dates, options) => tasksIn(withDates(...dates), options).map(({ due }) => due);

it.each([
  ["semicolons", "Title;Due\nMilk, 2 l;2027-01-05"],
  ["tabs", "Title\tDue\nMilk, 2 l\t2027-01-05"],
  ["a line that names the separator", "sep=;\nTitle;Due\nMilk, 2 l;2027-01-05"],
  ["other headers", ' DUE_DATE , task  name\n2027-01-05, "Milk, 2 l" '],
  ["a title and empty rows", 'Tasks,\n\nTitle,Due\n,\n"Milk, 2 l",2027-01-05\n\n'],
  ["the header again", 'Title,Due\n"Milk, 2 l",2027-01-05\nTitle,Due'],
])("reads a sheet with %s", (_, text) => {
  expect(tasksIn(text)).toMatchObject([{ title: "Milk, 2 l", due: "2027-01-05" }]);
});

it("reads Outlook's columns", () => {
  const text = [
    "Subject,Start Date,Due Date,Reminder On/Off,Reminder Date,Reminder Time,Date Completed,% Complete,Total Work,Categories,Mileage,Notes,Priority,Private,Sensitivity,Status",
    "Tax,1/2/2027,1/31/2027,True,1/30/2027,8:00:00 AM,,0.500,0,Home;Money,12 km,Form B,High,False,Normal,In Progress",
    "Paint,None,None,False,1/30/2027,8:00:00 AM,12/1/2026,1.000,0,,,,Normal,False,Normal,Complete",
  ].join("\n");

  expect(tasksIn(text)).toMatchObject([
    {
      title: "Tax",
      notes: "Form B",
      start: "2027-01-02",
      due: "2027-01-31",
      reminders: [{ at: "2027-01-30T07:00:00.000Z" }],
      tags: ["Home", "Money"],
      priority: "high",
      completedAt: undefined,
      leftovers: [
        ["% Complete", "0.500"],
        ["Mileage", "12 km"],
        ["Status", "In Progress"],
      ],
    },
    {
      due: undefined,
      reminders: [],
      priority: "none",
      completedAt: "2026-12-01T11:00:00.000Z",
      leftovers: [],
    },
  ]);
});

it("finds a parent by its id or its title", () => {
  const [trip, pack, socks] = tasksIn("ID,Title,Parent\n1,Trip,\n2,Pack,1\n3,Socks,Pack");

  expect([pack.parentKey, socks.parentKey]).toEqual([trip.key, pack.key]);
});

it("keeps what it cannot read, and cells beyond the header", () => {
  expect(tasksIn('Title,Due\n5" nails,2027-02-30,spare')).toMatchObject([
    {
      title: '5" nails',
      leftovers: [
        ["Due", "2027-02-30"],
        ["Column 3", "spare"],
      ],
    },
  ]);
});

it("names the line where a quote is left open", () => {
  expect(tryToRead('Title,Notes\nA,"two\nlines"\nB,"open\nC,\nD,"x"').error).toMatchObject({
    code: "badSyntax",
    line: 4,
  });
});

it("shows its columns when none is a title, and takes a mapping", () => {
  const text = "Foo,Bar,Baz\nMilk,,x\nBread,Shop,y";

  expect(tryToRead(text).error.table).toEqual({
    headers: ["Foo", "Bar", "Baz"],
    example: ["Milk", "Shop", "x"],
    columns: ["leftover", "leftover", "leftover"],
  });
  expect(tasksIn(text, { columns: ["title", "list", "skip"] })[1]).toMatchObject({
    title: "Bread",
    list: "Shop",
    leftovers: [],
  });
});

describe("dates", () => {
  it.each([
    ...[
      "2027/1/25",
      "25.01.2027",
      "1/25/27",
      "25-Jan-27",
      "Monday, January 25th, 2027",
      "2027年1月25日",
      "20270125",
      "46412",
      "2027-01-25 00:00:00",
      "25 Jan",
    ].map((text) => [text, "2027-01-25"]),
    ["1/25/2027 2:30 PM", "2027-01-25T14:30"],
    ["2027-01-25T13:30:00.000Z", "2027-01-25T14:30[Europe/Berlin]"],
    ["2027-01-25T09:00[Asia/Tokyo]", "2027-01-25T09:00[Asia/Tokyo]"],
    ["10 Dec", "2026-12-10"],
    ["tomorrow", "2026-12-22"],
  ])("reads %s", (text, date) => {
    expect(duesOf([text])).toEqual([date]);
  });

  it("takes the order from any one date in the file", () => {
    expect(duesOf(["01/02/2027", "13/02/2027"])).toEqual(["2027-02-01", "2027-02-13"]);
    expect(duesOf(["01/02/2027", "02/13/2027"])).toEqual(["2027-01-02", "2027-02-13"]);
  });

  it("asks for the order only when it matters and cannot be told", () => {
    expect(duesOf(["02/02/2027"])).toEqual(["2027-02-02"]);
    expect(tryToRead(withDates("02/02/2027", "01/02/2027")).error).toMatchObject({
      code: "dateOrder",
      line: 3,
      value: "01/02/2027",
    });
    expect(duesOf(["01/02/2027"], { dateOrder: "mdy" })).toEqual(["2027-01-02"]);
  });

  it("refuses a file that has both orders, or another than the chosen one", () => {
    expect(tryToRead(withDates("13/02/2027", "02/13/2027")).error).toMatchObject({
      code: "badValue",
      line: 3,
    });
    expect(tryToRead(withDates("13/02/2027"), { dateOrder: "mdy" }).error).toMatchObject({
      code: "badValue",
      line: 2,
    });
  });
});
