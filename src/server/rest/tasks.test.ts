import { beforeEach, describe, expect, it } from "vitest";
import { apiCaller } from "../../testing/api-caller.ts";
import { aList, aTask, INBOX, LONG_AGO } from "../../testing/builders.ts";
import { MemoryServer } from "../../testing/fakes/memory-server.ts";
import { TestDevice } from "../../testing/test-device.ts";
import { settled, VirtualClock } from "../../testing/virtual-clock.ts";

const NOW = "2026-12-20T23:30:00.000Z";
const section = { kind: "section", id: "soon", listId: "home", name: "Soon", rank: "a0", deletedAt: null };
let server, call;

beforeEach(async () => {
  server = new MemoryServer(new VirtualClock(NOW));
  await server.seedUser();
  await server.seed(aList({ id: "home" }), section, aTask({ id: "rent", tags: ["bills"] }));
  call = await apiCaller(server);
});

const ids = async (query) => (await call(`GET /tasks?${query}`)).body.items.map(({ id }) => id);

describe("adding", () => {
  it("gives back exactly the public form of a task", async () => {
    const fields = {
      title: "Pay rent",
      priority: "high",
      tags: ["bills"],
      due: "2027-01-01T09:00[Europe/Berlin]",
      repeat: { rule: "FREQ=MONTHLY;BYMONTHDAY=1", from: "due" },
      reminders: [{ minutesBefore: 30 }, { at: "2026-12-31T17:00:00Z" }],
    };
    const { status, body, headers } = await call("POST /tasks", fields);

    expect(status).toBe(201);
    expect(headers.get("location")).toBe(`/api/v1/tasks/${body.id}`);
    expect(body).toEqual({
      ...fields,
      ...{ id: expect.any(String), listId: INBOX, notes: "", createdAt: NOW, updatedAt: NOW },
      ...{ sectionId: null, parentId: null, start: null, assigneeId: null, completedAt: null },
    });
  });

  it("takes the title literally, and shows it on a running device", async () => {
    const device = await new TestDevice(server).open();
    await call("POST /tasks", { title: "Call tomorrow #phone p1" });
    await settled();

    expect(device.titles()).toContain("Call tomorrow #phone p1");
    device.close();
  });

  it.each([
    ["2027-01-01T09:00:00", "2027-01-01T09:00"],
    ["2027-01-01T09:00:30[Asia/Tokyo]", "2027-01-01T09:00:30[Asia/Tokyo]"],
    ["2027-01-01T09:00:00.000Z", "2027-01-01T09:00[UTC]"],
  ])("reads the date %s as %s", async (due, stored) => {
    expect((await call("POST /tasks", { title: "A", due })).body.due).toBe(stored);
  });

  it.each([
    [{ title: undefined }, 400, "title", /expected string/],
    [{ title: undefined, titel: "A" }, 400, "titel", /not a field/],
    [{ title: " " }, 422, "title", /needs a title/],
    [{ title: "a".repeat(2001) }, 422, "title", /2,000/],
    [{ priority: "urgent" }, 400, "priority", /"high"/],
    [{ due: "2027-02-30" }, 400, "due", /date that exists/],
    [{ due: "2027-02-01T09:00[Mars/Olympus]" }, 400, "due", /no time zone called "Mars\/Olympus"/],
    [{ repeat: { rule: "FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30" } }, 400, "repeat.rule", /never occurs/],
    [{ repeat: { rule: "FREQ=DAILY", anchor: "2027-01-01" } }, 400, "repeat.anchor", /not a field/],
    [{ reminders: [{ at: "soon" }] }, 400, "reminders.0.at", /datetime/],
    [{ tags: ["a", ""] }, 400, "tags.1", /1 to 200/],
    [{ listId: "nowhere" }, 404, "listId", /gone/],
    [{ listId: "home", parentId: "rent" }, 400, "parentId", /another list/],
    [{ listId: INBOX, sectionId: "soon" }, 400, "sectionId", /another list/],
    [{ assigneeId: "nobody" }, 422, "assigneeId", /not a member/],
  ])("names the field and the cause for %j", async (fields, status, field, cause) => {
    const reply = await call("POST /tasks", { title: "A", ...fields });

    expect(reply.body).toMatchObject({ status, field, detail: expect.stringMatching(cause) });
    expect(reply.status).toBe(status);
    expect(reply.headers.get("content-type")).toBe("application/problem+json");
    expect(await ids("")).toEqual(["rent"]);
  });
});

describe("editing", () => {
  it("changes the named fields alone", async () => {
    const { body } = await call("PATCH /tasks/rent", {
      notes: "By transfer",
      tags: ["flat"],
      sectionId: "soon",
    });

    expect(body).toMatchObject({
      title: "rent",
      notes: "By transfer",
      tags: ["flat"],
      listId: "home",
      sectionId: "soon",
    });
  });

  it("changes nothing when one field is refused", async () => {
    expect((await call("PATCH /tasks/rent", { listId: "home", title: "" })).status).toBe(422);
    expect((await call("GET /tasks/rent")).body.listId).toBe(INBOX);
  });

  it("takes a subtask from its parent when it goes to another list", async () => {
    await server.seed(aTask({ id: "part", parentId: "rent" }));

    expect((await call("PATCH /tasks/part", { listId: "home" })).body).toMatchObject({
      listId: "home",
      parentId: null,
    });
  });

  it("keeps the 31st when a repeat is sent back as it was read", async () => {
    await call("PATCH /tasks/rent", { due: "2027-01-31", repeat: { rule: "FREQ=MONTHLY" } });
    const { due, repeat } = (await call("POST /tasks/rent/complete")).body;
    await call("PATCH /tasks/rent", { due, repeat });

    expect([due, repeat]).toEqual(["2027-02-28", { rule: "FREQ=MONTHLY", from: "due" }]);
    expect((await call("POST /tasks/rent/complete")).body.due).toBe("2027-03-31");
  });

  it("clears a repeat with its due date, as the app does", async () => {
    await call("PATCH /tasks/rent", { due: "2027-01-31", repeat: { rule: "rrule:freq=monthly" } });
    expect((await call("GET /tasks/rent")).body.repeat.rule).toBe("FREQ=MONTHLY");

    expect((await call("PATCH /tasks/rent", { due: null })).body.repeat).toBeNull();
  });

  it("does not show a deleted section", async () => {
    await server.seed(
      { ...section, deletedAt: LONG_AGO },
      aTask({ id: "a", listId: "home", sectionId: "soon" }),
    );

    expect((await call("GET /tasks/a")).body.sectionId).toBeNull();
  });

  it("hides a deleted task until it is restored", async () => {
    expect((await call("DELETE /tasks/rent")).status).toBe(204);
    expect((await call("GET /tasks/rent")).status).toBe(404);
    expect((await call("PATCH /tasks/rent", { title: "A" })).status).toBe(404);
    expect(await ids("state=all")).toEqual([]);
    await call("POST /tasks/rent/restore");
    expect(await ids("")).toEqual(["rent"]);
  });

  it.each([
    ["the server's zone", "2026-12-01", "", "2026-12-21"],
    ["the zone that is asked for", "2026-12-01", "?timeZone=Asia/Tokyo", "2026-12-22"],
    ["the due date's zone", "2026-12-01T09:00[Asia/Tokyo]", "", "2026-12-22T09:00[Asia/Tokyo]"],
  ])("counts a repeat from today in %s", async (_, due, query, next) => {
    await server.seed(aTask({ id: "water", due, repeat: { rule: "FREQ=DAILY", from: "completion" } }));

    expect((await call(`POST /tasks/water/complete${query}`)).body).toMatchObject({
      due: next,
      completedAt: null,
    });
  });
});

describe("finding", () => {
  it.each([
    ["q=&state=&limit=&cursor=", ["rent"]],
    ["state=completed", ["done"]],
    ["state=all", ["done", "rent"]],
    ["q=is:completed", ["done"]],
    ["q=tag:bills or list:home&state=all", ["rent"]],
  ])("answers %s", async (query, expected) => {
    await server.seed(aTask({ id: "done", completedAt: LONG_AGO }));

    expect(await ids(query)).toEqual(expected);
  });

  it.each([
    [
      "q=milk due:someday",
      { field: "q", position: 5, detail: expect.stringContaining("character 6: due:someday") },
    ],
    ["limit=1001", { field: "limit", detail: expect.stringContaining("1 to 1000") }],
    ["limit=many", { field: "limit" }],
    ["cursor=junk", { field: "cursor" }],
    ["timeZone=Nowhere", { field: "timeZone" }],
    ["stat=all", { field: "stat" }],
  ])("turns down %s", async (query, problem) => {
    expect((await call(`GET /tasks?${query}`)).body).toMatchObject({ status: 400, ...problem });
  });

  it("skips and repeats nothing when tasks change between pages", async () => {
    await server.seed(...["a", "b", "c"].map((id) => aTask({ id })));
    const { items, nextCursor } = (await call("GET /tasks?limit=2")).body;
    await call("DELETE /tasks/b");
    await call("PATCH /tasks/a", { listId: "home", due: "2030-01-01" });

    expect(items.map(({ id }) => id)).toEqual(["a", "b"]);
    expect((await call(`GET /tasks?limit=2&cursor=${nextCursor}`)).body).toMatchObject({
      items: [{ id: "c" }, { id: "rent" }],
      nextCursor: null,
    });
  });

  it.each(["active", "all"])("finds %s tasks past the first batch that it reads", async (state) => {
    await server.seed(...Array.from({ length: 100 }, (_, index) => aTask({ id: `task-${index}` })));
    const first = (await call(`GET /tasks?state=${state}&limit=2&q=task-8`)).body;

    expect(first.items.map(({ id }) => id)).toEqual(["task-8", "task-80"]);
    expect(await ids(`state=${state}&limit=2&q=task-8&cursor=${first.nextCursor}`)).toEqual([
      "task-81",
      "task-82",
    ]);
  });
});
