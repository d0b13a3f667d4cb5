import { lookup } from "node:dns/promises";
import type { ClientRequest, IncomingMessage, RequestOptions } from "node:http";
import { request } from "node:https";
import { generateRequestDetails, generateVAPIDKeys } from "web-push";
import { SECOND, type Clock } from "../../domain/clock.ts";
import { LATE_LIMIT } from "../../domain/reminders/alerts.ts";
import { waitAskedFor } from "../../protocol/retry-after.ts";
import { isPublicEndpoint, publicLookup } from "./public-address.ts";
import type { PushOutcome, PushService } from "./push-service.ts";

const PATIENCE = 15 * SECOND;
/** Push services want a way to reach the sender, and Apple's refuses a local address as one. */
const NO_CONTACT = "mailto:tickmark@example.org";

/** The way out to push services. Tests give one that leads to their own. */
export interface Outlet {
  accepts(endpoint: string): boolean;
  request(endpoint: string, options: RequestOptions): ClientRequest;
}

const PUBLIC_HTTPS: Outlet = {
  accepts: isPublicEndpoint,
  request: (endpoint, options) =>
    request(endpoint, { ...options, lookup: publicLookup((host) => lookup(host, { all: true })) }),
};

/** Web Push, encrypted as RFC 8291 says and signed as RFC 8292 does. It follows no redirect. */
export function webPush(
  clock: Clock,
  publicUrl: string | undefined,
  outlet: Outlet = PUBLIC_HTTPS,
): PushService {
  const subject = publicUrl !== undefined && isPublicEndpoint(publicUrl) ? publicUrl : NO_CONTACT;
  return {
    accepts: (endpoint) => outlet.accepts(endpoint),
    newKeys: async () => generateVAPIDKeys(),

    async send({ endpoint, p256dh, auth }, message, keys) {
      if (!outlet.accepts(endpoint)) return { kind: "gone" };
      let details;
      try {
        details = generateRequestDetails({ endpoint, keys: { p256dh, auth } }, message, {
          vapidDetails: { subject, ...keys },
          TTL: LATE_LIMIT / SECOND,
          urgency: "high",
        });
      } catch {
        // The browser's key is not a point on the curve, so nothing can ever be encrypted to it.
        return { kind: "gone" };
      }
      const { method, headers, body } = details;
      return new Promise((resolve) => {
        outlet
          .request(endpoint, { method, headers, signal: AbortSignal.timeout(PATIENCE) })
          .on("response", (response) => resolve(outcomeOf(response.resume(), clock.now())))
          .on("error", () => resolve({ kind: "later" }))
          .end(body);
      });
    },
  };
}

function outcomeOf({ statusCode = 500, headers }: IncomingMessage, now: number): PushOutcome {
  if (statusCode < 300) return { kind: "accepted" };
  if (statusCode === 404 || statusCode === 410) return { kind: "gone" };
  return statusCode === 429 || statusCode >= 500
    ? { kind: "later", retryAfter: waitAskedFor(headers["retry-after"], now) }
    : { kind: "rejected" };
}
