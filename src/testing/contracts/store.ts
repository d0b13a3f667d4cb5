import { beforeEach, describe, expect, it } from "vitest";
import type { Credential, Invitation, Store, User } from "../../server/storage/store.ts";
import { anInbox, INBOX, LONG_AGO, ME, TIME } from "../builders.ts";
import { spaceTableContract } from "./space-table.ts";
import { webPushTableContract } from "./web-push-table.ts";

const user: User = {
  id: ME,
  name: "Mé",
  nameKey: "mé",
  passwordHash: "hash",
  isAdmin: true,
  createdAt: TIME,
};
const credential: Credential = {
  id: "c",
  userId: ME,
  kind: "token",
  hash: "h",
  label: "l",
  createdAt: TIME,
  usedAt: TIME,
};
const device = { userId: ME, deviceId: "device" };
const receipt = { userId: ME, key: "key", request: "hash", rowId: "task", createdAt: TIME };

/** `fresh` gives a store with nothing in it. */
export function storeContract(name: string, fresh: () => Promise<Store>): void {
  describe(`${name} as a Store`, () => {
    let store: Store;

    beforeEach(async () => {
      store = await fresh();
      await store.write(({ users }) => users.save(user));
      return () => store.close();
    });

    spaceTableContract(() => store);
    webPushTableContract(() => store);

    it("keeps nothing of a write that throws", async () => {
      const failing = store.write(async ({ users, spaces }) => {
        await users.save({ ...user, name: "Changed" });
        await spaces.commit({
          stamp: "s",
          at: TIME,
          entries: new Map([[INBOX, [{ id: INBOX, row: anInbox() }]]]),
        });
        throw new Error("halfway");
      });

      await expect(failing).rejects.toThrow("halfway");
      expect(await store.read(({ users }) => users.all())).toEqual([user]);
      expect(await store.read(({ spaces }) => spaces.visibleTo(ME))).toEqual([]);
    });

    it("finds users by id and name, and lists the oldest first", async () => {
      const older = { ...user, id: "z", nameKey: "z", isAdmin: false, createdAt: TIME - 1 };
      await store.write(({ users }) => users.save(older));

      const found = await store.read(async ({ users }) => [
        await users.all(),
        await users.byId("z"),
        await users.byNameKey("mé"),
        await users.byId("none"),
      ]);
      expect(found).toEqual([[older, user], older, user, undefined]);
    });

    it("keeps a credential until it is removed", async () => {
      await store.write(({ credentials }) => credentials.add(credential));
      await store.write(({ credentials }) => credentials.markUsed("c", TIME + 5));
      expect(await store.read(({ credentials }) => credentials.ofUser(ME))).toEqual([
        { ...credential, usedAt: TIME + 5 },
      ]);

      await store.write(({ credentials }) => credentials.remove("c"));
      expect(await store.read(({ credentials }) => credentials.byHash("h"))).toBeUndefined();
    });

    it("removes the sessions that were last used before a time, and no token", async () => {
      await store.write(async ({ credentials }) => {
        await credentials.add({ ...credential, usedAt: TIME - 1 });
        await credentials.add({ ...credential, id: "old", hash: "old", kind: "session", usedAt: TIME - 1 });
        await credentials.add({ ...credential, id: "new", hash: "new", kind: "session" });
        await credentials.removeSessionsUsedBefore(TIME);
      });

      expect(await store.read(({ credentials }) => credentials.ofUser(ME))).toMatchObject([
        { id: "c" },
        { id: "new" },
      ]);
    });

    it("keeps a receipt for one user and key, and forgets old ones", async () => {
      await store.write(async ({ receipts }) => {
        await receipts.save(receipt);
        await receipts.save({ ...receipt, key: "old", createdAt: TIME - 1 });
        await receipts.removeBefore(TIME);
      });

      const found = await store.read(async ({ receipts }) => [
        await receipts.get(ME, "key"),
        await receipts.get(ME, "old"),
        await receipts.get("other", "key"),
      ]);
      expect(found).toEqual([receipt, undefined, undefined]);
    });

    it("removes a user's credentials, devices and receipts with the user", async () => {
      await store.write(async ({ credentials, devices, receipts, users }) => {
        await credentials.add(credential);
        await receipts.save(receipt);
        await devices.advance(device, { sequence: 3, at: LONG_AGO }, [{ sequence: 2, reason: "notFound" }]);
        await users.remove(ME);
      });

      const left = await store.read(async ({ credentials, devices, receipts }) => [
        await credentials.byHash("h"),
        await receipts.get(ME, "key"),
        await devices.last(device),
        await devices.refusalsAfter(device, 0),
      ]);
      expect(left).toEqual([undefined, undefined, { sequence: 0, at: "" }, []]);
    });

    it("keeps an invitation until it is removed, its user is, or all are cleared", async () => {
      const invite = (id: string, userId: string | null = null): Invitation => ({
        id,
        kind: "join",
        userId,
        hash: id,
        expiresAt: TIME,
      });
      const all = (): Promise<Invitation[]> => store.read(({ invitations }) => invitations.all());
      await store.write(async ({ invitations }) => {
        for (const each of [invite("a"), invite("b"), invite("c", ME)]) await invitations.add(each);
      });
      expect(await store.read(({ invitations }) => invitations.byHash("c"))).toEqual(invite("c", ME));

      const removals = await Promise.all(
        [1, 2].map(() => store.write(({ invitations }) => invitations.remove("a"))),
      );
      await store.write(({ users }) => users.remove(ME));
      expect([removals.sort(), await all()]).toEqual([[false, true], [invite("b")]]);

      await store.write(({ invitations }) => invitations.clear());
      expect(await all()).toEqual([]);
    });

    it("keeps the latest count of attempts, and forgets old ones", async () => {
      await store.write(async ({ attempts }) => {
        await attempts.save({ key: "old", count: 1, lastAt: TIME - 1 });
        await attempts.save({ key: "new", count: 1, lastAt: TIME - 1 });
        await attempts.save({ key: "new", count: 2, lastAt: TIME });
        await attempts.removeBefore(TIME);
      });

      const found = await store.read(async ({ attempts }) => [
        await attempts.get("old"),
        await attempts.get("new"),
      ]);
      expect(found).toEqual([undefined, { key: "new", count: 2, lastAt: TIME }]);
    });

    it("keeps each device's number and refusals apart", async () => {
      await store.write(async ({ devices }) => {
        await devices.advance(device, { sequence: 2, at: "first" }, [{ sequence: 1, reason: "cycle" }]);
        await devices.advance(device, { sequence: 4, at: "second" }, [{ sequence: 3, reason: "readOnly" }]);
      });

      const found = await store.read(async ({ devices }) => [
        await devices.last(device),
        await devices.refusalsAfter(device, 1),
        await devices.last({ ...device, userId: "other" }),
      ]);
      expect(found).toEqual([
        { sequence: 4, at: "second" },
        [{ sequence: 3, reason: "readOnly" }],
        { sequence: 0, at: "" },
      ]);
    });
  });
}
