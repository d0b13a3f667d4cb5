import Sqlite from "better-sqlite3";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { Folder } from "../support/folder.ts";
import { serving } from "../support/serving.ts";

// Each test starts dozens of processes, which takes long on a busy machine.
vi.setConfig({ testTimeout: 120_000 });

const PASSWORD = "long enough";

/** A server with one account, its own folder, and a folder that can log in to it. */
async function household() {
  const server = await serving();
  const [host, device] = [new Folder(server.data), new Folder()];
  await host.run(["user", "add", "home", "--password-stdin"], { input: PASSWORD });
  const logIn = (input = PASSWORD, name = "home") =>
    device.run(["login", server.url, "--name", name, "--password-stdin"], { input });
  return { server, host, device, logIn };
}

function credentialsOf({ data }) {
  const database = new Sqlite(join(data, "tickmark.sqlite"));
  onTestFinished(() => database.close());
  return database.prepare("select kind from credentials").pluck().all();
}

it("logs in with a password, keeps only a private token, and revokes it on logging out", async () => {
  const { host, device, logIn } = await household();
  expect(await logIn("not the one")).toMatchObject({
    status: 1,
    stderr: "That name and password don't match.\n",
  });

  expect(await logIn()).toMatchObject({ status: 0, stderr: "" });
  const file = join(device.data, "device", "login.json");
  expect(credentialsOf(host)).toEqual(["token"]);
  expect(statSync(file).mode & 0o077).toBe(0);
  expect(readFileSync(file, "utf8")).not.toContain(PASSWORD);
  await device.text("logout");
  expect(credentialsOf(host)).toEqual([]);
});

it("sends and fetches with each command, an import and its undo too", async () => {
  const { host, device, logIn } = await household();
  await logIn();
  const { id } = await host.json("add", "From the server");
  await device.text("edit", id.slice(-8), "--notes", "Seen");
  await device.text("import", device.file("a.csv", "Title,List\nSweep,House\n"));

  expect(await host.json("list")).toMatchObject([{ notes: "Seen" }, { title: "Sweep" }]);
  await device.text("undo");
  await device.text("undo");
  expect(await host.json("list")).toMatchObject([{ notes: "" }]);
});

it("works offline, says that edits wait, and will not log out over them", async () => {
  const { server, host, device, logIn } = await household();
  await logIn();
  await server.stop();

  expect(await device.run(["add", "Offline"])).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/waiting.*1 edit/),
  });
  expect(await device.run(["list"])).toMatchObject({ status: 0, stdout: expect.stringContaining("Offline") });
  expect(await device.run(["sync"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("cannot be reached"),
  });
  expect(await device.run(["logout"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--force"),
  });
  await server.start();
  expect(await device.json("sync")).toEqual({ synced: true, sent: 1, unsent: 0, refused: [] });
  expect(await host.titles()).toEqual(["Offline"]);
});

it("gives up on a server that does not answer, and keeps the edit", async () => {
  const { server, host, device, logIn } = await household();
  await logIn();

  server.signal("SIGSTOP");
  expect(await device.run(["add", "Unheard", "--wait", "0"])).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/is slow.*1 edit/),
  });
  server.signal("SIGCONT");
  await device.text("sync");
  expect(await host.titles()).toEqual(["Unheard"]);
});

it("shows a refused edit with its text, once", async () => {
  const { server, host, device, logIn } = await household();
  const { id } = await host.json("add", "Parent");
  const levels = [id];
  while (levels.length < 10) levels.push((await host.json("add", "Level", "--parent", levels.at(-1))).id);
  const loose = await host.json("add", "Loose");
  await logIn();
  await server.stop();
  await device.run(["add", "Too deep", "--notes", "Worth keeping", "--parent", loose.id]);
  await host.text("edit", loose.id, "--parent", levels.at(-1));
  await server.start();

  expect(await device.run(["sync"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/"Too deep": Subtasks[^]*Worth keeping/),
  });
  expect(await device.text("sync")).toBe("Synced.\n");
});

it.each(["online", "offline"])("loses nothing when many commands run at once, %s", async (state) => {
  const { server, host, device, logIn } = await household();
  await logIn();
  if (state === "offline") await server.stop();
  const titles = Array.from({ length: 6 }, (_, index) => `Task ${index}`);
  const results = await Promise.all(titles.map((title) => device.run(["add", title, "--list", "New"])));
  if (state === "offline") await server.start();

  expect(results.map(({ status }) => status)).toEqual(titles.map(() => 0));
  await device.text("sync");
  expect((await host.titles()).sort()).toEqual(titles);
  expect(await device.json("list")).toEqual(await host.json("list"));
  expect(await host.json("lists")).toMatchObject([{ name: "Inbox" }, { name: "New", active: 6 }]);
});

it("asks the server before it makes a list", async () => {
  const { host, device, logIn } = await household();
  await logIn();
  const { listId } = await host.json("add", "Sweep", "--list", "House");

  expect(await device.json("add", "Dust", "--list", "House")).toMatchObject({ listId });
});

it("says that logging in hides the folder's own tasks, and shows them again after logging out", async () => {
  const { server, device, logIn } = await household();
  await device.text("add", "Own");

  expect(await logIn()).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("own database has 1 task"),
  });
  expect(await device.titles()).toEqual([]);
  await server.stop();
  await device.run(["add", "Dropped"]);
  expect(await device.run(["logout", "--force"])).toMatchObject({ status: 0 });
  expect(await device.titles()).toEqual(["Own"]);
});

it("refuses a wrong token, and a second account", async () => {
  const { server, host, device, logIn } = await household();
  await host.run(["user", "add", "guest", "--password-stdin"], { input: PASSWORD });

  expect(await device.run(["login", server.url, "--token-stdin"], { input: "tm_wrong" })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("does not accept this token"),
  });
  await logIn();
  expect(await logIn(PASSWORD, "guest")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("logout"),
  });
  expect(credentialsOf(host)).toEqual(["token"]);
});
