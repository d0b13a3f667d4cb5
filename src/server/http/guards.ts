import type { MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import { getCookie } from "hono/cookie";
import { secureHeaders } from "hono/secure-headers";
import { MAX_BODY_BYTES } from "../../protocol/sync.ts";
import { SESSION_COOKIE } from "../accounts/sign-in-middleware.ts";
import { problem } from "./problems.ts";

/** Nothing runs or loads that the server did not send as a file of its own. */
export function securityHeaders(): MiddlewareHandler {
  return secureHeaders({
    contentSecurityPolicy: {
      defaultSrc: ["'self'"],
      objectSrc: ["'none'"],
      baseUri: ["'none'"],
      formAction: ["'self'"],
      frameAncestors: ["'none'"],
    },
    xFrameOptions: "DENY",
    referrerPolicy: "same-origin",
    // HTTPS is the reverse proxy's business. The other two only draw a warning on plain HTTP.
    strictTransportSecurity: false,
    crossOriginOpenerPolicy: false,
    originAgentCluster: false,
  });
}

/**
 * Turns down writes that another site's page makes. Browsers name the page's origin on every write, so a request
 * without one is a program's, and is let through unless it carries the browser's cookie.
 */
export function originCheck(publicUrl: string | undefined): MiddlewareHandler {
  return async (c, next) => {
    if (["GET", "HEAD", "OPTIONS"].includes(c.req.method)) return next();
    const origin = c.req.header("origin");
    const { host } = new URL(c.req.url);
    const own = [`http://${host}`, `https://${host}`, publicUrl];
    const allowed = origin === undefined ? getCookie(c, SESSION_COOKIE) === undefined : own.includes(origin);
    return allowed ? next() : problem("foreignOrigin");
  };
}

export function limitBodies(): MiddlewareHandler {
  const limit = bodyLimit({ maxSize: MAX_BODY_BYTES, onError: () => problem("bodyTooLarge") });
  return (c, next) => {
    // The middleware turns each request into a stream, which is slow, and needless where the headers tell enough.
    const isDeclared = c.req.header("transfer-encoding") === undefined;
    const fits = isDeclared && Number(c.req.header("content-length")) <= MAX_BODY_BYTES;
    return fits || c.req.method === "GET" ? next() : limit(c, next);
  };
}
