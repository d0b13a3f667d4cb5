import { expect, it } from "vitest";
import type { PushTable, Subscription } from "../../server/storage/push-port.ts";
import type { Store } from "../../server/storage/store.ts";
import { ME } from "../builders.ts";

const TIME = 1_797_843_600_000;

/** A part of the store's contract. The store has the user already. */
export function pushTableContract(store: () => Store): void {
  const write = <Value>(work: (push: PushTable) => Promise<Value>): Promise<Value> =>
    store().write(({ push }) => work(push));

  it("keeps the first value of a secret", async () => {
    expect([
      await write((push) => push.secret("keys", "first")),
      await write((push) => push.secret("keys", "second")),
    ]).toEqual(["first", "first"]);
  });

  it("keeps one subscription a sign-in, for as long as the sign-in lasts", async () => {
    const subscription: Subscription = {
      credentialId: "c",
      userId: ME,
      endpoint: "e",
      p256dh: "p",
      auth: "a",
      zone: "UTC",
      createdAt: TIME,
      pausedUntil: 0,
    };
    await store().write(async ({ credentials, push }) => {
      await credentials.add({
        id: "c",
        userId: ME,
        kind: "session",
        hash: "h",
        label: "",
        createdAt: TIME,
        usedAt: TIME,
      });
      await push.subscribe({ ...subscription, endpoint: "old" });
      await push.subscribe(subscription);
    });
    expect(await write((push) => push.subscriptionsOf([ME]))).toEqual([subscription]);

    await store().write(({ credentials }) => credentials.remove("c"));
    expect(await write((push) => push.subscriptionsOf([ME]))).toEqual([]);
  });

  it("finds the tasks whose latest watch covers a time", async () => {
    await write((push) =>
      push.watch(["a", "b"].map((taskId) => ({ taskId, startsAt: TIME, endsAt: TIME + 10 }))),
    );
    await write((push) => push.watch([{ taskId: "b", startsAt: TIME + 20, endsAt: TIME + 30 }]));
    expect(await write((push) => push.watchedAt(TIME + 10))).toEqual(["a"]);

    await write((push) => push.forgetBefore(TIME + 11));
    expect(
      await write(async (push) => [await push.watchedAt(TIME), await push.watchedAt(TIME + 20)]),
    ).toEqual([[], ["b"]]);
  });

  it("gives a delivery to one claimant at a time", async () => {
    const claim = (now: number): Promise<boolean> =>
      write((push) => push.claim({ credentialId: "c", key: "k", heldUntil: now + 10 }, now));
    expect((await Promise.all([claim(TIME), claim(TIME)])).sort()).toEqual([false, true]);
    expect(await claim(TIME + 10)).toBe(true);

    await write((push) => push.hold({ credentialId: "c", key: "k", heldUntil: TIME + 99 }));
    expect([await claim(TIME + 98), await write((push) => push.heldAt(["c"], TIME + 98))]).toEqual([
      false,
      ["c k"],
    ]);
  });
}
