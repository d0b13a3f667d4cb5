import { describe, expect, it } from "vitest";
import type { Accounts, Answer } from "../../client/ports/accounts.ts";
import { DAY } from "../../domain/clock.ts";
import { authenticate, issueCredential } from "../../server/accounts/credentials.ts";
import { ME } from "../builders.ts";
import { MemoryServer } from "../fakes/memory-server.ts";

const password = "long enough";
const FIREFOX = "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0";

async function valueOf<Value>(answer: Answer<Value>): Promise<Value> {
  const result = await answer;
  if (!result.ok) throw new Error(`Turned down: ${result.error.code}`);
  return result.value;
}

async function codeOf(answer: Answer): Promise<string | undefined> {
  const result = await answer;
  return result.ok ? undefined : result.error.code;
}

/** The part of the Accounts contract that covers links, people, devices and tokens. */
export function accountManagementContract(connect: (server: MemoryServer) => Promise<Accounts>): void {
  /** The administrator's browser, and one where nobody is signed in. */
  async function twoBrowsers(
    signal: AbortSignal,
  ): Promise<{ server: MemoryServer; admin: Accounts; guest: Accounts }> {
    const server = new MemoryServer();
    await server.seedUser();
    await server.seedUser("other");
    const admin = await connect(server);
    await admin.signIn({ name: ME, password: "me-password" }, signal);
    return { server, admin, guest: await connect(server) };
  }

  describe("links", () => {
    it("let one person join, and outlast a name or password that is refused", async ({ signal }) => {
      const { admin, guest } = await twoBrowsers(signal);
      const { code, ...pending } = await valueOf(admin.invite(null, signal));
      expect(await valueOf(admin.invitations(signal))).toEqual([pending]);
      expect(await codeOf(guest.join({ code, name: "other", password }, signal))).toBe("nameTaken");
      expect(await codeOf(guest.join({ code, name: "one", password: "short" }, signal))).toBe(
        "invalidPassword",
      );

      const both = ["one", "two"].map((name) => codeOf(guest.join({ code, name, password }, signal)));
      expect((await Promise.all(both)).sort()).toEqual(["deadLink", undefined]);
      expect(await valueOf(guest.people(signal))).toMatchObject([
        { isAdmin: true },
        { isAdmin: false },
        { isAdmin: false },
      ]);
      expect(await valueOf(admin.invitations(signal))).toEqual([]);
    });

    it("set a password once, which signs that person's browsers out", async ({ signal }) => {
      const { server, admin, guest } = await twoBrowsers(signal);
      const elsewhere = await issueCredential(server, "other", "session", "");
      const { code } = await valueOf(admin.invite("other", signal));
      expect(await valueOf(guest.checkLink({ kind: "reset", code }, signal))).toEqual({ name: "other" });
      expect(await authenticate(server, "session", elsewhere)).toBeDefined();

      expect(await valueOf(guest.resetPassword({ code, password }, signal))).toEqual({
        id: "other",
        name: "other",
      });
      expect(await authenticate(server, "session", elsewhere)).toBeUndefined();
      expect(await codeOf(guest.resetPassword({ code, password }, signal))).toBe("deadLink");
      expect(await codeOf(guest.signIn({ name: "other", password }, signal))).toBeUndefined();
    });

    it("are dead when of the wrong kind, revoked, replaced or expired", async ({ signal }) => {
      const { server, admin, guest } = await twoBrowsers(signal);
      const replaced = await valueOf(admin.invite("other", signal));
      const reset = await valueOf(admin.invite("other", signal));
      const revoked = await valueOf(admin.invite(null, signal));
      const join = await valueOf(admin.invite(null, signal));
      await admin.revokeInvitation(revoked.id, signal);
      const check = (): Promise<unknown> =>
        Promise.all([replaced, revoked, reset, join].map((link) => codeOf(guest.checkLink(link, signal))));

      expect(await codeOf(guest.join({ code: reset.code, name: "one", password }, signal))).toBe("deadLink");
      expect(await codeOf(guest.resetPassword({ code: join.code, password }, signal))).toBe("deadLink");
      expect(await check()).toEqual(["deadLink", "deadLink", undefined, undefined]);
      await server.clock.leap(DAY);
      expect(await check()).toEqual(["deadLink", "deadLink", "deadLink", undefined]);
      await server.clock.leap(6 * DAY);
      expect(await codeOf(guest.join({ code: join.code, name: "one", password }, signal))).toBe("deadLink");
      expect(await valueOf(admin.invitations(signal))).toEqual([]);
    });
  });

  it("lets only the administrator remove people, and never themselves", async ({ signal }) => {
    const { admin, guest } = await twoBrowsers(signal);
    await guest.signIn({ name: "other", password: "other-password" }, signal);
    expect(await codeOf(guest.removePerson(ME, signal))).toBe("adminOnly");
    expect(await codeOf(admin.removePerson(ME, signal))).toBe("notYourself");
    expect(await codeOf(admin.invite(ME, signal))).toBe("notYourself");

    await valueOf(admin.removePerson("other", signal));
    expect(await valueOf(admin.people(signal))).toMatchObject([{ id: ME }]);
    expect(await codeOf(guest.people(signal))).toBe("signedOut");
  });

  it("lists devices and tokens, and revokes them", async ({ signal }) => {
    const { server, admin } = await twoBrowsers(signal);
    await admin.signIn({ name: ME, password: "me-password" }, signal);
    const session = await issueCredential(server, ME, "session", FIREFOX);
    const { token } = await valueOf(admin.makeToken(" Script ", signal));
    expect(await codeOf(admin.makeToken(" ", signal))).toBe("invalidLabel");
    expect(await authenticate(server, "token", token)).toBeDefined();
    const all = await valueOf(admin.credentials(signal));
    expect(all).toMatchObject([
      { kind: "session", isCurrent: true },
      { kind: "session", name: "Firefox", system: "Linux", isCurrent: false },
      { kind: "token", name: "Script", isCurrent: false },
    ]);

    for (const { id } of all.slice(1)) await valueOf(admin.revokeCredential(id, signal));
    expect(await authenticate(server, "session", session)).toBeUndefined();
    expect(await authenticate(server, "token", token)).toBeUndefined();
  });
}
