import { beforeEach, expect, it, onTestFinished } from "vitest";
import { HOUR, instantAt, MINUTE } from "../../domain/clock.ts";
import { aList, aTask, ME } from "../../testing/builders.ts";
import { MemoryPushService } from "../../testing/fakes/memory-push-service.ts";
import { MemoryServer } from "../../testing/fakes/memory-server.ts";
import { TestDevice } from "../../testing/test-device.ts";
import { keepReminding } from "./scheduler.ts";

// It is 09:00 UTC, which is 10:00 in Berlin.
const reminded = (fields) =>
  aTask({ due: "2026-12-21T10:30:01[Europe/Berlin]", reminders: [{ minutesBefore: 10 }], ...fields });
let server, service;
const sent = () => service.tries.map(({ at, endpoint }) => `${instantAt(at).slice(11, 19)} ${endpoint}`);

function startProcess() {
  const running = new AbortController();
  void keepReminding(
    server,
    service,
    { error: ({ err }) => expect.soft(err).toBeUndefined() },
    running.signal,
  );
  onTestFinished(() => running.abort());
  return running;
}

const subscribe = (userId) =>
  server.store.write(async ({ credentials, webPush }) => {
    const createdAt = server.clock.now();
    await credentials.add({
      id: userId,
      userId,
      kind: "session",
      hash: userId,
      label: "",
      createdAt,
      usedAt: createdAt,
    });
    await webPush.subscribe({
      credentialId: userId,
      userId,
      endpoint: userId,
      p256dh: "",
      auth: "",
      zone: "Europe/Berlin",
      createdAt,
      pausedUntil: 0,
    });
  });

beforeEach(async () => {
  server = new MemoryServer();
  service = new MemoryPushService(server.clock);
  await server.seedUser();
  await subscribe(ME);
});

it("sends on the second, and once, although two processes run", async () => {
  await server.seed(reminded());
  startProcess();
  startProcess();
  await server.clock.advance(HOUR);

  expect(sent()).toEqual(["09:20:01 me"]);
  expect(JSON.parse(service.tries[0].message)).toMatchObject({ userId: ME, taskId: "task", title: "A task" });
});

it("follows an edit, and says nothing of a task that was completed", async () => {
  await server.seed(reminded(), reminded({ id: "done" }));
  startProcess();
  const device = await new TestDevice(server).open();
  await device.edit(
    { name: "editTask", args: { id: "task", set: { due: "2026-12-21T10:45" } } },
    { name: "completeTask", args: { id: "done" } },
  );
  await server.clock.advance(HOUR);

  expect(sent()).toEqual(["09:35:00 me"]);
});

it("sends after a restart what fell due while it was down, and not what it had sent", async () => {
  await server.seed(reminded({ id: "early", reminders: [{ minutesBefore: 25 }] }), reminded());
  const first = startProcess();
  await server.clock.advance(10 * MINUTE);
  first.abort();
  await server.clock.advance(HOUR);
  startProcess();
  await server.clock.advance(5 * MINUTE);

  expect(sent()).toEqual(["09:05:01 me", "10:10:00 me"]);
});

it.each([
  [
    "waits as long as a busy service asks",
    { kind: "later", retryAfter: 5 * MINUTE },
    ["09:20:01 me", "09:25:01 me", "09:25:01 me"],
  ],
  ["forgets a subscription that is gone", { kind: "gone" }, ["09:20:01 me"]],
])("%s", async (_, outcome, expected) => {
  await server.seed(reminded(), reminded({ id: "other" }));
  service.outcomes.push(outcome);
  startProcess();
  await server.clock.advance(HOUR);

  expect(sent()).toEqual(expected);
});

it("tells an assignee who assigned them, and nothing more once they have lost the list", async () => {
  await server.seedUser("guest");
  await subscribe("guest");
  await server.seed(
    aList({ members: { me: "owner", guest: "editor" }, names: { me: "Me" } }),
    reminded({ listId: "list" }),
  );
  startProcess();
  const device = await new TestDevice(server).open();
  await device.edit({ name: "editTask", args: { id: "task", set: { assigneeId: "guest" } } });
  await server.clock.advance(MINUTE);
  await device.edit({ name: "unshareList", args: { id: "list", userId: "guest" } });
  await server.clock.advance(HOUR);

  expect(service.tries.map(({ endpoint, message }) => [endpoint, JSON.parse(message).assignedBy])).toEqual([
    ["guest", "Me"],
  ]);
});
