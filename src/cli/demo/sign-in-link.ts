import { Hono } from "hono";
import type { Id } from "../../domain/model/id.ts";
import { issueCredential } from "../../server/accounts/credentials.ts";
import { setSessionCookie } from "../../server/accounts/sign-in-middleware.ts";
import type { Environment } from "../../server/environment.ts";

/** A secret path that signs in whoever opens it, and its route. No server but the demo's has that route. */
export function signInLink(env: Environment, userId: Id): { path: string; routes: Hono } {
  // Under /api, which the service worker leaves to the network.
  const path = `/api/demo/${env.newSecret()}`;
  const routes = new Hono().get(path, async (c) => {
    setSessionCookie(c, await issueCredential(env, userId, "session", c.req.header("user-agent") ?? ""));
    // The "#demo" tells the app that the account which it may remember from an earlier demo is gone.
    return c.redirect("/today#demo");
  });
  return { path, routes };
}
