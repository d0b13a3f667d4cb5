import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, it } from "vitest";
import { codeBlocks } from "../support/docs.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const PATIENCE = 180_000;
let project, program, server, env, packed;

const run = async (command, args, options = {}) =>
  (await promisify(execFile)(command, args, { cwd: project, env, ...options })).stdout;

function link(name) {
  const path = join(project, "node_modules", name);
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(join(ROOT, "node_modules", name), path, "junction");
}

// A real install compiles SQLite. Linking the declared dependencies is quick, and finds an undeclared one as surely.
beforeAll(async () => {
  project = mkdtempSync(join(tmpdir(), "tickmark-consumer-"));
  const home = join(project, "node_modules", "tickmark");
  mkdirSync(home, { recursive: true });
  writeFileSync(join(project, "package.json"), JSON.stringify({ type: "module" }));
  [packed] = JSON.parse(
    await run("npm", ["pack", "--json", "--ignore-scripts", "--pack-destination", project], { cwd: ROOT }),
  );
  await run("tar", ["-xzf", packed.filename, "-C", home, "--strip-components=1"]);
  const { bin, dependencies } = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
  Object.keys(dependencies).forEach(link);

  program = join(home, bin.tickmark);
  env = {
    ...process.env,
    TICKMARK_DATA: join(project, "data"),
    TICKMARK_DATABASE_URL: undefined,
    FORCE_COLOR: undefined,
  };
  const tickmark = (args, input) =>
    execFileSync(process.execPath, [program, ...args], { env, input, stdio: "pipe" });
  tickmark(["user", "add", "me", "--password-stdin"], "long enough");
  env.TICKMARK_TOKEN = String(tickmark(["token", "create", "me"])).trim();
  server = spawn(process.execPath, [program, "serve", "--port", "0"], {
    cwd: project,
    env,
    stdio: ["ignore", "pipe", "ignore"],
  });
  env.TICKMARK_URL = /http:\/\/[\d.:]+/.exec(await once(server.stdout, "data"))[0];
}, PATIENCE);

afterAll(async () => {
  if (server?.kill()) await once(server, "close");
  rmSync(project, { recursive: true, force: true });
});

it("holds what is built, and no source", () => {
  const strays = packed.files
    .map(({ path }) => path)
    .filter((path) => !/^dist\/(web|cli|library)\//.test(path));

  expect(strays.sort()).toEqual(["LICENSE", "README.md", "package.json"]);
});

it("serves the web app", async () => {
  const page = await (await fetch(`${env.TICKMARK_URL}/today`)).text();
  const script = await fetch(env.TICKMARK_URL + /<script[^>]+src="(\/assets\/[^"]+)"/.exec(page)[1]);

  expect([script.status, script.headers.get("content-type")]).toEqual([
    200,
    expect.stringContaining("javascript"),
  ]);
});

it("adds and lists a task straight after installation", async () => {
  const tickmark = (...args) => run(process.execPath, [program, ...args, "--data", join(project, "new")]);
  await tickmark("add", "Buy milk tomorrow");

  expect(await tickmark("list")).toMatch(/Buy milk +\d{4}-\d\d-\d\d/);
});

it("runs the API page's example", async () => {
  const output = await run("sh", ["-ec", codeBlocks("docs/api.md", "sh").join("\n")]);

  expect(JSON.parse(output.slice(output.indexOf('{"items"'))).items).toMatchObject([
    { title: "Pay rent", due: "2099-02-01" },
  ]);
});

it("runs the library page's examples, with no native addon, and lets them exit", async () => {
  const outputs = [];
  for (const example of codeBlocks("docs/library.md", "js"))
    outputs.push(await run(process.execPath, ["--no-addons", "--input-type=module", "--eval", example]));

  expect(outputs).toHaveLength(2);
  expect(outputs).toEqual(codeBlocks("docs/library.md", "text"));
});

it("has types that pass those examples and catch a mistake", { timeout: PATIENCE }, async () => {
  const mistake = `import type { Client } from "tickmark";
    // @ts-expect-error
    export const add = (client: Client) => client.add({ title: "A", priority: "urgent" });`;
  [...codeBlocks("docs/library.md", "js"), mistake].forEach((text, index) =>
    writeFileSync(join(project, `${index}.ts`), text),
  );
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "nodenext",
    lib: ["ES2022"],
    types: ["node"],
  };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  link("@types/node");

  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  expect(await run(process.execPath, [tsc]).catch((error) => error.stdout || error)).toBe("");
});
