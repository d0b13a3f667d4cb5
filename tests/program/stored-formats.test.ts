import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it, onTestFinished } from "vitest";
import { openLocalStore } from "../../src/cli/device/sqlite-local-store.ts";
import { Replica } from "../../src/client/replica/replica.ts";
import { compareText } from "../../src/domain/values.ts";
import { authenticate } from "../../src/server/accounts/credentials.ts";
import { openEnvironment } from "../../src/server/server.ts";
import { scratchFolder } from "../../src/testing/scratch.ts";
import { VirtualClock } from "../../src/testing/virtual-clock.ts";
import { Folder } from "../support/folder.ts";
import { ServerProcess } from "../support/program.ts";

// The files in tests/fixtures/format-1 were written by version 0.1.0, and every later version must open them.
// NEVER REGENERATE OR EDIT THEM. If a test here fails, a migration is missing. A new format gets a folder of its own.
// Their passwords, tokens and keys were made for them, and open nothing else.

const FIXTURES = fileURLToPath(new URL("../fixtures/format-1", import.meta.url));
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
/** What the files hold. A later version may read more fields than these, but none of these differently. */
const CONTENT = readJson(join(FIXTURES, "content.json"));
const PASSWORD = "long enough";

function copyOf(name) {
  const folder = new Folder();
  cpSync(join(FIXTURES, name), folder.data, { recursive: true });
  return folder;
}

async function environmentOn({ data }) {
  const env = await openEnvironment({ dataFolder: data });
  onTestFinished(() => env.close());
  return env;
}

const byId = (a, b) => compareText(a.id, b.id);

async function each(items, read) {
  const results = [];
  for (const item of items) results.push(await read(item));
  return results;
}

function serverContent({ store }) {
  return store.read(
    async ({ users, credentials, invitations, attempts, spaces, devices, receipts, webPush }) => ({
      people: await each(await users.all(), async (user) => ({
        user,
        credentials: (await credentials.ofUser(user.id)).sort(byId),
        subscriptions: await webPush.subscriptionsOf([user.id]),
        receipt: (await receipts.get(user.id, "once")) ?? null,
        spaces: await each((await spaces.visibleTo(user.id)).sort(byId), async (space) => ({
          space,
          stamp: await spaces.stampAt(space.id, space.version),
          entries: (await spaces.entriesAfter(space.id, 0, 1000)).map(({ id, version, row }) => ({
            id,
            version,
            row: row ?? null,
          })),
        })),
      })),
      invitations: (await invitations.all()).sort(byId),
      attempts: await each(CONTENT.server.attempts, ({ key }) => attempts.get(key)),
      devices: await each(CONTENT.server.devices, async ({ key }) => ({
        key,
        last: await devices.last(key),
        refusals: await devices.refusalsAfter(key, 0),
      })),
      secrets: await each(CONTENT.server.secrets, async ({ name }) => ({
        name,
        value: await webPush.secret(name, ""),
      })),
      watched: await webPush.watchedAt(Date.parse("2099-02-27T08:00Z")),
    }),
  );
}

async function restored() {
  const folder = new Folder();
  await folder.text("backup", "restore", join(copyOf(".").data, "server.backup"));
  return folder;
}

describe.each([
  ["database", () => copyOf("server")],
  ["backup", restored],
])("a server's %s", (_, open) => {
  it("has all that was in it, and lets its people in", async () => {
    const env = await environmentOn(await open());
    const content = await serverContent(env);
    const { token } = readJson(join(FIXTURES, "device/device/login.json"));

    expect(content).toMatchObject(CONTENT.server);
    expect(await env.passwords.matches(PASSWORD, content.people[1].user.passwordHash)).toBe(true);
    expect(await authenticate(env, "token", token)).toMatchObject({ user: { name: "owner" } });
  });
});

it("takes back a command of that version", async () => {
  const folder = copyOf("server");
  await folder.text("undo");

  expect(await folder.titles("ferns")).toEqual(["Water the ferns"]);
});

describe("a device's folder", () => {
  it("has all that was in it", async () => {
    const store = openLocalStore(join(copyOf("device").data, "device/replica.sqlite"));
    onTestFinished(() => store.close());
    const userId = CONTENT.server.people[0].user.id;
    const replica = new Replica({
      userId,
      store,
      clock: new VirtualClock(),
      newId: () => "new",
      onWrite() {},
    });
    await replica.reconcile();
    const held = replica.observe({ run: (rows) => rows }).peek();
    const rows = [...held.all("settings"), ...held.all("list")].flatMap(({ id }) => [...held.inSpace(id)]);
    const content = { head: replica.state.peek().head, rows: rows.sort(byId) };

    expect(content).toMatchObject(CONTENT.device);
  });

  it("sends its unsent edit, and shows its refused one", async () => {
    const [host, device] = [copyOf("server"), copyOf("device")];
    const { credentialId } = CONTENT.server.people[0].subscriptions[0];
    await (await environmentOn(host)).store.write(({ webPush }) => webPush.unsubscribe(credentialId));
    const server = new ServerProcess(host.data);
    onTestFinished(() => server.stop("SIGKILL"));
    await server.start();
    const login = join(device.data, "device/login.json");
    writeFileSync(login, JSON.stringify({ ...readJson(login), url: server.url }));

    expect(JSON.parse((await device.run(["sync", "--json"])).stdout)).toMatchObject({
      synced: true,
      sent: 1,
      refused: [{ subject: "Check the amount", reason: "cycle" }],
    });
    expect(await host.json("list", "sent yet")).toMatchObject([
      { title: "Not sent yet", notes: "Typed offline" },
    ]);
  });
});

it("imports an export whole", async () => {
  const [folder, file] = [new Folder(), join(scratchFolder(), "export.json")];
  cpSync(join(FIXTURES, "export.json"), file);
  await folder.text("import", file);

  // All becomes the importer's: another's comment begins with their name, and another's task is unassigned.
  const original = readJson(file);
  for (const task of original.tasks) {
    if (task.assigneeId !== original.userId) task.assigneeId = null;
    task.comments = task.comments.map(({ author, text, createdAt }) => ({
      text: author ? `${author}: ${text}` : text,
      createdAt,
    }));
  }
  expect(withIdsNumbered(JSON.parse(await folder.text("export")))).toMatchObject(withIdsNumbered(original));
});

/** An import gives new ids, and a later version writes its own number. */
function withIdsNumbered({ version, ...exported }) {
  const ids = [];
  const number = (id) => `#${ids.includes(id) ? ids.indexOf(id) : ids.push(id) - 1}`;
  return JSON.parse(
    JSON.stringify(exported).replace(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|dav-[\w-]+/g, number),
  );
}
