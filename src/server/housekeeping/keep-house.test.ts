import { beforeEach, expect, it } from "vitest";
import { DAY, HOUR } from "../../domain/clock.ts";
import { completionOf } from "../../domain/model/completion.ts";
import { aList, aTask, INBOX, LONG_AGO, ME } from "../../testing/builders.ts";
import { MemoryServer } from "../../testing/fakes/memory-server.ts";
import { settled } from "../../testing/virtual-clock.ts";
import { issueCredential } from "../accounts/credentials.ts";
import { keepHouse } from "./keep-house.ts";

const deletedAt = LONG_AGO;
let server, errors, stop;
const start = () => keepHouse(server, { error: ({ err }) => errors.push(err.message) }, stop.signal);
const left = async (rows) =>
  (await server.store.read(({ spaces }) => spaces.rows(rows.map(({ id }) => id)))).map(({ id }) => id);

beforeEach(async () => {
  [server, errors, stop] = [new MemoryServer(), [], new AbortController()];
  await server.seedUser();
});

it("waits 30 days by its own clock, whatever a device's said", async () => {
  const rows = [
    aTask({ id: "slow", deletedAt }),
    aTask({ id: "fast", deletedAt: "2099-01-01T00:00:00.000Z" }),
  ];
  await server.seed(...rows);
  void start();

  await server.clock.advance(30 * DAY - HOUR);
  expect(await left(rows)).toEqual(["slow", "fast"]);
  await server.clock.advance(2 * HOUR);
  expect(await left(rows)).toEqual([]);
});

it("purges every kind at the start, in every account, and keeps completions", async () => {
  await server.seedUser("other");
  const rows = [
    aTask({ id: "live" }),
    aList({ id: "old", members: { [ME]: "viewer", other: "owner" }, deletedAt }),
    aTask({ id: "done", listId: "old", completedAt: LONG_AGO }),
    { kind: "section", id: "section", listId: INBOX, name: "Later", rank: "a0", deletedAt },
    { kind: "filter", id: "filter", userId: ME, name: "Calls", query: "tag:phone", rank: "a0", deletedAt },
    { ...completionOf(aTask(), LONG_AGO), deletedAt },
  ];
  await server.seed(...rows);
  await server.clock.advance(31 * DAY);
  void start();
  await settled();

  expect(await left(rows)).toEqual(["live"]);
  expect(await server.row("done@last")).toMatchObject({ userId: "other", at: LONG_AGO });
  expect(errors).toEqual([]);
});

it("purges more than one mutation can name", async () => {
  const rows = Array.from({ length: 1001 }, (_, n) => aTask({ id: `task-${n}`, deletedAt }));
  await server.seed(...rows);
  await server.clock.advance(31 * DAY);
  void start();
  await settled();

  expect(await left(rows)).toEqual([]);
});

it("counts afresh for a task that was restored and deleted again", async () => {
  await server.seed(aTask({ deletedAt }));
  await server.clock.advance(20 * DAY);
  await server.seed(aTask());
  await server.seed(aTask({ deletedAt }));
  await server.clock.advance(20 * DAY);
  void start();
  await settled();

  expect(await server.row("task")).toBeDefined();
});

it("removes a sign-in that has lapsed, so that its browser gets no more reminders", async () => {
  for (const kind of ["session", "token"]) await issueCredential(server, ME, kind, `old ${kind}`);
  await server.clock.advance(HOUR);
  await issueCredential(server, ME, "session", "later session");
  await server.clock.advance(90 * DAY);
  void start();
  await settled();

  expect(server.store.data.credentials.map(({ label }) => label)).toEqual(["old token", "later session"]);
});

it("logs a space that fails, goes on to the next, and stops when told", async () => {
  await server.seedUser("other");
  await server.seed(aList({ id: INBOX, isInbox: true, deletedAt }));
  await server.seed(aTask({ listId: "other-inbox", deletedAt }));
  await server.clock.advance(31 * DAY);
  const housekeeping = start();
  await settled();
  stop.abort();
  await housekeeping;
  await server.clock.advance(2 * HOUR);

  expect(errors).toEqual(["Purging the space inbox was refused: inboxIsFixed"]);
  expect(await server.row("task")).toBeUndefined();
});
