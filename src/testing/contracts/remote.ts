import { describe, expect, it } from "vitest";
import type { Remote } from "../../client/ports/remote.ts";
import { INBOX, LONG_AGO, ME } from "../builders.ts";
import { MemoryServer } from "../fakes/memory-server.ts";

/** `connect` gives a remote that is signed in to the server as its first user. */
export function remoteContract(name: string, connect: (server: MemoryServer) => Promise<Remote>): void {
  const sender = { userId: ME, deviceId: "device", settled: 0 };
  const add = { name: "addTask", args: { id: "milk", listId: INBOX, title: "Milk 🥛" }, at: LONG_AGO };
  const mutations = [{ sequence: 1, mutation: add }];

  async function fresh(): Promise<Remote> {
    const server = new MemoryServer();
    await server.seedUser();
    return connect(server);
  }

  describe(`${name} as a Remote`, () => {
    it("pulls what was pushed", async ({ signal }) => {
      const remote = await fresh();
      expect(await remote.push({ ...sender, mutations }, signal)).toEqual({
        ok: true,
        value: { lastSequence: 1 },
      });

      expect(await remote.pull({ ...sender, cursors: {} }, signal)).toMatchObject({
        value: {
          lastSequence: 1,
          remaining: 0,
          spaces: [{ id: INBOX, rows: [{ id: INBOX }, { title: "Milk 🥛" }] }, { id: ME }],
        },
      });
    });

    it("will not send one account's edits under another", async ({ signal }) => {
      const remote = await fresh();
      const signedOut = { ok: false, error: { kind: "signedOut" } };

      expect(await remote.push({ ...sender, userId: "other", mutations }, signal)).toEqual(signedOut);
      expect(await remote.pull({ ...sender, userId: "other", cursors: {} }, signal)).toEqual(signedOut);
    });

    it("has news on connecting and after a change, until it is cancelled", async ({ signal }) => {
      const remote = await fresh();
      const listening = new AbortController();
      let heard = (): void => undefined;
      const news = (): Promise<void> => new Promise((resolve) => (heard = resolve));

      const connected = news();
      const ended = remote.listen(() => heard(), listening.signal);
      await connected;
      await Promise.all([news(), remote.push({ ...sender, mutations }, signal)]);
      listening.abort();

      expect(await ended).toEqual({ kind: "offline" });
    });
  });
}
