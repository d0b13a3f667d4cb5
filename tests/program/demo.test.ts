import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { createInterface } from "node:readline";
import { expect, it, onTestFinished } from "vitest";
import { scratchFolder } from "../../src/testing/scratch.ts";
import { PROGRAM, tickmark } from "../support/program.ts";
import { serving } from "../support/serving.ts";

async function startDemo(...args) {
  const folder = scratchFolder();
  const env = { ...process.env, TMPDIR: folder, TICKMARK_DATA: folder, TICKMARK_DATABASE_URL: "unused" };
  const child = spawn(process.execPath, [PROGRAM, "demo", "--json", ...args], { env });
  const closed = once(child, "close");
  onTestFinished(() => (child.kill("SIGKILL"), closed));
  const [line] = await once(createInterface(child.stdout), "line");
  return { ...JSON.parse(line), folder, child, closed };
}

it("signs in by its link, to an account that is dated around today, and leaves nothing behind", async () => {
  const { url, signInUrl, password, folder, child, closed } = await startDemo("--port", "0");
  const entrance = await fetch(signInUrl, { redirect: "manual" });
  const headers = { cookie: entrance.headers.getSetCookie()[0].split(";")[0] };
  const get = async (path) => (await fetch(`${url}/api/${path}`, { headers })).json();
  const count = async (query) => (await get(`v1/tasks?limit=1000&${query}`)).items.length;

  expect(entrance.headers.get("location")).toBe("/today#demo");
  expect(await get("session")).toMatchObject({ account: { name: "demo" } });
  expect((await get("v1/lists")).items).toHaveLength(7);
  expect(await count("state=active")).toBeGreaterThan(65);
  expect(await count("q=due<today")).toBe(1);
  expect(await count("q=due:today")).toBe(5);
  expect(await count("q=assignee:me")).toBe(4);
  expect((await get("v1/statistics")).streaks.current).toBeGreaterThan(12);

  const body = JSON.stringify({ name: "flatmate", password });
  expect((await fetch(`${url}/api/session`, { method: "POST", body })).status).toBe(200);
  expect((await fetch(`${signInUrl}x`, { redirect: "manual" })).status).toBe(404);

  expect(readdirSync(folder)).toEqual([expect.stringMatching(/^tickmark-demo-/)]);
  child.kill("SIGINT");
  expect(await closed).toEqual([0, null]);
  expect(readdirSync(folder)).toEqual([]);
});

it("takes a free port when the usual one is taken", async () => {
  const [first, second] = await Promise.all([startDemo(), startDemo()]);

  expect(second.url).not.toBe(first.url);
});

it("says that a port which was asked for is taken, and leaves nothing behind", async () => {
  const [{ port }, folder] = [await serving(), scratchFolder()];
  const result = await tickmark(["demo", "--port", String(port)], { env: { TMPDIR: folder } });

  expect(result).toEqual({ status: 1, stdout: "", stderr: expect.stringContaining("already in use") });
  expect(readdirSync(folder)).toEqual([]);
});
