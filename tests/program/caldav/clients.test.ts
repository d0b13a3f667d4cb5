import { execFile } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { createDAVClient } from "tsdav";
import { beforeEach, expect, it } from "vitest";
import { findPythonWith } from "../../../scripts/programs.js";
import { vtodo } from "../../../src/testing/dav-client.ts";
import { scratchFolder } from "../../../src/testing/scratch.ts";
import { serving } from "../../support/serving.ts";

const PATIENCE = 180_000;
let server, token, folder;

beforeEach(async () => {
  [server, folder] = [await serving(), scratchFolder()];
  await server.run(["user", "add", "ada", "--password-stdin"], { input: "long enough" });
  token = (await server.run(["token", "create", "ada"])).stdout.trim();
}, PATIENCE);

/** The clients get a home of their own, and no proxy. */
async function run(program, args, input = "") {
  const running = promisify(execFile)(program, args, {
    env: { PATH: process.env.PATH, HOME: folder, LANG: "C.UTF-8" },
  });
  running.child.stdin.on("error", () => undefined).end(input);
  return running;
}

async function api(method, path, body) {
  const response = await fetch(`${server.url}/api/v1${path}`, {
    method,
    headers: { authorization: `Bearer ${token}` },
    body: body && JSON.stringify(body),
  });
  return response.status === 204 ? undefined : response.json();
}

const tasks = async () => (await api("GET", "/tasks?state=all")).items;
const states = async () =>
  Object.fromEntries((await tasks()).map(({ title, completedAt }) => [title, completedAt ? "done" : "open"]));

it(
  "vdirsyncer and todoman make a list, and sync it both ways until nothing is left to do",
  { timeout: PATIENCE },
  async () => {
    const [lists, errands] = [join(folder, "lists"), join(folder, "lists", "errands")];
    mkdirSync(errands, { recursive: true });
    writeFileSync(
      join(folder, "sync.conf"),
      `[general]\nstatus_path = "${folder}/status"
[pair tasks]\na = "here"\nb = "there"\ncollections = ["from a", "from b"]
[storage here]\ntype = "filesystem"\npath = "${lists}"\nfileext = ".ics"
[storage there]\ntype = "caldav"\nurl = "${server.url}"\nusername = "ada"\npassword = "${token}"\n`,
    );
    writeFileSync(
      join(folder, "todo.py"),
      `path = "${lists}/*"\ndefault_list = "errands"\ndefault_due = 0\n`,
    );
    const vdirsyncer = (command, input) =>
      run("vdirsyncer", ["-c", join(folder, "sync.conf"), command], input);
    const todo = (...args) => run("todoman", ["-c", join(folder, "todo.py"), ...args]);
    const local = async () => JSON.parse((await todo("--porcelain", "list", "--status", "ANY")).stdout);

    await vdirsyncer("discover", "y\ny\n");
    const listId = (await api("GET", "/lists")).items.find(({ name }) => name === "errands").id;
    for (const title of ["Edit me", "Finish me", "Delete me"]) await api("POST", "/tasks", { title, listId });
    await todo("new", "--priority", "high", "Buy stamps");
    await vdirsyncer("sync");
    expect(await tasks()).toContainEqual(
      expect.objectContaining({ title: "Buy stamps", priority: "high", listId }),
    );

    const ids = Object.fromEntries((await local()).map(({ summary, id }) => [summary, String(id)]));
    await todo("done", ids["Finish me"]);
    await todo("delete", "--yes", ids["Delete me"]);
    await todo("edit", "--location", "Post office", ids["Edit me"]);
    const idOf = async (wanted) => (await tasks()).find(({ title }) => title === wanted).id;
    await api("DELETE", `/tasks/${await idOf("Buy stamps")}`);
    await vdirsyncer("sync");
    expect(await states()).toEqual({ "Edit me": "open", "Finish me": "done" });

    await api("PATCH", `/tasks/${await idOf("Edit me")}`, { title: "Edited" });
    await api("POST", `/tasks/${await idOf("Edited")}/complete`);
    await vdirsyncer("sync");
    expect((await local()).sort((a, b) => a.summary.localeCompare(b.summary))).toMatchObject([
      { summary: "Edited", completed: true, location: "Post office" },
      { summary: "Finish me", completed: true },
    ]);

    const everything = async () => [
      await tasks(),
      readdirSync(errands).map((name) => readFileSync(join(errands, name), "utf8")),
    ];
    const before = await everything();
    const { stdout, stderr } = await vdirsyncer("sync");
    expect(stdout + stderr).not.toMatch(/Copying|Deleting/);
    expect(await everything()).toEqual(before);
  },
);

it("python-caldav creates, searches and completes", { timeout: PATIENCE }, async () => {
  const script = fileURLToPath(new URL("python-client.py", import.meta.url));
  const { stdout } = await run(findPythonWith("caldav"), [script, server.url, "ada", token]);

  expect(JSON.parse(stdout)).toEqual({ before: ["Mow the lawn", "Rake leaves"], after: ["Rake leaves"] });
  expect(await states()).toEqual({ "Mow the lawn": "done", "Rake leaves": "open" });
});

it("tsdav finds the Inbox from the bare address, and adds to it", async () => {
  const credentials = { username: "ada", password: token };
  const client = await createDAVClient({
    serverUrl: server.url,
    credentials,
    authMethod: "Basic",
    defaultAccountType: "caldav",
  });
  const [calendar] = await client.fetchCalendars();
  await client.createCalendarObject({
    calendar,
    filename: "a.ics",
    iCalString: vtodo("a", "SUMMARY:Water plants"),
  });

  expect(calendar).toMatchObject({ displayName: "Inbox", components: ["VTODO"] });
  expect(await states()).toEqual({ "Water plants": "open" });
});
