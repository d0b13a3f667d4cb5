import { REST_ROUTES } from "./rest-routes.ts";
import type { RouteRow } from "./route-row.ts";
import { BYSTANDER, SHARED, type Actor } from "./world.ts";

const anyone = (status: number): RouteRow["statuses"] => ({ others: status });
const signedIn = (status: number): RouteRow["statuses"] => ({ signedOut: 401, others: status });
const admin = (status: number): RouteRow["statuses"] => ({ signedOut: 401, admin: status, others: 403 });

const device = (userId: Actor): object => ({ userId, deviceId: "device", settled: 0 });
/** A link's id is not its code. What good codes do is in the contract of Accounts. */
const newcomer = { name: "Newcomer", password: "long enough", code: "join-link" };

/** By method and path, as the app lists them. */
export const ROUTES: Readonly<Record<string, RouteRow>> = {
  "GET /healthz": { statuses: anyone(200) },
  "GET /*": { statuses: anyone(200) },

  "GET /api/session": { statuses: anyone(200) },
  "POST /api/session": {
    request: () => ({ body: { name: BYSTANDER, password: "a guess" } }),
    statuses: anyone(401),
  },
  "DELETE /api/session": { statuses: anyone(204) },
  "POST /api/password": {
    request: (actor) => ({ body: { currentPassword: `${actor}-password`, newPassword: "a better one" } }),
    statuses: signedIn(204),
  },
  "POST /api/setup": { request: () => ({ body: newcomer }), statuses: anyone(409) },
  "POST /api/link": {
    request: () => ({ body: { kind: "reset", code: "reset-link" } }),
    statuses: anyone(403),
  },
  "POST /api/join": { request: () => ({ body: newcomer }), statuses: anyone(403) },
  "POST /api/reset": {
    request: () => ({ body: { ...newcomer, code: "reset-link" } }),
    statuses: anyone(403),
  },

  "GET /api/people": { statuses: signedIn(200) },
  "DELETE /api/people/:id": { request: () => ({ id: BYSTANDER }), statuses: admin(204), browserOnly: true },
  "GET /api/invitations": { statuses: admin(200), browserOnly: true },
  "POST /api/invitations": {
    request: () => ({ body: { userId: BYSTANDER } }),
    statuses: admin(201),
    browserOnly: true,
  },
  "DELETE /api/invitations/:id": {
    request: () => ({ id: "join-link" }),
    statuses: admin(204),
    browserOnly: true,
  },
  "GET /api/credentials": { statuses: signedIn(200), browserOnly: true },
  "DELETE /api/credentials/:id": {
    request: (actor) => ({ id: `${actor}-token` }),
    statuses: signedIn(204),
    browserOnly: true,
  },
  "POST /api/tokens": {
    request: () => ({ body: { label: "Script" } }),
    statuses: signedIn(201),
    browserOnly: true,
  },

  "GET /api/push/key": { statuses: signedIn(200) },
  "POST /api/push/subscription": {
    request: () => ({
      body: {
        endpoint: "https://push.example.org/a",
        keys: { p256dh: "B".repeat(87), auth: "A".repeat(22) },
        zone: "UTC",
      },
    }),
    statuses: signedIn(204),
  },
  "DELETE /api/push/subscription": { statuses: signedIn(204) },

  ...REST_ROUTES,

  // CalDAV takes neither a cookie nor a bearer token. Its own tests cover who may do what with Basic.
  "ALL /.well-known/caldav/*": { statuses: anyone(301) },
  "ALL /dav/*": { statuses: anyone(401) },
  "PROPFIND /*": { statuses: anyone(401) },
  "OPTIONS /*": { statuses: anyone(200) },

  "POST /api/sync/v1/push": {
    request: (actor) => ({ body: { ...device(actor), mutations: [{ sequence: 1, mutation: null }] } }),
    statuses: signedIn(200),
  },
  "POST /api/sync/v1/pull": {
    request: (actor) => ({ body: { ...device(actor), cursors: { [SHARED]: "unknown" } } }),
    statuses: signedIn(200),
  },
  "GET /api/sync/v1/events": { statuses: signedIn(200) },
};

/** Guards and fallbacks, which have no request of their own. Any other path, with any method, needs a row. */
export const MIDDLEWARE = ["ALL /*", "ALL /api/*", "ALL /api/v1/*"];
