import type { Context, MiddlewareHandler } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import { DAY, SECOND } from "../../domain/clock.ts";
import type { Environment } from "../environment.ts";
import { problem } from "../http/problems.ts";
import { authenticate, type Identity } from "./credentials.ts";

export const SESSION_COOKIE = "tickmark_session";
/** The longest that browsers allow. It is the server that ends an idle sign-in. */
const COOKIE_LIFETIME = 400 * DAY;

export interface SignedIn {
  Variables: Identity;
}

/** Who sent the request: by its token if it has one, and otherwise by its cookie. */
export async function identify(env: Environment, c: Context): Promise<Identity | undefined> {
  const token = /^Bearer +(\S+)$/i.exec(c.req.header("authorization") ?? "")?.[1];
  if (token !== undefined) return authenticate(env, "token", token);
  const secret = getCookie(c, SESSION_COOKIE);
  return secret === undefined ? undefined : authenticate(env, "session", secret);
}

export function requireUser(env: Environment): MiddlewareHandler<SignedIn> {
  return async (c, next) => {
    const identity = await identify(env, c);
    if (!identity)
      return problem("signedOut", { headers: { "www-authenticate": 'Bearer realm="Tickmark"' } });
    c.set("user", identity.user);
    c.set("credential", identity.credential);
    return next();
  };
}

export function setSessionCookie(c: Context, secret: string): void {
  // The page's origin tells whether the browser is on HTTPS, which a server behind a proxy cannot see itself.
  const secure = c.req.header("origin")?.startsWith("https:") ?? false;
  setCookie(c, SESSION_COOKIE, secret, {
    httpOnly: true,
    sameSite: "Strict",
    secure,
    maxAge: COOKIE_LIFETIME / SECOND,
  });
}

export function clearSessionCookie(c: Context): void {
  deleteCookie(c, SESSION_COOKIE);
}
