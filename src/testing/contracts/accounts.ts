import { describe, expect, it } from "vitest";
import type { Accounts } from "../../client/ports/accounts.ts";
import { authenticate, issueCredential } from "../../server/accounts/credentials.ts";
import { issueSetupCode } from "../../server/accounts/setup.ts";
import { ME } from "../builders.ts";
import { MemoryServer } from "../fakes/memory-server.ts";
import { accountManagementContract } from "./account-management.ts";

export function accountsContract(name: string, connect: (server: MemoryServer) => Promise<Accounts>): void {
  describe(`${name} as Accounts`, () => {
    accountManagementContract(connect);

    it("sets a new server up with its code, which signs in", async ({ signal }) => {
      const server = new MemoryServer();
      const accounts = await connect(server);
      const request = { name: "me", password: "long enough", code: (await issueSetupCode(server)) ?? "" };
      expect(await accounts.session(signal)).toMatchObject({ value: { account: null, needsSetup: true } });

      expect(await accounts.setUp({ ...request, code: "guess" }, signal)).toMatchObject({
        error: { code: "wrongCode" },
      });
      expect(await accounts.setUp(request, signal)).toMatchObject({ value: { name: "me" } });
      expect(await accounts.session(signal)).toMatchObject({
        value: { account: { name: "me" }, needsSetup: false },
      });
    });

    it("signs in and out", async ({ signal }) => {
      const server = new MemoryServer();
      await server.seedUser();
      const accounts = await connect(server);

      expect(await accounts.signIn({ name: ME, password: "me-password" }, signal)).toEqual({
        ok: true,
        value: { id: ME, name: ME },
      });
      expect((await accounts.signOut(signal)).ok).toBe(true);
      expect(await accounts.session(signal)).toMatchObject({ value: { account: null } });
    });

    it("names everyone on the server, to those who are signed in", async ({ signal }) => {
      const server = new MemoryServer();
      await server.seedUser();
      await server.seedUser("other");
      const accounts = await connect(server);
      expect(await accounts.people(signal)).toMatchObject({ error: { code: "signedOut" } });

      await accounts.signIn({ name: "other", password: "other-password" }, signal);
      expect(await accounts.people(signal)).toMatchObject({
        value: [
          { id: ME, name: ME },
          { id: "other", name: "other" },
        ],
      });
    });

    it("changes the password, stays signed in, and signs other browsers out", async ({ signal }) => {
      const server = new MemoryServer();
      await server.seedUser();
      const accounts = await connect(server);
      const request = { currentPassword: "me-password", newPassword: "a better one" };
      expect(await accounts.changePassword(request, signal)).toMatchObject({ error: { code: "signedOut" } });
      await accounts.signIn({ name: ME, password: "me-password" }, signal);
      const elsewhere = await issueCredential(server, ME, "session", "");

      expect((await accounts.changePassword(request, signal)).ok).toBe(true);
      expect(await accounts.session(signal)).toMatchObject({ value: { account: { id: ME } } });
      expect(await authenticate(server, "session", elsewhere)).toBeUndefined();
      expect((await accounts.signIn({ name: ME, password: "me-password" }, signal)).ok).toBe(false);
      expect((await accounts.signIn({ name: ME, password: "a better one" }, signal)).ok).toBe(true);
    });

    it("refuses a short new password, and slows guesses at the current one", async ({ signal }) => {
      const server = new MemoryServer();
      await server.seedUser();
      const accounts = await connect(server);
      await accounts.signIn({ name: ME, password: "me-password" }, signal);
      const change = (currentPassword: string, newPassword = "a better one"): Promise<unknown> =>
        accounts.changePassword({ currentPassword, newPassword }, signal);

      expect(await change("me-password", "short")).toMatchObject({ error: { code: "invalidPassword" } });
      for (let tries = 0; tries < 5; tries++)
        expect(await change("guess")).toMatchObject({ error: { code: "wrongPassword" } });
      expect(await change("me-password")).toMatchObject({
        error: { code: "tooManyAttempts", retryAfter: 2000 },
      });
    });

    it("says how long to wait after too many wrong passwords", async ({ signal }) => {
      const accounts = await connect(new MemoryServer());
      const failures = [];
      for (let tries = 0; tries < 6; tries++)
        failures.push(await accounts.signIn({ name: ME, password: "no" }, signal));

      expect(failures.slice(4)).toEqual([
        { ok: false, error: { code: "wrongCredentials" } },
        { ok: false, error: { code: "tooManyAttempts", retryAfter: 2000 } },
      ]);
    });
  });
}
