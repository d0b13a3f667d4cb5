import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../../../src/testing/scratch.ts";
import { query, throwawayCluster } from "../../support/postgres.ts";
import { tickmark } from "../../support/program.ts";
import { serving } from "../../support/serving.ts";
import { WireDevice } from "../../support/wire-device.ts";

const cluster = throwawayCluster();

async function twoServers() {
  const url = await cluster.newDatabase();
  const [first, second] = await Promise.all([serving("--database", url), serving("--database", url)]);
  return { url, first, second, device: await WireDevice.signUp(first) };
}

describe("two server processes", () => {
  it("let no pull miss a change, with overlapping writers and one process killed", async () => {
    const { first, second, device } = await twoServers();
    const neighbour = await WireDevice.signUp(second, "neighbour");
    const acknowledged = [];
    let resent = 0;
    async function write(writer, name, server, record = []) {
      for (let count = 0; count < 25; count++) {
        const title = `${name} ${count}`;
        await writer.add(server, title).catch((error) => {
          if (server !== first || !(error instanceof TypeError)) throw error;
          resent++;
          return writer.add((server = second), title);
        });
        if (record.push(title) === 40) await first.stop("SIGKILL");
      }
    }
    let isWriting = true;
    const writing = Promise.all([
      ...[first, second, first, second, first, second].map((server, index) =>
        write(device.another(), `writer ${index}`, server, acknowledged),
      ),
      write(neighbour, "neighbour", second),
    ]).finally(() => (isWriting = false));

    while (isWriting) {
      const before = [...acknowledged];
      expect(await device.pull(second)).toEqual(expect.arrayContaining(before));
    }
    await writing;

    expect(resent).toBeGreaterThan(0);
    expect(await device.pull(second)).toEqual(acknowledged.sort());
    expect(await neighbour.pull(second)).toHaveLength(25);
  }, 120_000);

  it("pass events on, also after their LISTEN connections were dropped", async () => {
    const { url, first, second, device } = await twoServers();
    const nextEvent = await device.listen(second);
    await device.add(first, "before");
    expect(await nextEvent()).toContain("event: pull");

    // The commands that made the account listened too, and their connections can outlast them for a moment.
    const dropped = await query(
      url,
      `select pg_terminate_backend(pid, 10000) from pg_stat_activity
       where datname = current_database() and application_name = 'tickmark news'`,
    );
    expect(dropped.length).toBeGreaterThanOrEqual(2);
    expect(await nextEvent()).toContain("event: pull");

    await device.add(first, "after");
    expect(await nextEvent()).toContain("event: pull");
    expect(await Promise.all([first.stop(), second.stop()])).toEqual([0, 0]);
  });

  it("end a stream when a command removes its user", async () => {
    const { first, second, device } = await twoServers();
    const nextEvent = await device.listen(second);
    await first.run(["user", "remove", "home"]);

    let event;
    do event = await nextEvent();
    while (event?.startsWith("event: pull"));
    expect(event).toBeUndefined();
  });

  it("outlive a restart of the database", async () => {
    const { first, second, device } = await twoServers();
    const nextEvent = await device.listen(second);
    cluster.restart();
    await nextEvent();

    await device.add(first, "afterwards");
    expect(await device.pull(second)).toEqual(["afterwards"]);
  });
});

it("moves a household from SQLite to PostgreSQL and back, record for record", async () => {
  const [home, big, back] = await Promise.all([
    serving(),
    serving("--database", await cluster.newDatabase()),
    serving(),
  ]);
  const device = await WireDevice.signUp(home);
  await device.add(home, "Buy 水 🥛", "a\0b");
  await WireDevice.signUp(big, "replaced");
  const [up, down] = ["up", "down"].map((name) => join(scratchFolder(), name));

  await home.run(["backup", "create", up]);
  expect(await big.run(["backup", "restore", up])).toMatchObject({ status: 0, stderr: "" });
  await big.run(["backup", "create", down]);
  expect(await back.run(["backup", "restore", down])).toMatchObject({ status: 0, stderr: "" });

  const text = (file) => String(gunzipSync(readFileSync(file)));
  expect(text(down)).toBe(text(up));
  for (const server of [big, back]) expect(await device.another().pull(server)).toEqual(["Buy 水 🥛"]);
  await device.add(big, "Go on");
  expect(await device.pull(big)).toEqual(["Buy 水 🥛", "Go on"]);
}, 120_000);

it("says in one sentence, without the password, that a database is not there", async () => {
  const url = cluster.urlOf("absent").replace("@", ":hunter22@");
  const { status, stderr } = await tickmark(["user", "list"], { env: { TICKMARK_DATABASE_URL: url } });

  expect(status).toBe(1);
  expect(stderr).toMatch(/^Cannot use PostgreSQL at .*"absent" does not exist\): check --database\.\n$/);
  expect(stderr).not.toContain("hunter22");
});
