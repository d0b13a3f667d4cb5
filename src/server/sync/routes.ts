import { Hono } from "hono";
import { pullRequest, pushRequest, SYNC_PATHS } from "../../protocol/sync.ts";
import { requireUser, type SignedIn } from "../accounts/sign-in-middleware.ts";
import type { Environment } from "../environment.ts";
import { jsonText } from "../http/json-text.ts";
import { problem, readBody } from "../http/problems.ts";
import { eventStream } from "./event-stream.ts";
import { pullAsJson } from "./pull.ts";
import { push } from "./push.ts";

/** `closing` ends the event streams, which would otherwise keep the server from ever stopping. */
export function syncRoutes(env: Environment, closing: AbortSignal): Hono<SignedIn> {
  const signedIn = requireUser(env);
  return new Hono<SignedIn>()
    .post(SYNC_PATHS.push, signedIn, async (c) => {
      const request = await readBody(c, pushRequest);
      return request.userId === c.var.user.id
        ? jsonText(c, JSON.stringify(await push(env, request)))
        : problem("wrongAccount");
    })
    .post(SYNC_PATHS.pull, signedIn, async (c) => {
      const request = await readBody(c, pullRequest);
      return request.userId === c.var.user.id
        ? jsonText(c, await pullAsJson(env.store, request))
        : problem("wrongAccount");
    })
    .get(SYNC_PATHS.events, signedIn, async (c) => {
      const stream = await eventStream(env, c.var.credential, closing);
      // The second header tells nginx not to hold events back.
      return c.body(stream, 200, { "Content-Type": "text/event-stream", "X-Accel-Buffering": "no" });
    });
}
