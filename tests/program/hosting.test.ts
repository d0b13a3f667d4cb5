import { once } from "node:events";
import { request } from "node:http";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../../src/testing/scratch.ts";
import { tickmark } from "../support/program.ts";
import { freePort, serving } from "../support/serving.ts";
import { PASSWORD, WireDevice } from "../support/wire-device.ts";

const linesOf = (server) =>
  server.log
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

it("finishes a request that is under way before it stops", async () => {
  const server = await serving();
  const nextEvent = await (await WireDevice.signUp(server)).listen(server);
  const signIn = request(`${server.url}/api/session`, {
    method: "POST",
    headers: { expect: "100-continue" },
  });
  await once(signIn, "continue");

  const stopped = server.stop();
  while (await nextEvent());
  const [response] = await once(signIn.end(JSON.stringify({ name: "home", password: PASSWORD })), "response");

  expect([response.resume().statusCode, await stopped]).toEqual([200, 0]);
});

describe("the log", () => {
  it("is JSON from start to stop, with no secret or text of anyone's", async () => {
    const server = await serving("--log-level", "debug");
    const device = await WireDevice.signUp(server);
    await device.add(server, "private title", "private notes");
    for (const path of ["/tags/private", "/search?q=private", "/api/private"]) await fetch(server.url + path);
    await fetch(`${server.url}/api/session`, {
      method: "POST",
      body: '{"name":"private","password":"private"}',
    });
    await server.stop();

    const lines = linesOf(server);
    expect(lines.map(({ msg }) => msg).filter((msg) => msg !== "request")).toEqual([
      "started",
      "stopping",
      "stopped",
    ]);
    expect(lines).toContainEqual(expect.objectContaining({ route: "/api/sync/v1/push", status: 200 }));
    expect(lines).toContainEqual(
      expect.objectContaining({ level: "info", route: "/api/session", status: 401 }),
    );
    for (const secret of ["private", device.account.token, server.link.split("#")[1]])
      expect(server.log).not.toContain(secret);
  });

  it.each([
    [[], "127.0.0.1"],
    [["--trust-proxy"], "192.0.2.1"],
    [["--trust-proxy", "10.0.0.0/8"], "127.0.0.1"],
  ])("with %j takes a forwarded request to be from %s", async (flags, address) => {
    const server = await serving(...flags);
    await fetch(`${server.url}/api/absent`, { headers: { "x-forwarded-for": "192.0.2.1" } });
    await server.stop();

    expect(linesOf(server).find(({ msg }) => msg === "request")).toMatchObject({ status: 404, address });
  });
});

it("backs up during writes, and restores beside the running server, whose streams hear of it", async () => {
  const server = await serving();
  const device = await WireDevice.signUp(server);
  const file = join(scratchFolder(), "tasks.backup");
  await device.add(server, "task 1");
  let created;
  server.run(["backup", "create", file]).then((result) => (created = result));
  while (!created) await device.add(server, `task ${device.acknowledged + 1}`);
  await device.add(server, "too late");
  const nextEvent = await device.listen(server);

  const { kept } = JSON.parse((await server.run(["backup", "restore", file, "--json"])).stdout);
  expect(await nextEvent()).toContain("event: pull");
  const titles = await device.another().pull(server);
  expect(titles).toContain("task 1");
  expect(titles).not.toContain("too late");
  // The device's number and its tasks are in different tables, which agree only in one snapshot.
  await device.add(server, "past a gap, so not applied");
  expect(device.acknowledged).toBe(titles.length);

  await server.run(["backup", "restore", kept]);
  expect(await device.another().pull(server)).toContain("too late");
}, 120_000);

it.each([
  ["postgres://me:hunter22@127.0.0.1:PORT/tasks", "(connection refused): check --database."],
  ["postgres://127.0.0.1:PORT/hunter22@127.0.0.1/tasks", "percent-encoded."],
  ["mysql://me:hunter22@127.0.0.1:PORT/tasks", "Give --database as postgres://"],
])("explains what is wrong with %s in one sentence, without the password", async (url, message) => {
  const database = url.replace("PORT", await freePort());
  const { status, stderr } = await tickmark(["serve", "--database", database, "--data", scratchFolder()]);

  expect([status, stderr.split("\n")]).toEqual([1, [expect.stringContaining(message), ""]]);
  expect(stderr).not.toContain("hunter22");
});
