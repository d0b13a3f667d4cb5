import { describe, expect, it } from "vitest";
import type { Accounts } from "../../client/ports/accounts.ts";
import { issueSetupCode } from "../../server/accounts/setup.ts";
import { ME } from "../builders.ts";
import { MemoryServer } from "../fakes/memory-server.ts";

export function accountsContract(name: string, connect: (server: MemoryServer) => Promise<Accounts>): void {
  describe(`${name} as Accounts`, () => {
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
