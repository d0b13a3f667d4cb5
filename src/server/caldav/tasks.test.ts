import { beforeEach, describe, expect, it } from "vitest";
import { aList, aTask, INBOX, LONG_AGO, ME } from "../../testing/builders.ts";
import { DavClient, NAMESPACES, vtodo } from "../../testing/dav-client.ts";
import { MemoryServer } from "../../testing/fakes/memory-server.ts";
import { VirtualClock } from "../../testing/virtual-clock.ts";
import { writeAs } from "../sync/writer.ts";

let server, dav, inbox, work;

beforeEach(async () => {
  server = new MemoryServer(new VirtualClock("2027-01-04T08:00:00.000Z"));
  await server.seedUser();
  await server.seed(aList({ id: "work", name: "Work" }));
  dav = await DavClient.of(server);
  [inbox, work] = [`${dav.home}${INBOX}/`, `${dav.home}work/`];
});

const put = (uid, ...lines) => dav.send("PUT", `${inbox}${uid}.ics`, vtodo(uid, ...lines));
const get = async (uid) => (await dav.send("GET", `${inbox}${uid}.ics`)).text;
const rows = (kind) =>
  server.store.data.spaces.flatMap(({ entries }) =>
    [...entries.values()].flatMap(({ row }) => (row?.kind === kind ? row : [])),
  );
const task = (uid) => rows("task").find(({ id, caldav }) => (caldav?.uid ?? id) === uid);
const inApp = (name, args) => writeAs(server, ME, (writer) => writer.apply({ name, args, at: LONG_AGO }));
const moveToWork = (uid) =>
  inApp("moveTask", { id: task(uid).id, listId: "work", sectionId: null, parentId: null, rank: "a0" });

describe("faults that other servers have had", () => {
  it("1: the ctag and token move on every change", async () => {
    await put("a", "SUMMARY:A", "CATEGORIES:old");
    const { id } = task("a");
    const seen = new Set();
    for (const change of [
      () => {},
      () => inApp("editTask", { id, set: { title: "B" } }),
      () => inApp("renameTag", { ids: [id], from: "old", name: "new" }),
      () => moveToWork("a"),
    ]) {
      await change();
      const { found } = await dav.propfind(inbox, "<CS:getctag/><sync-token/>");
      seen.add(`ctag ${found[inbox].getctag}`).add(found[inbox]["sync-token"]);
    }
    expect(seen.size).toBe(8);
  });

  it("2: what was trashed, purged or moved away is reported as 404", async () => {
    for (const uid of ["a", "b", "c"]) await put(uid);
    const { token } = await dav.sync(inbox);
    await inApp("trash", { ids: [task("a").id, task("b").id] });
    await inApp("purge", { ids: [task("b").id] });
    await moveToWork("c");
    expect((await dav.sync(inbox, token)).found).toEqual({
      [`${inbox}a.ics`]: 404,
      [`${inbox}b.ics`]: 404,
      [`${inbox}c.ics`]: 404,
    });
    expect((await dav.sync(inbox)).found).toEqual({});
  });

  it("3: the home is not a calendar", async () => {
    expect((await dav.propfind(dav.home, "<resourcetype/>")).found).toEqual({
      [dav.home]: { resourcetype: "collection" },
    });
  });

  it.each(["6F9619FF-8B86/", "12/a.ics", "%zz/", "work/a/b"])(
    "4: the unknown path %s is 404",
    async (path) => {
      expect((await dav.propfind(dav.home + path, "<getetag/>")).status).toBe(404);
    },
  );

  it("6: a time keeps its zone", async () => {
    await put("a", "DUE;TZID=Europe/Berlin:20270301T090001");
    expect(task("a").due).toBe("2027-03-01T09:00[Europe/Berlin]");
  });

  it("7, 14: a repeat is served with its RRULE, and with no METHOD", async () => {
    await server.seed(aTask({ id: "a", due: "2027-01-04", repeat: { rule: "FREQ=DAILY", from: "due" } }));
    expect(await get("a")).toContain("RRULE:FREQ=DAILY");
    expect(await get("a")).not.toContain("METHOD");
  });

  it("8, 16, 17: a percent sign, an alarm at the due time and a rule with no DTSTART come back", async () => {
    const lines = [
      "DESCRIPTION:100%s done",
      "DUE:20270301T090000Z",
      "RRULE:FREQ=WEEKLY",
      "BEGIN:VALARM",
      "TRIGGER;RELATED=END:PT0S",
      "END:VALARM",
    ];
    await put("a", ...lines);
    expect(task("a")).toMatchObject({
      notes: "100%s done",
      repeat: { rule: "FREQ=WEEKLY" },
      reminders: [{ minutesBefore: 0 }],
    });
    expect((await get("a")).split("\r\n")).toEqual(expect.arrayContaining(lines));
  });

  it("9, 10: a PUT leaves alone what it cannot say, and a parent's subtasks", async () => {
    const kept = { assigneeId: ME, sectionId: "s", repeat: { rule: "FREQ=DAILY", from: "completion" } };
    const section = { kind: "section", id: "s", listId: INBOX, name: "S", rank: "a0", deletedAt: null };
    await server.seed(section, aTask({ id: "a", ...kept }), aTask({ id: "b", parentId: "a" }));
    await put("a", "SUMMARY:New", "RRULE:FREQ=DAILY", "X-APPLE-SORT-ORDER:-5");
    expect(task("a")).toMatchObject({ title: "New", ...kept });
    expect(await get("a")).toContain("X-APPLE-SORT-ORDER:-5\r");
    expect(await get("b")).toContain("RELATED-TO:a\r");
  });

  it("11: PROPPATCH answers for each property, and sets all or none", async () => {
    const { status, text } = await dav.proppatch(work, "<displayname>Job</displayname><getetag>x</getetag>");
    expect(status).toBe(207);
    expect(text).toMatch(/displayname.*424.*getetag.*403/);
    expect((await server.row("work")).name).toBe("Work");
  });

  it("12: a PUT to a moved task's old address edits it, and makes no copy", async () => {
    await put("a", "SUMMARY:A");
    await moveToWork("a");
    await put("a", "SUMMARY:B");
    await put("a", "SUMMARY:C");
    expect(rows("task")).toMatchObject([{ title: "C", listId: "work" }]);
  });

  it("13, 15: each href is escaped, and has its own properties", async () => {
    const path = `${work}${encodeURIComponent("a/b <&>?%.ics")}`;
    await dav.send("PUT", path, vtodo("x&y", "SUMMARY:Odd \uFFFF"));
    expect((await dav.propfind(work, "<displayname/>", "1")).found).toEqual({
      [work]: { displayname: "Work" },
      [path]: {},
    });
    expect((await dav.multiget(work, [path])).found[path]["calendar-data"]).toContain("UID:x&y");
  });
});

describe("completing a repeat", () => {
  const series = (day) => [
    "SUMMARY:Bins",
    `DTSTART;VALUE=DATE:202701${day}`,
    `DUE;VALUE=DATE:202701${day}`,
    "RRULE:FREQ=WEEKLY",
  ];
  const done = ["STATUS:COMPLETED", "COMPLETED:20270104T070000Z", "PERCENT-COMPLETE:100"];
  const override = (day) => ["END:VTODO", "BEGIN:VTODO", "UID:a", `RECURRENCE-ID:202701${day}`, ...done];

  it.each([
    ["5: by its status", vtodo("a", ...series("04"), ...done)],
    [
      "by moving its dates, as Tasks.org does",
      vtodo("a", ...series("11")).replace("VERSION", "PRODID:+//IDN tasks.org//android//EN\r\nVERSION"),
    ],
    ["by an override, as Thunderbird does", vtodo("a", ...series("04"), ...override("04"))],
    ["by both, as Nextcloud does", vtodo("a", ...series("11"), ...override("04"))],
  ])("%s advances it once, even if sent twice", async (_, text) => {
    await put("a", ...series("04"));
    for (let round = 0; round < 2; round++) {
      expect((await dav.send("PUT", `${inbox}a.ics`, text)).status).toBe(204);
      expect(task("a")).toMatchObject({ due: "2027-01-11", completedAt: null });
      expect(rows("completion")).toHaveLength(1);
    }
    expect((await get("a")).match(/BEGIN:VTODO|.*COMPLETE.*|STATUS.*/g)).toEqual([
      "BEGIN:VTODO",
      "STATUS:NEEDS-ACTION",
    ]);
  });

  it("counts only the new one of several overrides", async () => {
    await put("a", ...series("04"), ...override("04"));
    await put("a", ...series("04"), ...override("04"), ...override("11"));
    expect(task("a").due).toBe("2027-01-18");
  });

  it("does not advance again what the app has completed", async () => {
    await put("a", ...series("04"));
    await inApp("advanceRepeat", {
      id: task("a").id,
      occurrence: "2027-01-04",
      rule: "FREQ=WEEKLY",
      next: { due: "2027-01-11" },
    });
    await put("a", ...series("04"), ...done);
    expect([task("a").due, rows("completion").length]).toEqual(["2027-01-11", 1]);
  });
});

describe("a task", () => {
  it("keeps unknown properties through an edit in the app, and stays without a summary", async () => {
    await put("a", "X-PINNED;X-WHO=me:true");
    await inApp("editTask", { id: task("a").id, set: { notes: "Edited" } });
    expect(task("a")).toMatchObject({ title: "Untitled", history: [{ field: "notes" }] });
    expect(await get("a")).toContain("X-PINNED;X-WHO=me:true");
    expect(await get("a")).not.toContain("SUMMARY");
  });

  it("may come before its parent", async () => {
    await put("child", "RELATED-TO:parent");
    expect(await get("child")).toContain("RELATED-TO:parent");
    await put("parent");
    expect(task("child").parentId).toBe(task("parent").id);
  });

  it("is the same task after a client deletes it and writes it into another list", async () => {
    await put("a");
    const { id } = task("a");
    await dav.send("DELETE", `${inbox}a.ics`);
    await dav.send("PUT", `${work}a.ics`, vtodo("a"));
    expect(rows("task")).toMatchObject([{ id, listId: "work", deletedAt: null }]);
  });

  it("keeps an address of its own when the app moves it beside one of the same name", async () => {
    await put("a");
    await dav.send("PUT", `${work}a.ics`, vtodo("a"));
    await moveToWork("a");
    const { found } = await dav.multiget(work, Object.keys((await dav.query(work)).found));
    expect(new Set(Object.values(found).map((each) => /UID:.*/.exec(each["calendar-data"])[0])).size).toBe(2);
  });
});

describe("a query", () => {
  it.each([
    ['<C:prop-filter name="COMPLETED"><C:is-not-defined/></C:prop-filter>', "milk rent"],
    [
      '<C:prop-filter name="STATUS"><C:text-match negate-condition="yes">completed</C:text-match></C:prop-filter>',
      "milk rent",
    ],
    [
      '<C:prop-filter name="UID"><C:text-match collation="i;octet">milk</C:text-match></C:prop-filter>',
      "milk",
    ],
    ['<C:prop-filter name="DUE"><C:param-filter name="VALUE"/></C:prop-filter>', "rent"],
    ['<C:time-range start="20270110T000000Z" end="20270111T000000Z"/>', "milk"],
    ['<C:time-range start="20290228T000000Z" end="20290302T000000Z"/>', "rent"],
  ])("%s finds %s", async (tests, names) => {
    await put("milk", "DUE:20270110T090000Z");
    await put("old", "DUE:20260101T090000Z", "STATUS:COMPLETED", "COMPLETED:20260101T090000Z");
    await put("rent", "DUE;VALUE=DATE:20270201", "RRULE:FREQ=MONTHLY");
    expect(Object.keys((await dav.query(inbox, tests)).found).sort()).toEqual(
      names.split(" ").map((name) => `${inbox}${name}.ics`),
    );
  });
});

it("sends a task once, however many spellings of its address are asked for", async () => {
  await put("a");
  const { found } = await dav.multiget(inbox, ["a.ics", "%61.ics", "b.ics"]);

  expect(Object.keys(found)).toEqual([`${inbox}a.ics`, `${inbox}b.ics`]);
});

const many = (length, partAt) => Array.from({ length }, (_, index) => partAt(index));

/** A task with dates in two years of a zone that has a long history. */
function inZone(id) {
  const history = many(60, () => "BEGIN:STANDARD\r\nRRULE:FREQ=YEARLY\r\nEND:STANDARD");
  const zone = ["BEGIN:VTIMEZONE", `TZID:${id}`, ...history, "END:VTIMEZONE"].join("\r\n");
  const dates = [`DTSTART;TZID=${id}:20261231T090000`, `DUE;TZID=${id}:20270101T090000`];
  return vtodo("b", ...dates).replace("BEGIN:VTODO", `${zone}\r\nBEGIN:VTODO`);
}

it("takes a zone with a long history, if it knows the zone by name", async () => {
  expect((await dav.send("PUT", `${inbox}b.ics`, inZone("Europe/London"))).status).toBe(201);
});

describe("a bad request changes nothing", () => {
  const propfind = (properties) => `<propfind ${NAMESPACES}><prop>${properties}</prop></propfind>`;
  const update = (step, properties) =>
    `<propertyupdate ${NAMESPACES}><${step}><prop>${properties}</prop></${step}></propertyupdate>`;
  it.each([
    ["PUT", "b.ics", "not a calendar", 403, "valid-calendar-data"],
    ["PUT", "b.ics", vtodo("b", "DUE:soon"), 403, "DUE is soon"],
    ["PUT", "b.ics", vtodo("b").replaceAll("VTODO", "VEVENT"), 403, "supported-calendar-component"],
    ["PUT", "b.ics", vtodo("a"), 409, "no-uid-conflict"],
    ["PUT", "a.ics", vtodo("b"), 409, "no-uid-conflict"],
    ["PUT", "a.ics", vtodo("a", "SUMMARY:New", `CATEGORIES:${"x".repeat(201)}`), 403, "at most 200"],
    ["PUT", "b.ics", "x".repeat(2 ** 20 + 1), 413, "max-resource-size"],
    ["PUT", "b.ics", vtodo("b", ...many(20_000, () => "X:")), 403, "20000 properties"],
    ["PUT", "b.ics", vtodo("b", ...many(2000, () => "BEGIN:X\r\nEND:X")), 403, "2000 components"],
    ["PUT", "b.ics", vtodo("b", ...many(33, (n) => `X;TZID=/${n}/Europe/Berlin:1900`)), 403, "time zone"],
    ["PUT", "b.ics", inZone("Own"), 403, "100 rules"],
    ["PUT", "b.ics", vtodo("b", ...many(101, (n) => `RRULE:FREQ=DAILY;COUNT=${n}`)), 403, "100 rules"],
    ["PUT", "b.ics", vtodo("b", "BEGIN:VTODO", "END:VTODO"), 403, "holds one task"],
    ["PUT", "b.ics", vtodo("b\0"), 403, "control character"],
    ["PROPFIND", "", propfind(`<a xmlns="${"x".repeat(501)}"/>`), 400, "at most 500 characters"],
    ["PROPFIND", "", propfind(many(1000, (n) => `<name${n}/>`).join("")), 400, "10000 characters in all"],
    ["PROPPATCH", "", update("set", "<xml:lang>en</xml:lang>"), 400, "prefix xml"],
    ["PROPPATCH", "", update("unknown", "<I:calendar-order>1</I:calendar-order>"), 400, "set or remove"],
    ["REPORT", "a.ics", `<sync-collection ${NAMESPACES}/>`, 403, "supported-report"],
    ["PROPFIND", "", '<!DOCTYPE a [<!ENTITY b "c">]><propfind xmlns="DAV:"/>', 400, "DTD"],
    ["PROPFIND", "", '<propfind xmlns="other:"/>', 400, "namespace"],
    ["REPORT", "", `<expand-property ${NAMESPACES}/>`, 403, "supported-report"],
    ["DELETE", "", undefined, 403, "need-privileges"],
  ])("%#: %s %s", async (method, name, body, status, cause) => {
    await put("a");
    const before = server.store.data.spaces;
    expect(await dav.send(method, inbox + name, body)).toMatchObject({
      status,
      text: expect.stringContaining(cause),
    });
    expect(server.store.data.spaces).toBe(before);
  });
});

describe("other people", () => {
  let bob;
  beforeEach(async () => {
    await server.seedUser("bob");
    bob = await DavClient.of(server, "bob");
    await dav.send("PUT", `${work}a.ics`, vtodo("a", "SUMMARY:Mine"));
  });

  it("may hold the same UID, and find nothing of mine", async () => {
    expect((await bob.send("PUT", `${bob.home}bob-inbox/a.ics`, vtodo("a", "SUMMARY:Bob's"))).status).toBe(
      201,
    );
    expect(
      rows("task")
        .map(({ title }) => title)
        .sort(),
    ).toEqual(["Bob's", "Mine"]);
    for (const path of [
      `${work}a.ics`,
      `${bob.home}work/a.ics`,
      `${bob.home}bob-inbox/${rows("task").find(({ title }) => title === "Mine").id}.ics`,
    ])
      for (const method of ["GET", "PROPFIND", "DELETE"])
        expect((await bob.send(method, path)).status).toBe(404);
  });

  it("can only read a list that they view", async () => {
    await inApp("shareList", { id: "work", userId: "bob", person: "bob", role: "viewer" });
    const path = `${bob.home}work/`;
    expect((await bob.propfind(path, "<current-user-privilege-set/>")).text).not.toMatch(/write|bind/);
    expect((await bob.send("GET", `${path}a.ics`)).status).toBe(200);
    expect((await bob.send("PUT", `${path}a.ics`, vtodo("a"))).status).toBe(403);
    expect((await bob.send("DELETE", `${path}a.ics`)).status).toBe(403);
    expect((await bob.proppatch(path, "<I:calendar-order>1</I:calendar-order>")).text).toContain("403");
  });

  it("are challenged for my name with their token, and so is my password", async () => {
    for (const secret of [bob.token, `${ME}-password`]) {
      const { status, headers } = await dav.send("PROPFIND", "/", undefined, {
        authorization: `Basic ${btoa(`${ME}:${secret}`)}`,
      });
      expect([status, headers.get("www-authenticate")]).toEqual([401, expect.stringMatching(/^Basic/)]);
    }
  });
});
