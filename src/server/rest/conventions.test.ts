import { describe, expect, it, onTestFinished } from "vitest";
import { DAY, HOUR } from "../../domain/clock.ts";
import { apiCaller } from "../../testing/api-caller.ts";
import { aTask } from "../../testing/builders.ts";
import { instantHasher, MemoryServer } from "../../testing/fakes/memory-server.ts";
import { scratchFolder } from "../../testing/scratch.ts";
import { addUser } from "../accounts/users.ts";
import { keepHouse } from "../housekeeping/keep-house.ts";
import { openEnvironment } from "../server.ts";

async function start() {
  const server = new MemoryServer();
  await server.seedUser();
  await server.seed(aTask({ id: "water", due: "2027-01-01", repeat: { rule: "FREQ=DAILY", from: "due" } }));
  return { server, call: await apiCaller(server) };
}

describe("versions", () => {
  it("lets one of two writers with the same If-Match through", async () => {
    const { call } = await start();
    const guard = { "if-match": (await call("GET /tasks/water")).headers.get("etag") };
    const replies = await Promise.all(
      ["A", "B"].map((title) => call("PATCH /tasks/water", { title }, guard)),
    );

    expect(replies.map(({ status }) => status).sort()).toEqual([200, 412]);
    expect((await call("DELETE /tasks/water", undefined, guard)).status).toBe(412);
    expect((await call("GET /tasks/water")).body).toEqual(replies.find(({ status }) => status === 200).body);
  });

  it("takes a tag that compression has weakened, one of several, and *", async () => {
    const { call } = await start();
    const etag = (await call("GET /tasks/water")).headers.get("etag");

    for (const tags of [`W/${etag}`, `"other", ${etag}`, "*"])
      expect((await call("PATCH /tasks/water", {}, { "if-match": tags })).status).toBe(200);
  });

  it("answers If-None-Match with 304 until something changes", async () => {
    const { call } = await start();
    const guard = { "if-none-match": (await call("GET /tasks")).headers.get("etag") };

    expect((await call("GET /tasks", undefined, guard)).status).toBe(304);
    await call("POST /tasks/water/complete");
    expect((await call("GET /tasks", undefined, guard)).status).toBe(200);
  });
});

describe("an Idempotency-Key", () => {
  const key = { "idempotency-key": "once" };

  it("adds one task through two servers on one database", async () => {
    const dataFolder = scratchFolder();
    const servers = [await openEnvironment({ dataFolder }), await openEnvironment({ dataFolder })];
    onTestFinished(() => Promise.all(servers.map((server) => server.close())));
    const user = await addUser(
      { ...servers[0], passwords: instantHasher },
      { name: "me", password: "long enough" },
    );
    const [one, other] = [
      await apiCaller(servers[0], user.value.id),
      await apiCaller(servers[1], user.value.id),
    ];

    const first = await one("POST /tasks", { title: "A", notes: "B" }, key);
    const again = await other("POST /tasks", { notes: "B", title: "A" }, key);

    expect([again.status, again.body]).toEqual([201, first.body]);
    expect((await other("GET /tasks")).body.items).toHaveLength(1);
  });

  it("advances a repeat once, however many ask at the same time", async () => {
    const { call } = await start();
    const replies = await Promise.all(
      [1, 2, 3].map(() => call("POST /tasks/water/complete", undefined, key)),
    );

    expect(replies.map(({ body }) => body.due)).toEqual(["2027-01-02", "2027-01-02", "2027-01-02"]);
  });

  it("is for one request of one person, and is not used up by a refusal", async () => {
    const { server, call } = await start();
    await server.seedUser("other");
    await call("POST /tasks", { title: "" }, key);

    expect((await call("POST /tasks", { title: "A" }, key)).status).toBe(201);
    expect((await call("POST /tasks", { title: "B" }, key)).body).toMatchObject({
      status: 422,
      code: "keyReused",
    });
    expect((await (await apiCaller(server, "other"))("POST /tasks", { title: "B" }, key)).status).toBe(201);
  });

  it("is free again after a week", async () => {
    const { server, call } = await start();
    await call("POST /tasks", { title: "A" }, key);
    await server.clock.advance(7 * DAY);
    void keepHouse(server, console, new AbortController().signal);

    await server.clock.advance(HOUR - 1);
    expect((await call("POST /tasks", { title: "B" }, key)).status).toBe(422);
    await server.clock.advance(1);
    expect((await call("POST /tasks", { title: "B" }, key)).status).toBe(201);
  });

  it("does not bring back what was deleted since", async () => {
    const { call } = await start();
    await call(`DELETE /tasks/${(await call("POST /tasks", { title: "A" }, key)).body.id}`);

    expect((await call("POST /tasks", { title: "A" }, key)).status).toBe(404);
  });
});

it("answers a wrong method with the right ones, and a wrong path with 404", async () => {
  const { call } = await start();
  const { status, headers } = await call("PUT /tasks/water", {});

  expect([status, headers.get("allow")]).toEqual([405, "GET, HEAD, PATCH, DELETE"]);
  expect((await call("GET /chores")).status).toBe(404);
});
