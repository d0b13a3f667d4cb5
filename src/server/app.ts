import { Hono, type Context } from "hono";
import { compress } from "hono/compress";
import { HTTPException } from "hono/http-exception";
import type { Logger } from "pino";
import { Zone } from "../domain/dates/zone.ts";
import { systemZone } from "../system/zone.ts";
import { managementRoutes } from "./accounts/management-routes.ts";
import { accountRoutes } from "./accounts/routes.ts";
import { calDavRoutes } from "./caldav/routes.ts";
import type { Environment } from "./environment.ts";
import { limitBodies, originCheck, securityHeaders } from "./http/guards.ts";
import { problem } from "./http/problems.ts";
import { webApp } from "./http/web-app.ts";
import type { PushService } from "./reminders/push-service.ts";
import { pushRoutes } from "./reminders/routes.ts";
import { webPush } from "./reminders/web-push.ts";
import { restRoutes } from "./rest/routes.ts";
import { syncRoutes } from "./sync/routes.ts";

export interface AppOptions {
  readonly log: Pick<Logger, "error">;
  readonly addressOf: (c: Context) => string;
  /** Aborts when the server begins to stop. */
  readonly closing: AbortSignal;
  /** The origin that people reach the server at, if a proxy stands between. */
  readonly publicUrl?: string;
  /** The folder with the built web app. */
  readonly webRoot?: string;
  /** Where "today" is for a script that does not say. By default, the machine's zone. */
  readonly timeZone?: string;
  /** By default, the real ones. */
  readonly pushService?: PushService;
  /** More routes, behind the same guards. Only the demo has any. */
  readonly routes?: Hono;
}

/** Every route, behind the guards that apply to all of them. */
export function createApp(env: Environment, options: AppOptions): Hono {
  const zone = options.timeZone === undefined ? systemZone() : new Zone(options.timeZone);
  const app = new Hono()
    .use(securityHeaders(), originCheck(options.publicUrl), limitBodies(), compress())
    .use("/api/*", async (c, next) => {
      await next();
      // `c.header` would copy the reply, and turn its text into a stream to do so.
      c.res.headers.set("Cache-Control", "no-store");
    })
    .get("/healthz", async (c) => {
      await env.store.read(({ users }) => users.byId(""));
      return c.json({ status: "ok" });
    })
    .route("/", accountRoutes(env, options.addressOf))
    .route("/", managementRoutes(env))
    .route("/", syncRoutes(env, options.closing))
    .route("/", pushRoutes(env, options.pushService ?? webPush(env.clock, options.publicUrl)))
    .route("/", restRoutes(env, zone))
    .route("/", options.routes ?? new Hono())
    .all("/api/*", () => problem("notFound"))
    .route("/", calDavRoutes(env, zone));
  if (options.webRoot !== undefined) app.route("/", webApp(options.webRoot));

  return app
    .notFound(() => problem("notFound"))
    .onError((error, c) => {
      if (error instanceof HTTPException) return error.getResponse();
      options.log.error({ err: error, method: c.req.method, path: c.req.path }, "request failed");
      return problem("serverError");
    });
}
