import { expect, it, onTestFinished } from "vitest";
import { DAY } from "../domain/clock.ts";
import { connect } from "./index.ts";
import { aList, aTask, createTestServer } from "./testing.ts";

/** A client whose network the test can cut. */
async function start(options) {
  const server = await createTestServer(options);
  const network = { isUp: true };
  const fetch = (...args) => (network.isUp ? server.fetch(...args) : Promise.reject(new Error("down")));
  const [client, other] = [await connect({ ...server, fetch }), await server.connect()];
  onTestFinished(() => Promise.all([client.close(), other.close()]));
  return { server, network, client, other };
}

const titles = (tasks) => tasks.map(({ title }) => title);
const failure = (code, more = {}) => expect.objectContaining({ name: "TickmarkError", code, ...more });

it("changes tasks at once, and on the server once synced", async () => {
  const { client, other } = await start();
  const { id } = client.add({ title: "Water", listId: client.addList("Garden").id, notes: undefined });
  client.edit(id, { due: "2027-01-01", repeat: { rule: "FREQ=WEEKLY" }, tags: ["outside"] });

  expect(client.complete(id).due).toBe("2027-01-08");
  await client.synced();
  await other.synced();
  expect(other.tasks("list:garden tag:outside")).toEqual([client.task(id)]);
});

it("completes, reopens, deletes and restores", async () => {
  const { client } = await start({ tasks: [aTask({ id: "a" })] });

  client.complete("a");
  expect([titles(client.tasks()), titles(client.tasks("", { state: "all" }))]).toEqual([[], ["a"]]);
  expect(client.reopen("a").completedAt).toBeNull();
  client.delete("a");
  expect(client.task("a")).toBeUndefined();
  expect(client.restore("a").id).toBe("a");
});

it("tells an observer of others' changes and of a new day, and of nothing else", async () => {
  const { server, client, other } = await start({ tasks: [aTask({ id: "later", due: "2026-12-22" })] });
  const told = [];
  const stop = client.observe("due:today", (tasks) => told.push(titles(tasks)));

  other.add({ title: "now", due: "2026-12-21" });
  await server.clock.advance(0);
  other.add({ title: "undated" });
  await server.clock.advance(DAY);
  stop();
  client.complete("later");
  await server.clock.advance(0);

  expect(told).toEqual([[], ["now"], ["later"]]);
});

it("throws for a mistake, naming its field", async () => {
  const { client } = await start();

  expect(() => client.add({ title: "A", due: "soon" })).toThrow(failure("invalid", { field: "due" }));
  expect(() => client.add({ title: "" })).toThrow(failure("blankTitle", { field: "title" }));
  expect(() => client.complete("nowhere")).toThrow(failure("notFound"));
  expect(() => client.observe("(milk", () => undefined)).toThrow(/never closed \(at character 1/);
  expect(client.tasks()).toEqual([]);
});

it("says why it cannot connect", async () => {
  const { server } = await start();

  await expect(connect({ ...server, token: "wrong" })).rejects.toEqual(failure("signedOut"));
  await expect(connect({ ...server, token: undefined })).rejects.toEqual(
    failure("invalid", { field: "token" }),
  );
  await expect(connect({ ...server, url: "localhost:7373" })).rejects.toEqual(
    failure("invalid", { field: "url" }),
  );
  await expect(connect({ ...server, fetch: () => Promise.reject(new Error()) })).rejects.toEqual(
    failure("offline"),
  );
});

it("keeps a change while offline, and sends it on closing", async () => {
  const { network, client, other } = await start();
  network.isUp = false;
  client.add({ title: "Kept" });
  await expect(client.synced()).rejects.toEqual(failure("offline"));

  network.isUp = true;
  await client.close();
  await other.synced();

  expect(titles(other.tasks())).toEqual(["Kept"]);
  expect(() => client.add({ title: "Late" })).toThrow(failure("closed"));
});

it("does not close quietly on a change that it could not send", async () => {
  const { network, client } = await start();
  network.isUp = false;
  client.add({ title: "Lost" });

  await expect(client.close()).rejects.toEqual(failure("offline"));
});

it("reports once a change that the server refused", async () => {
  const { network, client, other } = await start({ tasks: [aTask({ id: "a" }), aTask({ id: "b" })] });
  network.isUp = false;
  client.edit("a", { parentId: "b" });
  other.edit("b", { parentId: "a" });
  await other.synced();
  network.isUp = true;

  await expect(client.synced()).rejects.toEqual(failure("cycle"));
  await client.synced();
  expect(client.task("a").parentId).toBeNull();
});

it("does not let a test server lose a row that it is given", async () => {
  await expect(createTestServer({ tasks: [aTask(), aTask()] })).rejects.toEqual(failure("idTaken"));
  await expect(createTestServer({ lists: [aList()], tasks: [aTask({ listId: "x" })] })).rejects.toEqual(
    failure("notFound"),
  );
});
