import { Hono } from "hono";
import { Zone } from "../../domain/dates/zone.ts";
import { PUSH_PATHS, subscriptionRequest } from "../../protocol/push.ts";
import { requireUser, type SignedIn } from "../accounts/sign-in-middleware.ts";
import type { Environment } from "../environment.ts";
import { problem, readBody } from "../http/problems.ts";
import type { PushService } from "./push-service.ts";
import { vapidKeys } from "./vapid.ts";

export function pushRoutes(env: Environment, service: PushService): Hono<SignedIn> {
  const signedIn = requireUser(env);
  const invalid = (field: string, detail: string): Response => problem("invalidRequest", { field, detail });
  return new Hono<SignedIn>()
    .get(PUSH_PATHS.key, signedIn, async (c) =>
      c.json({ publicKey: (await vapidKeys(env, service)).publicKey }),
    )
    .post(PUSH_PATHS.subscription, signedIn, async (c) => {
      const { endpoint, keys, zone } = await readBody(c, subscriptionRequest);
      if (!service.accepts(endpoint))
        return invalid("endpoint", "endpoint: A push service must have a public HTTPS address.");
      if (!Zone.named(zone)) return invalid("zone", "zone: There is no time zone with that name.");
      const { id: credentialId, userId } = c.var.credential;
      await env.store.write(async ({ webPush }) => {
        const all = await webPush.subscriptionsOf([userId]);
        // A browser that signed in again is still the same browser, and must not hear everything twice.
        for (const other of all)
          if (other.endpoint === endpoint && other.credentialId !== credentialId)
            await webPush.unsubscribe(other.credentialId);
        const earlier = all.find((each) => each.credentialId === credentialId);
        const pausedUntil = earlier?.endpoint === endpoint ? earlier.pausedUntil : 0;
        await webPush.subscribe({
          credentialId,
          userId,
          endpoint,
          ...keys,
          zone,
          createdAt: earlier?.createdAt ?? env.clock.now(),
          pausedUntil,
        });
      });
      return c.body(null, 204);
    })
    .delete(PUSH_PATHS.subscription, signedIn, async (c) => {
      await env.store.write(({ webPush }) => webPush.unsubscribe(c.var.credential.id));
      return c.body(null, 204);
    });
}
