import { describe, expect, it } from "vitest";
import { INBOX } from "../../testing/builders.ts";
import { DavClient, vtodo } from "../../testing/dav-client.ts";
import { MemoryServer } from "../../testing/fakes/memory-server.ts";
import { VirtualClock } from "../../testing/virtual-clock.ts";

/** "10T09" is 09:00 UTC on 10 January 2027. */
const at = (time) => `202701${time}0000Z`;

/** "10T09..11T00", with either end left out for a range that is open there. */
function range(text) {
  const [start, end] = text.split("..");
  return `<C:time-range ${start && `start="${at(start)}"`} ${end && `end="${at(end)}"`}/>`;
}

/** Stores a task, and gives a way to ask whether a filter finds it. */
async function stored(lines) {
  const server = new MemoryServer(new VirtualClock("2027-01-04T08:00:00.000Z"));
  await server.seedUser();
  const dav = await DavClient.of(server);
  const inbox = `${dav.home}${INBOX}/`;
  expect((await dav.send("PUT", `${inbox}a.ics`, vtodo("a", ...lines))).status).toBe(201);
  return async (filter) => {
    const { status, found } = await dav.query(inbox, filter);
    expect(status).toBe(207);
    return `${inbox}a.ics` in found;
  };
}

async function expectRanges(filterOf, lines, inside, outside) {
  const finds = await stored(lines);
  for (const each of inside.split(" ")) expect(await finds(filterOf(each)), each).toBe(true);
  for (const each of outside.split(" ")) expect(await finds(filterOf(each)), each).toBe(false);
}

describe("a task is in a range by the table of RFC 4791, section 9.9", () => {
  const [start, due] = [`DTSTART:${at("10T09")}`, `DUE:${at("12T09")}`];
  const created = `CREATED:${at("01T09")}`;
  const done = [created, "STATUS:COMPLETED", `COMPLETED:${at("03T09")}`];

  it.each([
    ["a start and a due date", [start, due], "11T00..11T01 ..10T10 12T08..", "..10T09 12T09.."],
    ["a start", [start], "10T09..10T10", "..10T09 10T10.."],
    ["a due date", [due], "12T08..12T09", "..12T08 12T09.."],
    ["no date, and completed", done, "..01T09 03T09..", "..01T08 03T10.."],
    ["no date", [created], "..01T10 31T00..", "..01T09"],
    ["a repeat", [due, "RRULE:FREQ=WEEKLY;COUNT=2"], "19T08..19T09", "13T00..19T08 19T09.."],
  ])("with %s", (_, lines, inside, outside) => expectRanges(range, lines, inside, outside));
});

describe("an alarm is in a range if it rings in it", () => {
  const alarm = (...lines) => ["BEGIN:VALARM", "ACTION:DISPLAY", ...lines, "END:VALARM"];
  const ringsIn = (text) => `<C:comp-filter name="VALARM">${range(text)}</C:comp-filter>`;
  const [due, weekly] = [`DUE:${at("12T09")}`, "RRULE:FREQ=WEEKLY"];
  const [before, fixed] = ["TRIGGER;RELATED=END:-P2D", `TRIGGER;VALUE=DATE-TIME:${at("10T09")}`];
  const twiceMore = ["REPEAT:2", "DURATION:PT2H"];

  it.each([
    ["before the due date", [due, ...alarm(before)], "10T09..10T10", "..10T09 10T10.."],
    [
      "after the start",
      [`DTSTART:${at("10T08")}`, due, ...alarm("TRIGGER:PT1H")],
      "10T09..10T10",
      "..10T09 10T10..",
    ],
    ["at a fixed time, once in a series", [due, weekly, ...alarm(fixed)], "10T09..10T10", "10T10.."],
    [
      "again, as often as it says",
      [due, ...alarm(fixed, ...twiceMore)],
      "..10T10 10T11..10T12 10T12..",
      "..10T09 10T10..10T11 10T14..",
    ],
    ["once, if it names no interval", [due, ...alarm(fixed, "REPEAT:2")], "10T09..", "10T10.."],
    [
      "once, if its interval runs backwards",
      [due, ...alarm(fixed, "REPEAT:2", "DURATION:-PT2H")],
      "10T09..",
      "10T10.. ..10T09",
    ],
    [
      "before each occurrence",
      [due, weekly, ...alarm(before)],
      "17T09..17T10 24T09..24T10 25T00..",
      "..10T09 10T10..17T09 19T00..20T00",
    ],
    [
      "days after each occurrence",
      [due, weekly, ...alarm("TRIGGER;RELATED=END:P3D")],
      "22T09..22T10",
      "15T10..22T09",
    ],
    [
      "again for each occurrence, between the rings of an earlier one",
      [due, weekly, ...alarm(before, "REPEAT:1", "DURATION:P10D")],
      "17T09..17T10 20T09..20T10 27T09..27T10",
      "17T10..20T09",
    ],
    [
      "for longer than the calendar lasts",
      [due, weekly, ...alarm(before, "REPEAT:999999999", "DURATION:P9999W")],
      "17T09..17T10",
      "10T10..17T09",
    ],
  ])("%s", (_, lines, inside, outside) => expectRanges(ringsIn, lines, inside, outside));

  it("but not for an occurrence after the year 9999", async () => {
    const filter = '<C:comp-filter name="VALARM"><C:time-range start="99991201T000000Z"/></C:comp-filter>';
    const findsNear = await stored([due, weekly, ...alarm(before)]);
    const findsFar = await stored([due, weekly, ...alarm("TRIGGER;RELATED=END:-P9999W")]);

    expect(await findsNear(filter)).toBe(true);
    expect(await findsFar(filter)).toBe(false);
  });
});
