import { expect, it } from "vitest";
import { Zone } from "../dates/zone.ts";
import { readQuickAdd } from "./read.ts";

const context = {
  here: { now: Date.parse("2026-12-16T09:00Z"), zone: new Zone("Europe/Berlin") },
  dateOrder: "dmy",
  lists: ["Home", "Trip", "Trip to Lisbon", "Café", "工作", "Next week"].map((name) => ({ id: name, name })),
  tags: ["Errands", "deep work"],
};
const read = (text, ignored) => readQuickAdd(text, { ...context, ignored });
const TOMORROW = "2026-12-17";
const repeat = (rule, from = "due") => ({ rule, from });

it.each([
  [
    "Pay rent every month on the 1st #Home p1",
    "Pay rent",
    { due: "2027-01-01", repeat: repeat("FREQ=MONTHLY;BYMONTHDAY=1"), listId: "Home", priority: "high" },
  ],
  [
    "Call the dentist tomorrow 9am @phone",
    "Call the dentist",
    { due: "2026-12-17T09:00[Europe/Berlin]", tags: ["phone"] },
  ],
  [
    "Stand-up every weekday at 9:30",
    "Stand-up",
    { due: "2026-12-17T09:30[Europe/Berlin]", repeat: repeat("FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR") },
  ],
  [
    "Water the ferns every! 3 days",
    "Water the ferns",
    { due: "2026-12-16", repeat: repeat("FREQ=DAILY;INTERVAL=3", "completion") },
  ],
  ['Watch "Friday Night Lights" tomorrow', 'Watch "Friday Night Lights"', { due: TOMORROW }],
  ['Order a 27" screen tomorrow', 'Order a 27" screen', { due: TOMORROW }],
  ["Pack #trip to lisbon p3", "Pack", { listId: "Trip to Lisbon", priority: "low" }],
  ["Pack #Trip to Porto", "Pack to Porto", { listId: "Trip" }],
  ["#cafe Buy beans", "Buy beans", { listId: "Café" }],
  ["写报告 ＃工作 @紧急", "写报告", { listId: "工作", tags: ["紧急"] }],
  ["Sort socks #Next week", "Sort socks", { listId: "Next week" }],
  ["Write @Deep Work @errands @new @NEW", "Write", { tags: ["deep work", "Errands", "new"] }],
  ["Ship it tomorrow P1", "Ship it", { due: TOMORROW, priority: "high" }],
  ["Meet next week Tuesday", "Meet", { due: "2026-12-22" }],
  ["Meet on Tuesday next week", "Meet", { due: "2026-12-22" }],
  ["Meet Jan. 5", "Meet", { due: "2027-01-05" }],
  ["Tomorrow 9am dentist", "dentist", { due: "2026-12-17T09:00[Europe/Berlin]" }],
  ["#Home Pack #Trip", "#Home Pack", { listId: "Trip" }],
  ["Pack #Home, then go @car.", "Pack, then go.", { listId: "Home", tags: ["car"] }],
  ["#Home Pack: hats, socks", "Pack: hats, socks", { listId: "Home" }],
  ["#Home p1 Pack", "Pack", { listId: "Home", priority: "high" }],
  ["#Home - Pack", "Pack", { listId: "Home" }],
  ["Pack 2027-01-05 #Attic p1", "Pack #Attic", { due: "2027-01-05", priority: "high" }],
  ["Pack tuesday #Attic", "Pack #Attic", { due: "2026-12-22" }],
  ["- Pack, well, #Home", "- Pack, well", { listId: "Home" }],
  ["Pack #Home .txt files,", "Pack .txt files,", { listId: "Home" }],
  ["Pack it- #Home", "Pack it-", { listId: "Home" }],
  ["Pack p1 p2", "Pack p1", { priority: "medium" }],
  ["Pack #Home P2", "Pack", { listId: "Home", priority: "medium" }],
  ["买 #工作 milk 和 @紧急 蛋", "买 milk 和蛋", { listId: "工作", tags: ["紧急"] }],
  ["买菜 #工作 。", "买菜。", { listId: "工作" }],
  ["a 写 #工作 b 写", "a 写 b 写", { listId: "工作" }],
  ["明天，买菜", "买菜", { due: TOMORROW }],
  ["Call today, then again tomorrow", "Call today, then again", { due: TOMORROW }],
  ["Say 「a」『b』《c》 tomorrow", "Say 「a」『b』《c》", { due: TOMORROW }],
  ["Read https://example.org tomorrow", "Read https://example.org", { due: TOMORROW }],
  ["p2 Mend fence", "Mend fence", { priority: "medium" }],
  [
    "Mend fence p2 tomorrow #Home 9am",
    "Mend fence",
    { priority: "medium", listId: "Home", due: "2026-12-17T09:00[Europe/Berlin]" },
  ],
  ["Read John 3:16 tomorrow", "Read John 3:16", { due: TOMORROW }],
  ["Ring Gran at 8 tonight", "Ring Gran", { due: "2026-12-16T20:00[Europe/Berlin]" }],
  ["Bake at 7am tonight", "Bake", { due: "2026-12-16T07:00[Europe/Berlin]" }],
])("reads %s", (text, title, fields) => {
  expect(read(text)).toEqual({ title, fields, matches: expect.any(Array) });
});

it.each([
  "Buy sun cream",
  "SAT prep",
  "Order 2 m of cable",
  "Repaint the 2nd floor bath",
  "Read the 9/11 report",
  "Buy a 40th birthday gift",
  "Fix 4h timeout bug",
  "Plan March madness pool",
  "Mark the essays",
  "Close bug #123",
  "Write to info@example.org",
  "Read https://example.org/2027-01-05#top",
  "Open https://example.org/a,tomorrow",
  "Say “see you #Home tomorrow”",
  'Say "see you tomorrow',
  "Say 「see you tomorrow",
  "Say 『see you tomorrow",
  "Say 《see you tomorrow",
  "Say 「go tomorrow, then」 『go tomorrow, then』 《go tomorrow, then》",
  "Finish #Homework",
  "Learn C#Home",
  "Buy mp3",
  "Buy p30",
  "Ask @2nd",
  `Ask @${"a".repeat(201)}`,
  "Swim tomorrow or friday",
  "Swim next week tomorrow",
  "Swim Saturday, 8 Jan",
  "Swim Fri",
  "Swim 15:10",
  "tomorrow!",
  "Water plants every day except Sunday",
  "Run every day in January",
  "Clean twice weekly",
  "Meet in 2 weeks on Friday",
  "Rest every 30 Feb",
  "Rest every monday until tomorrow",
  "tomorrow",
  "#Home p1 @phone tomorrow",
  "",
])("leaves %j as it is", (text) => {
  expect(read(text)).toEqual({ title: text, fields: {}, matches: [] });
});

it("says where each match is, in UTF-16 units", () => {
  expect(read("😀 İ p1 every day #Home").matches).toEqual([
    { kind: "priority", start: 5, end: 7, text: "p1" },
    { kind: "repeat", start: 8, end: 17, text: "every day" },
    { kind: "list", start: 18, end: 23, text: "#Home" },
  ]);
});

it("reads no part of a match that was turned back into text", () => {
  expect(read("Swim every friday at 9am #Next week p1", ["every friday at 9am", "#Next week"])).toMatchObject(
    {
      title: "Swim every friday at 9am #Next week",
      matches: [{ text: "p1" }],
    },
  );
});

it("still reads a date when the match after it is turned back into text", () => {
  expect(read("Call tomorrow #Home", ["#Home"])).toMatchObject({
    title: "Call #Home",
    fields: { due: TOMORROW },
  });
});

it("turns back the longer of two matches that begin alike", () => {
  expect(read("Go #Trip to Lisbon @car", ["#Trip", "#Trip to Lisbon"]).matches).toMatchObject([
    { kind: "tag" },
  ]);
  expect(read("Swim every day at 9am", ["every day", "every day at 9am"]).matches).toEqual([]);
});

it("reads no sign inside a name", () => {
  const lists = [{ id: "work", name: "Work @home" }];
  expect(readQuickAdd("Go #Work @home", { ...context, lists }).fields).toEqual({ listId: "work" });
});

it("prefers the list that is spelled just as it was typed", () => {
  const lists = ["Cafe", "Café"].map((name) => ({ id: name, name }));
  expect(readQuickAdd("Go #Café", { ...context, lists }).fields).toEqual({ listId: "Café" });
});

it("marks a date and a time that stand apart", () => {
  expect(read("Go at 9am #Home tomorrow").matches.map(({ kind }) => kind)).toEqual(["date", "list", "date"]);
});

it("reads a longer word than the one that was turned back into text", () => {
  expect(read("Call @ph @phone", ["@ph"])).toMatchObject({ title: "Call @ph", fields: { tags: ["phone"] } });
});

it.each(["every mon, ", "1st ", "#Trip ", " ", "a", '"', "@"])("gets through a long run of %j", (piece) => {
  expect(read(`Go ${piece.repeat(2000 / piece.length)} x`).title).toMatch(/^Go .*x$/);
});
