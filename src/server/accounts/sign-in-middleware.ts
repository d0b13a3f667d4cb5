import type { Context, MiddlewareHandler } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import { DAY, SECOND } from "../../domain/clock.ts";
import type { Environment } from "../environment.ts";
import { problem } from "../http/problems.ts";
import { authenticate, type Identity } from "./credentials.ts";

export const SESSION_COOKIE = "tickmark_session";
/** The longest that browsers allow. It is the server that ends an idle sign-in. */
const COOKIE_LIFETIME = 400 * DAY;
/** Lasts a day. A browser that comes without it is due to have its sign-in cookie renewed. */
const FRESH_COOKIE = "tickmark_fresh";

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

export function requireUser(env: Environment, { browserOnly = false } = {}): MiddlewareHandler<SignedIn> {
  return async (c, next) => {
    const identity = await identify(env, c);
    if (!identity)
      return problem("signedOut", { headers: { "www-authenticate": 'Bearer realm="Tickmark"' } });
    const isBrowser = identity.credential.kind === "session";
    if (browserOnly && !isBrowser) return problem("browserOnly");
    c.set("user", identity.user);
    c.set("credential", identity.credential);
    await next();
    if (isBrowser) renewSessionCookie(c);
    return undefined;
  };
}

/** Only a request that names its origin tells whether the cookie must be Secure. Every pull does. */
function renewSessionCookie(c: Context): void {
  const secret = getCookie(c, SESSION_COOKIE);
  const isDue = getCookie(c, FRESH_COOKIE) === undefined && c.req.header("origin") !== undefined;
  if (isDue && secret !== undefined) setSessionCookie(c, secret);
}

export function setSessionCookie(c: Context, secret: string): void {
  // The page's origin tells whether the browser is on HTTPS, which a server behind a proxy cannot see itself.
  const secure = c.req.header("origin")?.startsWith("https:") ?? false;
  const options = { httpOnly: true, sameSite: "Strict", secure } as const;
  setCookie(c, SESSION_COOKIE, secret, { ...options, maxAge: COOKIE_LIFETIME / SECOND });
  setCookie(c, FRESH_COOKIE, "1", { ...options, maxAge: DAY / SECOND });
}

export function clearSessionCookie(c: Context): void {
  deleteCookie(c, SESSION_COOKIE);
}
