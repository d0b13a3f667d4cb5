import { expect, it, vi } from "vitest";
import { Folder } from "../support/folder.ts";

// Each test starts dozens of processes, which takes long on a busy machine.
vi.setConfig({ testTimeout: 120_000 });

const CHORES = "Title,List,Due\nSweep,House,2027-01-05\nDust,House,\n";

it("imports several files as one step, which share lists and add nothing twice", async () => {
  const folder = new Folder();
  const files = [folder.file("a.csv", CHORES), folder.file("b.csv", "Title,List\nMop,House\n")];

  expect(await folder.json("import", ...files, "--dry-run")).toMatchObject({
    dryRun: true,
    tasks: 3,
    newLists: 1,
  });
  expect(await folder.titles()).toEqual([]);
  expect(await folder.text("import", ...files)).toContain(
    "a.csv (CSV): added 2 tasks (1 with a date), 1 list.",
  );
  expect(await folder.json("import", ...files)).toMatchObject({ tasks: 0, alreadyThere: 3 });
  expect(await folder.titles("list:House")).toEqual(["Sweep", "Dust", "Mop"]);
  await folder.text("undo");
  expect(await folder.titles("--all")).toEqual([]);
});

it("keeps short ids working when an import is undone and made again", async () => {
  const folder = new Folder();
  const file = folder.file("a.csv", CHORES);
  await folder.text("import", file);
  await folder.text("undo");
  await folder.text("import", file);
  const [, id] = /^(\w+) +Dust/m.exec(await folder.text("list"));

  await folder.text("delete", id);
  await folder.text("restore", id);
  expect(await folder.titles()).toEqual(["Sweep", "Dust"]);
});

it("imports nothing if one file cannot be read, and offers the choice of date order", async () => {
  const folder = new Folder();
  const files = [folder.file("a.csv", CHORES), folder.file("b.csv", "Title,Due\nMop,03/04/2027\n")];

  expect(await folder.run(["import", ...files])).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/b\.csv: Line 2: .*--date-order/),
  });
  expect(await folder.titles()).toEqual([]);
  await folder.text("import", ...files, "--date-order", "dmy", "--list", "Later");
  expect(await folder.json("list", "list:Later")).toMatchObject([{ title: "Mop", due: "2027-04-03" }]);
});

it.each(["json", "ics", "csv", "todotxt"])("reads its own %s export from standard input", async (format) => {
  const [from, to] = [new Folder(), new Folder()];
  await from.text("add", "Café 超市 p1", "--due", "2027-01-05");

  await to.run(["import", "-", "--format", format], { input: await from.text("export", "--format", format) });
  expect(await to.json("list")).toMatchObject([{ title: "Café 超市", priority: "high", due: "2027-01-05" }]);
});
