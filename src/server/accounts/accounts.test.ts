import { beforeEach, describe, expect, it } from "vitest";
import { DAY, SECOND } from "../../domain/clock.ts";
import { aList, aTask, ME } from "../../testing/builders.ts";
import { MemoryServer } from "../../testing/fakes/memory-server.ts";
import { authenticate, issueCredential } from "./credentials.ts";
import { scryptHasher } from "./passwords.ts";
import { issueSetupCode, setUp } from "./setup.ts";
import { checkPassword } from "./sign-in.ts";
import { addUser, findUser, removeUser, setPassword } from "./users.ts";

const password = "long enough";
let server;

beforeEach(() => {
  server = new MemoryServer();
});

describe("setting up", () => {
  it("works once, even when two try at the same moment", async () => {
    const code = await issueSetupCode(server);
    const results = await Promise.all(["one", "two"].map((name) => setUp(server, { name, password, code })));

    expect(results).toMatchObject([{ value: { name: "one", isAdmin: true } }, { error: "alreadySetUp" }]);
    expect(await issueSetupCode(server)).toBeUndefined();
  });

  it("keeps the code good after a password that is too short", async () => {
    const code = await issueSetupCode(server);

    expect((await setUp(server, { name: "me", password: "short", code })).error).toBe("invalidPassword");
    expect((await setUp(server, { name: "me", password, code })).ok).toBe(true);
  });

  it("refuses a code that is over a week old", async () => {
    const code = await issueSetupCode(server);
    await server.clock.advance(7 * DAY);

    expect((await setUp(server, { name: "me", password, code })).error).toBe("wrongCode");
  });
});

describe("users", () => {
  it.each([
    [" ME ", "nameTaken"],
    [" ", "invalidName"],
    ["a:b", "invalidName"],
    ["a\u001b[2J", "invalidName"],
    ["x".repeat(65), "invalidName"],
    ["小明", undefined],
  ])("answer the name %j with %s", async (name, error) => {
    await server.seedUser();

    expect((await addUser(server, { name, password })).error).toBe(error);
  });

  it("are signed out of browsers by a new password, and keep their tokens", async () => {
    await server.seedUser();
    const [session, token] = [
      await issueCredential(server, ME, "session", ""),
      await issueCredential(server, ME, "token", ""),
    ];
    await setPassword(server, await findUser(server, ME), password);

    expect(await authenticate(server, "session", session)).toBeUndefined();
    expect(await authenticate(server, "token", token)).toBeDefined();
  });

  it("take their tasks along when removed, and leave an administrator behind", async () => {
    await server.seedUser();
    await server.seedUser("other");
    await server.seed(aTask());
    await removeUser(server, await findUser(server, ME));

    expect(await server.row("task")).toBeUndefined();
    expect((await findUser(server, "other")).isAdmin).toBe(true);
  });

  it.each([
    [
      { me: "owner", a: "viewer", b: "editor" },
      { a: "viewer", b: "owner" },
    ],
    [{ me: "owner", a: "viewer" }, { a: "owner" }],
    [
      { a: "owner", me: "editor", b: "editor" },
      { a: "owner", b: "editor" },
    ],
  ])("when removed from %j, leave the list to %j, who are told", async (members, expected) => {
    for (const id of [ME, "a", "b"]) await server.seedUser(id);
    await server.seed(aList({ members }), aTask({ listId: "list" }));
    let told = 0;
    server.news.listen("a", () => told++);
    await removeUser(server, await findUser(server, ME));

    expect((await server.row("list")).members).toEqual(expected);
    expect(await server.row("task")).toBeDefined();
    expect(told).toBe(1);
  });

  it("are not brought back by a new password that was on its way", async () => {
    await server.seedUser();
    const user = await findUser(server, ME);
    await removeUser(server, user);

    expect((await setPassword(server, user, password)).error).toBe("noSuchUser");
    expect(await findUser(server, ME)).toBeUndefined();
  });
});

describe("signing in", () => {
  const tryAs = async (name, typed, address = "here") =>
    (await checkPassword(server, { name, password: typed }, address)).error;

  it("slows down for a name, from any address, and recovers", async () => {
    await server.seedUser();
    const guesses = await Promise.all([1, 2, 3, 4, 5, 6].map((n) => tryAs(ME, "guess", `address ${n}`)));
    expect(guesses.at(-1)).toEqual({ code: "tooManyAttempts", wait: 2 * SECOND });

    await server.clock.advance(2 * SECOND);
    await tryAs(ME, "guess");
    expect(await tryAs(ME, "me-password")).toEqual({ code: "tooManyAttempts", wait: 4 * SECOND });

    await server.clock.advance(4 * SECOND);
    expect([await tryAs(ME, "me-password"), await tryAs(ME, "me-password")]).toEqual([undefined, undefined]);
  });

  it("slows down for an address, whatever the name", async () => {
    for (let n = 0; n < 20; n++) await tryAs(`name ${n}`, "guess");

    expect((await tryAs("another", "guess")).code).toBe("tooManyAttempts");
    expect((await tryAs("another", "guess", "elsewhere")).code).toBe("wrongCredentials");
  });

  it("lasts while it is used, and ends after 90 idle days", async () => {
    await server.seedUser();
    const session = await issueCredential(server, ME, "session", "");
    const works = async (days) => (
      await server.clock.advance(days * DAY),
      !!(await authenticate(server, "session", session))
    );

    expect([await works(89), await works(89), await works(91)]).toEqual([true, true, false]);
  });

  it("stores no secret as it is", async () => {
    const code = await issueSetupCode(server);
    expect(JSON.stringify(server.store.data.invitations)).not.toContain(code);
    await server.seedUser();
    const token = await issueCredential(server, ME, "token", "");
    expect(JSON.stringify(server.store.data.credentials)).not.toContain(token);
  });
});

it("salts scrypt hashes, and checks one by the cost that it was made with", async () => {
  const cheap = scryptHasher({ N: 16, r: 1, p: 1 });
  const hash = await cheap.hash("caf\u00e9 au lait");

  expect(hash).not.toBe(await cheap.hash("caf\u00e9 au lait"));
  expect(await scryptHasher().matches("cafe\u0301 au lait", hash)).toBe(true);
  expect(await scryptHasher().matches("cafe au lait", hash)).toBe(false);
});
