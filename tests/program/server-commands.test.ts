import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../../src/testing/scratch.ts";
import { tickmark } from "../support/program.ts";
import { serving } from "../support/serving.ts";

const addUser = (server, name = "home") =>
  server.run(["user", "add", name, "--password-stdin"], { input: "long enough\n" });
const signIn = (server, password) =>
  fetch(`${server.url}/api/session`, { method: "POST", body: JSON.stringify({ name: "home", password }) });

describe("tickmark serve", () => {
  it("prints a set-up link only until there is an account", async () => {
    const server = await serving();
    expect(server.link).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/setup#[\w-]{32}$/);

    await addUser(server);
    await server.stop();
    expect((await server.start()).link).toBe(server.url);
  });

  it("says in one sentence that the port is taken", async () => {
    const { port } = await serving();

    expect(await tickmark(["serve", "--port", String(port), "--data", scratchFolder()])).toEqual({
      status: 1,
      stdout: "",
      stderr: `Port ${port} is already in use: stop the program that has it, or choose another with --port.\n`,
    });
  });

  it("says in one sentence that the folder cannot be written", async () => {
    const file = join(scratchFolder(), "file");
    writeFileSync(file, "");
    const data = join(file, "data");

    expect(await tickmark(["serve"], { env: { TICKMARK_DATA: data } })).toEqual({
      status: 1,
      stdout: "",
      stderr: `Cannot write to the data folder ${data} (a file is in the way): choose another with --data.\n`,
    });
  });

  it("stops cleanly with an event stream open", async () => {
    const server = await serving();
    await addUser(server);
    const token = (await server.run(["token", "create", "home"])).stdout.trim();
    const events = await fetch(`${server.url}/api/sync/v1/events`, {
      headers: { authorization: `Bearer ${token}` },
    });

    expect(await server.stop()).toBe(0);
    expect(await events.text()).toMatch(/^(event: pull\ndata: now\n\n)+$/);
  });
});

describe("tickmark user and token, beside a running server", () => {
  it("add, list, change and remove an account", async () => {
    const server = await serving();
    expect(await addUser(server)).toMatchObject({ status: 0, stdout: "Added home.\n" });
    expect(await addUser(server, "HOME")).toMatchObject({ status: 1, stderr: "That name is taken.\n" });
    expect(JSON.parse((await server.run(["user", "list", "--json"])).stdout)).toMatchObject([
      { name: "home", isAdmin: true },
    ]);
    expect((await signIn(server, "long enough")).status).toBe(200);

    await server.run(["user", "passwd", "home", "--password-stdin"], { input: "something else" });
    expect((await signIn(server, "long enough")).status).toBe(401);
    expect((await signIn(server, "something else")).status).toBe(200);

    await server.run(["user", "remove", "home"]);
    expect((await signIn(server, "something else")).status).toBe(401);
  });

  it("print a working token and nothing else", async () => {
    const server = await serving();
    await addUser(server);
    const { stdout, stderr } = await server.run(["token", "create", "home"]);
    expect([stdout, stderr]).toEqual([expect.stringMatching(/^tm_[\w-]{32}\n$/), ""]);

    const session = await fetch(`${server.url}/api/session`, {
      headers: { authorization: `Bearer ${stdout.trim()}` },
    });
    expect(await session.json()).toMatchObject({ account: { name: "home" } });
  });
});

it.each([
  [["nonsense"], 2, "unknown command"],
  [["serve", "--port", "http"], 2, "A port is a number"],
  [["serve", "--public-url", "https://example.org/tasks"], 2, "no path"],
  [["serve", "--trust-proxy", "nginx"], 2, "addresses or ranges"],
  [["backup", "restore", "absent.backup"], 1, "Cannot read absent.backup (no such file or folder)."],
  [["user", "add", "home"], 2, "--password-stdin"],
  [["user", "add", "home", "--password-stdin"], 1, "A password has 8 to 1024 characters."],
  [["token", "create", "nobody"], 1, 'no user named "nobody"'],
])("answers %j with exit status %i and no stack", async (args, status, message) => {
  const result = await tickmark([...args, "--data", scratchFolder()]);

  expect(result).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});
