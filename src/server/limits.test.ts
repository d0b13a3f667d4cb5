import { once } from "node:events";
import { request } from "node:http";
import { json } from "node:stream/consumers";
import { beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { SYNC_PATHS } from "../protocol/sync.ts";
import { aTask, INBOX, LONG_AGO, ME } from "../testing/builders.ts";
import { MemoryServer } from "../testing/fakes/memory-server.ts";
import { serveForTest } from "../testing/scratch.ts";
import { en } from "../web/messages/en.ts";
import { issueCredential } from "./accounts/credentials.ts";

const MIB = 2 ** 20;
let server, url, headers, sequence;

beforeEach(async () => {
  server = new MemoryServer();
  await server.seedUser();
  await server.seed(aTask());
  url = await serveForTest(server);
  headers = { authorization: `Bearer ${await issueCredential(server, ME, "token", "")}` };
  sequence = 0;
});

const post = (path, body) => fetch(url + path, { method: "POST", headers, body: JSON.stringify(body) });

/** Pushes a mutation, and gives what the app would say of its refusal, if there was one. */
async function refusalOf(name, args) {
  const device = { userId: ME, deviceId: "device", settled: sequence++ };
  const mutations = [{ sequence, mutation: { name, args, at: LONG_AGO } }];
  expect(await (await post(SYNC_PATHS.push, { ...device, mutations })).json()).toEqual({
    lastSequence: sequence,
  });
  const [refusal] = (await (await post(SYNC_PATHS.pull, { ...device, cursors: {} })).json()).refusals;
  return refusal && (en.refusals[refusal.reason] ?? refusal.reason);
}

const text = (length) => "😀".repeat(length);
const tags = (length) => Array.from({ length }, (_, index) => `tag${index}`);

it.each([
  [
    "A title can have at most 2,000 characters.",
    2000,
    "editTask",
    (n) => ({ id: "task", set: { title: text(n) } }),
  ],
  [
    "Notes can have at most 100,000 characters.",
    100_000,
    "editTask",
    (n) => ({ id: "task", set: { notes: text(n) } }),
  ],
  [
    "A comment can have at most 100,000 characters.",
    100_000,
    "addComment",
    (n) => ({ id: `comment-${n}`, taskId: "task", text: text(n) }),
  ],
  ["A task can have at most 100 tags.", 100, "tagTasks", (n) => ({ ids: ["task"], add: tags(n) })],
])("%s", async (message, limit, name, argsOf) => {
  expect(await refusalOf(name, argsOf(limit))).toBeUndefined();
  const { spaces } = server.store.data;

  expect(await refusalOf(name, argsOf(limit + 1))).toBe(message);
  expect(server.store.data.spaces).toEqual(spaces);
});

it("Subtasks can go at most 10 levels deep.", async () => {
  const addAt = (level) =>
    refusalOf("addTask", {
      id: `level-${level}`,
      title: "Step",
      listId: INBOX,
      parentId: level === 1 ? "task" : `level-${level - 1}`,
    });
  for (let level = 1; level <= 10; level++) expect(await addAt(level)).toBeUndefined();

  expect(await addAt(11)).toBe("Subtasks can go at most 10 levels deep.");
});

it("saves a query of 2,000 characters, and none that is longer or too deep", async () => {
  const save = (id, length) => refusalOf("addFilter", { id, name: "Long", query: text(length) });

  expect(await save("longest", 2000)).toBeUndefined();
  const message = "A search can have at most 2,000 characters, and 20 levels of brackets.";
  expect(await save("too-long", 2001)).toBe(message);
  expect(
    await refusalOf("addFilter", { id: "deep", name: "Deep", query: `${"(".repeat(21)}a${")".repeat(21)}` }),
  ).toBe(message);
  expect(await server.row("too-long")).toBeUndefined();
});

describe("A request's body can be at most 8 MiB.", () => {
  it("and one of just that size is read", async () => {
    const body = JSON.stringify({ userId: ME, deviceId: "device", settled: 0, cursors: {} }).padEnd(8 * MIB);

    expect((await fetch(url + SYNC_PATHS.pull, { method: "POST", headers, body })).status).toBe(200);
  });

  // The body is never finished, so an answer shows that the server did not wait for all of it.
  it.each([
    ["with Content-Length", { "content-length": 8 * MIB + 1 }, 1],
    ["without Content-Length", {}, 8 * MIB + 1],
  ])("%s, a longer one is refused before its end", async (_, length, sent) => {
    const upload = request(url + SYNC_PATHS.push, { method: "POST", headers: { ...headers, ...length } });
    onTestFinished(() => void upload.on("error", () => undefined).destroy());
    upload.write(Buffer.alloc(sent, " "));
    const [response] = await once(upload, "response");

    expect(await json(response)).toMatchObject({
      status: 413,
      detail: "A request's body can be at most 8 MiB.",
    });
  });
});

it.each([
  ["name", 5, () => ME],
  ["address", 20, (count) => `name ${count}`],
])("Failed sign-ins are slowed for each %s", async (_, free, nameAt) => {
  const guess = (count) => post("/api/session", { name: nameAt(count), password: "a guess" });
  for (let count = 0; count < free; count++) expect((await guess(count)).status).toBe(401);
  const response = await guess(free);

  expect(response.headers.get("retry-after")).toBe("2");
  expect(await response.json()).toMatchObject({
    status: 429,
    detail: "Too many failed sign-ins. Wait before you try again.",
  });
});
