import Sqlite from "better-sqlite3";
import { join } from "node:path";
import { expect, it } from "vitest";
import { serving } from "../support/serving.ts";
import { WireDevice } from "../support/wire-device.ts";

function integrityOf(server) {
  const database = new Sqlite(join(server.data, "tickmark.sqlite"));
  const verdict = database.pragma("integrity_check", { simple: true });
  database.close();
  return verdict;
}

it("keeps every acknowledged edit, once, through 50 kills during writes", async () => {
  const server = await serving();
  const device = await WireDevice.signUp(server);
  const writers = Array.from({ length: 4 }, () => device.another());
  const acknowledged = [];

  for (let round = 0; round < 50; round++) {
    // The other writers' pushes are under way when one's acknowledgement sets the kill off.
    const killAt = acknowledged.length + 1 + (round % 7);
    let killed;
    await Promise.all(
      writers.map(async (writer) => {
        while (!killed) {
          const title = `${writer.deviceId} ${writer.acknowledged + 1}`;
          try {
            await writer.add(server, title, "x".repeat(5000));
          } catch (error) {
            if (killed) return;
            throw error;
          }
          if (acknowledged.push(title) === killAt) killed = server.stop("SIGKILL");
        }
      }),
    );
    await killed;
    // Another test may have taken the port meanwhile.
    server.port = 0;
    await server.start();
  }

  const titles = await device.pull(server);
  expect(titles).toEqual(expect.arrayContaining(acknowledged));
  expect(new Set(titles).size).toBe(titles.length);
  expect(integrityOf(server)).toBe("ok");
}, 300_000);

it("answers a full disk with an error, acknowledges nothing that it lost, and goes on once there is room", async () => {
  const server = await serving();
  const device = await WireDevice.signUp(server);
  await server.stop();
  await server.start(["sh", "-c", 'ulimit -f 2048 && exec "$@"', "sh"]);
  const acknowledged = [];
  const add = async (title) => {
    await device.add(server, title, "private ".repeat(6000));
    acknowledged.push(title);
  };
  async function fill() {
    for (let count = 0; count < 500; count++) await add(`private ${count}`);
  }

  await expect(fill()).rejects.toThrow("answered 500");
  expect(acknowledged.length).toBeGreaterThan(0);
  expect(await device.another().pull(server)).toEqual(acknowledged.sort());
  await server.stop("SIGKILL");
  expect(server.log).toContain("the disk is full");
  expect(server.log).not.toContain("private ");

  await server.start();
  await add("with room");
  expect(await device.another().pull(server)).toEqual(acknowledged.sort());
  expect(integrityOf(server)).toBe("ok");
}, 120_000);
