import { beforeEach, expect, it } from "vitest";
import { PushInbox } from "../../testing/push-inbox.ts";
import { VirtualClock } from "../../testing/virtual-clock.ts";
import { webPush } from "./web-push.ts";

let inbox, keys, send;

beforeEach(async () => {
  inbox = new PushInbox();
  const { subscription, outlet } = await inbox.start();
  const service = webPush(new VirtualClock(), undefined, outlet);
  keys = await service.newKeys();
  send = (more) =>
    service.send({ endpoint: subscription.endpoint, ...subscription.keys, ...more }, "买牛奶 🥛", keys);
  return () => inbox.stop();
});

it("sends what only the browser can read, signed with the server's key", async () => {
  expect(await send()).toEqual({ kind: "accepted" });
  expect(inbox.received).toEqual([{ message: "买牛奶 🥛", signedBy: keys.publicKey, ttl: "43200" }]);
});

it.each([
  [{ status: 404 }, { kind: "gone" }],
  [{ status: 410 }, { kind: "gone" }],
  [
    { status: 429, headers: { "retry-after": "120" } },
    { kind: "later", retryAfter: 120_000 },
  ],
  [{ status: 503 }, { kind: "later" }],
  [{ status: 413 }, { kind: "rejected" }],
  [{ status: 307, headers: { location: "/inbox" } }, { kind: "rejected" }],
])("reads %j", async (reply, outcome) => {
  inbox.replies.push(reply);

  expect([await send(), inbox.received]).toEqual([outcome, []]);
});

it("gives up on a key that is not on the curve, and tries again when the service is down", async () => {
  expect(await send({ p256dh: "B".repeat(87) })).toEqual({ kind: "gone" });
  inbox.stop();
  expect(await send()).toEqual({ kind: "later" });
});
