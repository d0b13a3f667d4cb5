import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { describe, expect, it, vi } from "vitest";
import { Folder } from "../support/folder.ts";
import { PROGRAM } from "../support/program.ts";
import { serving } from "../support/serving.ts";

// Each test starts dozens of processes, which takes long on a busy machine.
vi.setConfig({ testTimeout: 120_000 });

describe("task commands, with no set-up", () => {
  it("add reads quick add, and prints the task as JSON", async () => {
    const folder = new Folder();
    const task = await folder.json(
      "add",
      "Pay rent p1 @bills",
      "--due",
      "2027-01-01 9am",
      "--repeat",
      "FREQ=MONTHLY;BYMONTHDAY=1",
      "--list",
      "Home",
    );

    expect(task).toEqual({
      id: expect.stringMatching(/^[\da-f-]{36}$/),
      listId: (await folder.json("lists")).find(({ name }) => name === "Home").id,
      sectionId: null,
      parentId: null,
      title: "Pay rent",
      notes: "",
      priority: "high",
      tags: ["bills"],
      start: null,
      due: "2027-01-01T09:00[Europe/Berlin]",
      repeat: { rule: "FREQ=MONTHLY;BYMONTHDAY=1", from: "due" },
      reminders: [],
      assigneeId: null,
      completedAt: null,
      createdAt: expect.any(String),
      updatedAt: task.createdAt,
    });
    expect(await folder.json("show", task.id.slice(-8))).toEqual(task);
    expect(await folder.json("add", "Call", "#home", "@BILLS")).toMatchObject({
      listId: task.listId,
      tags: ["bills"],
    });
    expect(await folder.json("add", "--literal", "Tea tomorrow p1")).toMatchObject({
      title: "Tea tomorrow p1",
      due: null,
    });
    expect(await folder.json("done", task.id)).toMatchObject([
      { due: "2027-02-01T09:00[Europe/Berlin]", completedAt: null },
    ]);
  });

  it("list takes a search, hides completed tasks unless asked, and never shows the trash", async () => {
    const folder = new Folder();
    await folder.text("add", "Buy milk");
    await folder.text("add", "Buy tea");
    await folder.text("done", (await folder.json("add", "Buy jam")).id);
    await folder.text("delete", (await folder.json("add", "Buy salt")).id);

    expect(await folder.titles("buy", "not", "milk")).toEqual(["Buy tea"]);
    expect(await folder.titles("--all")).toEqual(["Buy milk", "Buy tea", "Buy jam"]);
    expect(await folder.titles("is:completed")).toEqual(["Buy jam"]);
    expect(await folder.json("stats")).toMatchObject({ total: 3, completed: { count: 1, percent: 33.3 } });
  });

  it("edit changes only what is named, and undo goes back step by step", async () => {
    const folder = new Folder();
    const { id, listId } = await folder.json("add", "Paint", "--due", "2027-03-01", "--notes", "Blue");
    const edited = await folder.json(
      "edit",
      id,
      "--title",
      "Paint tomorrow",
      "--due",
      "none",
      "--list",
      "House",
    );
    expect(edited).toMatchObject({ title: "Paint tomorrow", due: null, notes: "Blue" });
    expect(edited.listId).not.toBe(listId);
    await folder.text("done", id);

    await folder.text("undo");
    expect(await folder.titles()).toEqual(["Paint tomorrow"]);
    await folder.text("undo");
    expect(await folder.json("list")).toMatchObject([{ title: "Paint", due: "2027-03-01", listId }]);
    expect(await folder.json("lists")).toMatchObject([{ name: "Inbox" }]);
    await folder.text("undo");
    expect(await folder.titles("--all")).toEqual([]);
    expect(await folder.run(["undo"])).toMatchObject({ status: 1, stderr: "There is nothing to undo.\n" });
  });

  it("changes all of the tasks that are named, or none", async () => {
    const folder = new Folder();
    const parent = await folder.json("add", "Trip", "--list", "Travel");
    const child = await folder.json("add", "Pack", "--parent", parent.id.slice(-8));

    expect(await folder.run(["done", parent.id, "ffffffff"])).toMatchObject({ status: 1, stdout: "" });
    expect(await folder.titles()).toEqual(["Trip", "Pack"]);
    await folder.text("done", parent.id);
    await folder.text("reopen", child.id);
    await folder.text("delete", parent.id);
    expect(await folder.run(["show", child.id])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("in the trash"),
    });
    await folder.text("restore", child.id, parent.id);
    expect(await folder.json("list")).toMatchObject([
      { id: parent.id },
      { parentId: parent.id, listId: parent.listId },
    ]);
  });

  it("loses nothing when many run at once, even in an empty folder", async () => {
    const folder = new Folder();
    const titles = Array.from({ length: 6 }, (_, index) => `Task ${index}`);
    await Promise.all(titles.map((title) => folder.text("add", title, "--list", "Shared")));

    expect((await folder.titles()).sort()).toEqual(titles);
    expect(await folder.json("lists")).toMatchObject([{ name: "Inbox" }, { name: "Shared", active: 6 }]);
    await Promise.all(titles.slice(3).map(() => folder.text("undo")));
    expect(await folder.titles()).toHaveLength(3);
  });

  it("keeps control characters from every output", async () => {
    const folder = new Folder();
    const hostile = "a\u001b[2J\u009b\u202eb";
    const { id } = await folder.json("add", hostile, "--notes", hostile, "--list", hostile);
    const commands = [
      ["list"],
      ["list", "--json"],
      ["show", id],
      ["lists"],
      ["stats"],
      ["import", hostile],
      [hostile],
      ["show", hostile],
    ];

    for (const { stdout, stderr } of await Promise.all(commands.map((args) => folder.run(args)))) {
      expect(stdout + stderr).toContain("[2J");
      expect(stdout + stderr).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
    }
  });

  it("ends quietly when its reader has gone", async () => {
    const folder = new Folder();
    await folder.text("add", "Tea");
    const child = spawn(process.execPath, [PROGRAM, "list", "--data", folder.data, "--database", ""]);
    child.stdout.destroy();

    expect(await Promise.all([text(child.stderr), once(child, "close")])).toEqual(["", [0, null]]);
  });
});

describe("the tasks that were made before there was an account", () => {
  const password = "long enough";

  it.each([
    ["user add", (server) => server.run(["user", "add", "home", "--password-stdin"], { input: password })],
    [
      "the set-up link",
      ({ url, link }) =>
        fetch(`${url}/api/setup`, {
          method: "POST",
          body: JSON.stringify({ name: "home", password, code: link.split("#")[1] }),
        }),
    ],
  ])("go to the account that %s makes", async (_, makeAccount) => {
    const server = await serving();
    const folder = new Folder(server.data);
    await folder.text("add", "Early");
    await server.stop();
    expect((await server.start()).link).toContain("/setup#");
    expect(await folder.json("user", "list")).toEqual([]);
    expect(await folder.run(["token", "create", ""])).toMatchObject({ status: 1 });

    await makeAccount(server);
    await folder.text("add", "Late");
    const { token } = await folder.json("token", "create", "home");
    const device = new Folder();
    await device.run(["login", server.url, "--token-stdin"], { input: token });
    expect(await device.titles()).toEqual(["Early", "Late"]);
    expect(await device.json("lists")).toHaveLength(1);
    expect(await folder.json("user", "list")).toMatchObject([{ name: "home", isAdmin: true }]);
  });
});

it.each([
  [["add"], 2, "missing required argument"],
  [["add", " "], 1, "A task needs a title."],
  [["add", "Tea", "--due", "2027-02-30"], 2, '--due: "2027-02-30" is not a date'],
  [["add", "Tea", "--repeat", "FREQ=OFTEN"], 2, "a fault: FREQ has a value"],
  [["list", "milk (tea"], 2, "never closed (at character 6"],
  [["list", "--al"], 2, "unknown option '--al'"],
  [["edit", "12345678"], 2, "Say what to change"],
  [["show", "12345678"], 1, 'There is no task "12345678"'],
  [["export", "--format", "pdf"], 2, "json, ics, csv, todotxt"],
  [["list", "--wait", "soon"], 2, "whole number of seconds"],
  [["sync"], 1, "tickmark login URL"],
  [["login", "tasks"], 2, "Give an address"],
])("answers %j with exit status %i and no stack", async (args, status, message) => {
  const result = await new Folder().run(args);

  expect(result).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

it("has examples in the help of every command", async () => {
  const folder = new Folder();
  const names = Array.from(
    (await folder.text("--help")).matchAll(/^ {2}(?!help|tickmark)([a-z]+) /gm),
    ([, name]) => name,
  );

  expect(names).toHaveLength(21);
  for (const name of names)
    expect(await folder.text(name, "--help")).toMatch(new RegExp(`Examples?:\n.*tickmark ${name}`));
});
