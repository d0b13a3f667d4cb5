import { beforeEach, describe, expect, it } from "vitest";
import { addUser } from "../../../src/server/accounts/users.ts";
import { openEnvironment } from "../../../src/server/server.ts";
import { pull } from "../../../src/server/sync/pull.ts";
import { push } from "../../../src/server/sync/push.ts";
import { LONG_AGO } from "../../../src/testing/builders.ts";
import { throwawayCluster } from "../../support/postgres.ts";

const cluster = throwawayCluster();

describe("everyday pushes that overlap on PostgreSQL", () => {
  let env, one, other, runs;

  async function senderNamed(name) {
    const { value: user } = await addUser(env, { name, password: "long enough" });
    const spaces = await env.store.read((tables) => tables.spaces.visibleTo(user.id));
    const inbox = spaces.find(({ id }) => id !== user.id).id;
    return { userId: user.id, deviceId: "device", settled: 0, cursors: {}, inbox };
  }

  /** Both have read what they need before either writes. */
  function addTogether(...additions) {
    let [arrived, letGo] = [0, undefined];
    const everyone = new Promise((resolve) => (letGo = resolve));
    const pausing = (devices) => ({
      ...devices,
      async advance(...args) {
        if (++arrived === additions.length) letGo();
        await everyone;
        return devices.advance(...args);
      },
    });
    const write = (work, options) =>
      env.store.write((tables) => {
        runs++;
        return work({ ...tables, devices: pausing(tables.devices) });
      }, options);
    return Promise.all(additions.map(([sender, id]) => add({ ...env, store: { write } }, sender, id)));
  }

  function add(through, sender, id) {
    const mutation = { name: "addTask", args: { id, listId: sender.inbox, title: id }, at: LONG_AGO };
    return push(through, { ...sender, mutations: [{ sequence: 1, mutation }] });
  }

  async function outcomeFor(sender) {
    const { spaces, refusals } = await pull(env.store, sender);
    const tasks = spaces.flatMap(({ rows }) => rows).filter(({ kind }) => kind === "task");
    return [...tasks.map(({ id }) => id), ...refusals.map(({ reason }) => reason)].sort().join();
  }

  beforeEach(async () => {
    env = await openEnvironment({ dataFolder: "", databaseUrl: await cluster.newDatabase() });
    [one, other, runs] = [await senderNamed("one"), await senderNamed("other"), 0];
    return () => env.close();
  });

  it("do not make strangers run again", async () => {
    await addTogether([one, "a"], [other, "b"]);

    expect([await outcomeFor(one), await outcomeFor(other), runs]).toEqual(["a", "b", 2]);
  });

  it("give an id to only one of two who want it", async () => {
    await addTogether([one, "same"], [other, "same"]);

    expect([await outcomeFor(one), await outcomeFor(other)].sort()).toEqual(["idTaken", "same"]);
  });

  it("apply a mutation once, however many copies arrive", async () => {
    await Promise.all(Array.from({ length: 8 }, () => add(env, one, "a")));

    expect(await outcomeFor(one)).toBe("a");
  });
});
