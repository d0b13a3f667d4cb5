import { beforeEach, expect, it } from "vitest";
import { fail, ok } from "../../domain/result.ts";
import { MAX_PUSH_MUTATIONS } from "../../protocol/sync.ts";
import { aTask, INBOX, ME } from "../../testing/builders.ts";
import { MemoryServer } from "../../testing/fakes/memory-server.ts";
import { TestDevice } from "../../testing/test-device.ts";
import { exchange } from "./exchange.ts";

const add = (id) => ({ name: "addTask", args: { id, listId: INBOX, title: id } });
const onePerPage = { rows: 1, characters: Infinity };

let server, device, calls, progress;

beforeEach(async () => {
  server = new MemoryServer();
  await server.seedUser();
  device = new TestDevice(server);
  await sync();
});

/** One exchange. `instead` may answer a call, given the calls so far, in the server's place. */
function sync(instead = () => undefined) {
  [calls, progress] = [[], []];
  const call = (name) => async (request) => {
    if (calls.push(name) > 30) throw new Error("The exchange does not end.");
    return (await instead(calls.join(), request)) ?? device.remote[name](request);
  };
  const remote = { push: call("push"), pull: call("pull") };
  const onProgress = (kind, remaining) => progress.push(`${kind} ${remaining}`);
  return exchange({ userId: ME, replica: device.replica, remote, onProgress });
}

it("asks once and writes nothing when there is no news", async () => {
  const written = await device.store.readAfter(0);
  expect([await sync(), calls]).toEqual([ok(), ["pull"]]);
  expect(await device.store.readAfter(0)).toEqual(written);
});

it("takes one push and one pull for an edit, and leaves one that is made meanwhile for next time", async () => {
  await device.edit(add("milk"));
  const result = await sync((sofar) => (sofar === "push" ? device.edit(add("rye")) : undefined));
  expect([result, calls, progress]).toEqual([ok(), ["push", "pull"], []]);
  expect(device.replica.state.value.head.outbox).toMatchObject([{ sequence: 2 }]);
});

it("takes an edit that changed nothing out of the outbox", async () => {
  await device.edit({ name: "trash", args: { ids: [] } });
  expect([await sync(), device.replica.state.value.head.outbox]).toEqual([ok(), []]);
});

it("sends a long outbox in parts, says how much is left, and stops at a failure", async () => {
  await device.edit(...Array(MAX_PUSH_MUTATIONS + 2).fill({ name: "trash", args: { ids: [] } }));
  const offline = fail({ kind: "offline" });
  const result = await sync((sofar, { mutations }) =>
    sofar === "push" ? ok({ lastSequence: mutations.length }) : offline,
  );
  expect([result, calls, progress]).toEqual([offline, ["push", "push"], ["sending 2"]]);
});

it("calls a server failing that never takes the outbox", async () => {
  await device.edit(add("milk"));
  const result = await sync((sofar) =>
    sofar.endsWith("push") ? ok({ lastSequence: 0, held: true }) : undefined,
  );
  expect([result, calls.length, progress]).toEqual([fail({ kind: "failing" }), 8, []]);
  expect(device.titles()).toEqual(["milk"]);
});

it("keeps the pages that came before a failure", async () => {
  await server.seed(aTask({ id: "a" }), aTask({ id: "b" }), aTask({ id: "c" }));
  device.remote.pageSize = onePerPage;
  await sync((sofar) => (sofar === "pull,pull,pull" ? fail({ kind: "offline" }) : undefined));
  expect([device.titles(), progress]).toEqual([
    ["a", "b"],
    ["receiving 2", "receiving 1"],
  ]);
});

it("gives back in the same exchange what a reload of several pages shows to be lost", async () => {
  await server.seed(aTask({ id: "a" }), aTask({ id: "b" }));
  const backup = server.store.data;
  await server.seed(aTask({ id: "lost" }));
  await sync();
  server.store.data = backup;
  device.remote.pageSize = onePerPage;
  const given = [];
  await sync(
    (_, { mutations = [] }) => void given.push(...mutations.map(({ mutation }) => mutation.args.row.id)),
  );
  expect([given, device.titles()]).toEqual([["lost"], ["a", "b", "lost"]]);
});

it("starts a reload again when the server is restored between two of its pages", async () => {
  await server.seed(aTask({ id: "a" }));
  const older = server.store.data;
  await server.seed(aTask({ id: "b" }), aTask({ id: "c" }));
  const newer = server.store.data;
  await server.seed(aTask({ id: "d" }));
  await sync();
  server.store.data = newer;
  device.remote.pageSize = { rows: 2, characters: Infinity };
  const result = await sync((sofar) => void (sofar === "pull,pull" && (server.store.data = older)));
  expect([result, device.titles(), device.replica.state.value.head.outbox]).toEqual([
    ok(),
    ["a", "b", "c", "d"],
    [],
  ]);
  expect(await server.row("c")).toBeDefined();
});

it("keeps its rows when the reload after an expired cursor is cut short", async () => {
  await server.seed(aTask());
  await sync();
  const space = (id, more) => ({ id, cursor: "new", restarted: false, rows: [], removed: [], ...more });
  const page = {
    spaces: [space(ME), space(INBOX, { expired: true })],
    lost: [],
    remaining: 2,
    lastSequence: 0,
    refusals: [],
  };
  await sync((sofar) => (sofar === "pull" ? ok(page) : fail({ kind: "offline" })));
  expect(device.titles()).toEqual(["A task"]);
});

it("blames the disk when it cannot store a pull, or be read at all", async () => {
  await server.seed(aTask());
  device.store.failsWrites = true;
  expect(await sync()).toEqual(fail({ kind: "storage" }));
  device = device.anotherTab();
  device.store.failsReads = true;
  expect([await sync(), calls]).toEqual([fail({ kind: "storage" }), []]);
});

it("pulls again when another tab's pull came between", async () => {
  await server.seed(aTask({ id: "a" }));
  await sync(async (sofar) => {
    if (sofar !== "pull") return;
    await device.anotherTab().sync(new AbortController().signal);
    await server.seed(aTask({ id: "b" }));
  });
  expect([calls, device.titles()]).toEqual([
    ["pull", "pull"],
    ["a", "b"],
  ]);
});
