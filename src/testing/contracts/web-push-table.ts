import { expect, it } from "vitest";
import type { Store } from "../../server/storage/store.ts";
import type { Subscription, WebPushTable } from "../../server/storage/web-push-port.ts";
import { ME, TIME } from "../builders.ts";

/** A part of the store's contract. The store has the user already. */
export function webPushTableContract(store: () => Store): void {
  const write = <Value>(work: (webPush: WebPushTable) => Promise<Value>): Promise<Value> =>
    store().write(({ webPush }) => work(webPush));

  it("keeps the first value of a secret", async () => {
    expect([
      await write((webPush) => webPush.secret("keys", "first")),
      await write((webPush) => webPush.secret("keys", "second")),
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
    await store().write(async ({ credentials, webPush }) => {
      await credentials.add({
        id: "c",
        userId: ME,
        kind: "session",
        hash: "h",
        label: "",
        createdAt: TIME,
        usedAt: TIME,
      });
      await webPush.subscribe({ ...subscription, endpoint: "old" });
      await webPush.subscribe(subscription);
    });
    expect(await write((webPush) => webPush.subscriptionsOf([ME]))).toEqual([subscription]);

    await store().write(({ credentials }) => credentials.remove("c"));
    expect(await write((webPush) => webPush.subscriptionsOf([ME]))).toEqual([]);
  });

  it("finds the tasks whose latest watch covers a time", async () => {
    await write((webPush) =>
      webPush.watch(["a", "b"].map((taskId) => ({ taskId, startsAt: TIME, endsAt: TIME + 10 }))),
    );
    await write((webPush) => webPush.watch([{ taskId: "b", startsAt: TIME + 20, endsAt: TIME + 30 }]));
    expect(await write((webPush) => webPush.watchedAt(TIME + 10))).toEqual(["a"]);

    await write((webPush) => webPush.forgetBefore(TIME + 11));
    expect(
      await write(async (webPush) => [await webPush.watchedAt(TIME), await webPush.watchedAt(TIME + 20)]),
    ).toEqual([[], ["b"]]);
  });

  it("gives a delivery to one claimant at a time", async () => {
    const claim = (now: number): Promise<boolean> =>
      write((webPush) => webPush.claim({ credentialId: "c", key: "k", heldUntil: now + 10 }, now));
    expect((await Promise.all([claim(TIME), claim(TIME)])).sort()).toEqual([false, true]);
    expect(await claim(TIME + 10)).toBe(true);

    await write((webPush) => webPush.hold({ credentialId: "c", key: "k", heldUntil: TIME + 99 }));
    expect([await claim(TIME + 98), await write((webPush) => webPush.heldAt(["c"], TIME + 98))]).toEqual([
      false,
      ["c k"],
    ]);
  });
}
