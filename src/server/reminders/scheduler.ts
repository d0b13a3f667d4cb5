import type { Logger } from "pino";
import { DAY, MINUTE, SECOND } from "../../domain/clock.ts";
import { groupBy } from "../../domain/queries/outline.ts";
import type { Environment } from "../environment.ts";
import { pause } from "../pause.ts";
import type { PushService, VapidKeys } from "./push-service.ts";
import { upcoming, type Parcel } from "./upcoming.ts";
import { vapidKeys } from "./vapid.ts";

/** How often the database is asked. A reminder that is found ahead of its time goes out on the dot. */
const LOOK_EVERY = 5 * SECOND;
/** A process that dies while sending leaves its claim to run out. A failure waits as long. */
const CLAIM = MINUTE;
/** Longer than any alert stays due, so that none is sent again. */
const REMEMBER_SENT = 7 * DAY;

/**
 * Sends alerts by Web Push until the signal aborts. All that it knows is in the database, so it carries on after
 * a restart, and any number of processes can run it: each alert goes to the one whose claim commits first.
 */
export async function keepReminding(
  env: Environment,
  service: PushService,
  log: Pick<Logger, "error">,
  closing: AbortSignal,
): Promise<void> {
  const { store, clock } = env;
  let keys: VapidKeys | undefined;

  async function round(): Promise<number> {
    const now = clock.now();
    const parcels = await store.read((tables) => upcoming(tables, now, now + LOOK_EVERY));
    const due = groupBy(
      parcels.filter(({ at }) => at <= now),
      ({ subscription }) => subscription.credentialId,
    );
    if (due.size > 0) keys ??= await vapidKeys(env, service);
    await Promise.all(
      Array.from(due.values(), async (some) => {
        for (const parcel of some)
          if (!keys || closing.aborted || !(await deliver(env, service, keys, parcel))) return;
      }),
    );
    return parcels.reduce((next, { at }) => (at > now ? Math.min(next, at) : next), now + LOOK_EVERY);
  }

  while (!closing.aborted) {
    const next = await round().catch((error: unknown) => {
      log.error({ err: error }, "sending reminders failed");
      return clock.now() + CLAIM;
    });
    await pause(clock, Math.max(0, next - clock.now()), closing);
  }
}

/** Tells whether the subscription is fit for more. */
async function deliver(
  { store, clock }: Environment,
  service: PushService,
  keys: VapidKeys,
  { subscription, notice }: Parcel,
): Promise<boolean> {
  const { credentialId, userId } = subscription;
  const delivery = { credentialId, key: notice.key };
  const now = clock.now();
  if (!(await store.write(({ webPush }) => webPush.claim({ ...delivery, heldUntil: now + CLAIM }, now))))
    return true;

  const outcome = await service.send(subscription, JSON.stringify(notice), keys);
  return store.write(async ({ webPush }) => {
    if (outcome.kind === "accepted" || outcome.kind === "rejected") {
      await webPush.hold({ ...delivery, heldUntil: now + REMEMBER_SENT });
      return true;
    }
    // The browser may have subscribed afresh meanwhile, and what was said of the old address is not about the new.
    const current = (await webPush.subscriptionsOf([userId])).find(
      (each) => each.credentialId === credentialId && each.endpoint === subscription.endpoint,
    );
    if (current && outcome.kind === "gone") await webPush.unsubscribe(credentialId);
    if (current && outcome.kind === "later")
      await webPush.subscribe({ ...current, pausedUntil: clock.now() + (outcome.retryAfter ?? CLAIM) });
    return false;
  });
}
