import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { scratchFolder } from "../../src/testing/scratch.ts";
import { Folder } from "../support/folder.ts";
import { PROGRAM } from "../support/program.ts";

const BUILT = dirname(PROGRAM);

it("has bytecode that a plain Node.js accepts", () => {
  const bytecode = readdirSync(BUILT).find((name) => name.startsWith("bytecode-"));
  const [chunk, cache] = [join(BUILT, "program.js"), join(BUILT, bytecode, "program.js.v8")];
  const check = `new vm.Script(fs.readFileSync(process.argv[1], "utf8"), { cachedData: fs.readFileSync(process.argv[2]) })`;

  expect(
    String(execFileSync(process.execPath, ["-p", `${check}.cachedDataRejected`, chunk, cache])),
  ).toContain("false");
});

it("starts under a Node.js that it has no bytecode for", () => {
  const copy = scratchFolder();
  cpSync(BUILT, copy, { recursive: true, filter: (path) => !path.includes("bytecode-") });
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));

  expect(String(execFileSync(process.execPath, [join(copy, "main.js"), "--version"]))).toBe(`${version}\n`);
});

it.each([
  [{ TZ: "Asia/Tokyo", LC_ALL: "en_GB.UTF-8" }, "2027-04-03T09:00[Asia/Tokyo]"],
  [{ TZ: "XYZ5", LC_ALL: "en_US.UTF-8" }, "2027-03-04T09:00[Etc/GMT+5]"],
  [{ TZ: "Mars/Olympus", LC_ALL: "en_US.UTF-8" }, "2027-03-04T09:00[UTC]"],
])("reads a date in the machine's zone and order: %j", async (env, due) => {
  const { stdout } = await new Folder().run(["add", "Tea 3/4/2027 9am", "--json"], { env });

  expect(JSON.parse(stdout)).toMatchObject({ title: "Tea", due });
});
