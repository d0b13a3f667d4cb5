import { beforeEach, expect, it } from "vitest";
import { ok } from "../../../domain/result.ts";
import { invite } from "../../../server/accounts/invitations.ts";
import { issueSetupCode } from "../../../server/accounts/setup.ts";
import { findUser } from "../../../server/accounts/users.ts";
import { MemoryAccounts } from "../../../testing/fakes/memory-accounts.ts";
import { MemoryServer } from "../../../testing/fakes/memory-server.ts";
import { settled } from "../../../testing/virtual-clock.ts";
import { en } from "../../messages/en.ts";
import { MemoryStash } from "../../testing/memory-stash.ts";
import { EntranceModel } from "./entrance-model.ts";

const me = { name: "me", password: "me-password" };
let server, accounts, stash, log;

async function started(code, kind = "setup") {
  const sessions = {
    open: async ({ id }, signal) => (
      signal.addEventListener("abort", () => log.push(`closed ${id}`)),
      ok(id)
    ),
    resume: (id) => log.push(`resumed ${id}`),
    erase: async ({ id }) => log.push(`erased ${id}`),
  };
  const model = new EntranceModel({
    accounts,
    sessions,
    stash,
    text: en,
    link: code && { kind, code },
    signal: new AbortController().signal,
  });
  await model.start();
  return model;
}

async function signedIn() {
  await server.seedUser();
  const model = await started();
  await model.submit(me);
  return model;
}

beforeEach(() => {
  server = new MemoryServer();
  accounts = new MemoryAccounts(server);
  stash = new MemoryStash();
  log = [];
});

it("asks for the link on a new server, and sets it up from one", async () => {
  expect((await started()).state.value).toEqual({ kind: "needsLink" });

  const model = await started(await issueSetupCode(server));
  await model.submit({ name: "me", password: "short" });
  expect(model.state.value).toEqual({ kind: "setup", error: "A password has 8 to 1,024 characters." });
  await model.submit(me);
  expect(model.state.value.kind).toBe("inside");
});

it("offers set-up from a link although the browser remembers an earlier server's account", async () => {
  stash.set("account", { id: "earlier", name: "earlier" });

  expect((await started(await issueSetupCode(server))).state.value).toEqual({ kind: "setup" });
});

it("lets someone who signed in before in with no server", async () => {
  await signedIn();
  accounts.offline = true;

  expect((await started()).state.value).toEqual({ kind: "inside", session: "me" });
});

it("keeps the same session through signing in again", async () => {
  const model = await signedIn();
  model.signInAgain();
  await model.submit(me);

  expect(log).toEqual(["resumed me"]);
});

it("closes, and does not erase, one account's session when another signs in", async () => {
  const model = await signedIn();
  await server.seedUser("other");
  model.signInAgain();
  await model.submit({ name: "other", password: "other-password" });

  expect([model.state.value.session, log]).toEqual(["other", ["closed me"]]);
});

it("stays signed out after signing out offline, and tells the server later", async () => {
  const model = await signedIn();
  accounts.offline = true;
  await model.signOut();
  expect(log).toEqual(["closed me", "erased me"]);

  accounts.offline = false;
  expect([(await started()).state.value, accounts.signedIn]).toEqual([{ kind: "signIn" }, null]);
});

it("follows another tab's signing out", async () => {
  const model = await signedIn();
  await accounts.signOut();
  stash.setFromAnotherTab("account", undefined);
  await settled();

  expect([model.state.value, log]).toEqual([{ kind: "signIn" }, ["closed me"]]);
});

const codeFor = async (userId) => (await invite(server, await findUser(server, "me"), userId)).value.code;

it("joins by a link in a browser where someone is signed in, and keeps that person's data", async () => {
  await signedIn();
  const model = await started(await codeFor(null), "join");
  expect(model.state.value).toEqual({ kind: "join", replaces: { id: "me", name: "me" } });

  await model.submit({ name: "me", password: "long enough" });
  expect(model.state.value).toMatchObject({ kind: "join", error: "That name is taken." });
  await model.submit({ name: "guest", password: "long enough" });
  expect(model.state.value).toEqual({ kind: "inside", session: (await findUser(server, "guest")).id });
  expect(log).not.toContain("erased me");
});

it("sets a new password by a link, which is dead afterwards", async () => {
  await server.seedUser();
  await server.seedUser("other");
  const code = await codeFor("other");
  const model = await started(code, "reset");
  expect(model.state.value).toEqual({ kind: "reset", name: "other" });
  await model.submit({ name: "other", password: "a better one" });
  expect(model.state.value).toEqual({ kind: "inside", session: "other" });

  const again = await started(code, "reset");
  expect(again.state.value).toEqual({ kind: "deadLink" });
  await again.skipLink();
  expect(again.state.value).toEqual({ kind: "inside", session: "other" });
});

it("does not call a link dead because the server is out of reach", async () => {
  await server.seedUser();
  accounts.offline = true;
  const model = await started(await codeFor(null), "join");
  expect(model.state.value).toEqual({ kind: "unreachable" });

  accounts.offline = false;
  await model.start();
  expect(model.state.value).toEqual({ kind: "join" });
});
