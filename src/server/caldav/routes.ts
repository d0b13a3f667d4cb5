import { Hono, type Context } from "hono";
import { HTTPException } from "hono/http-exception";
import type { Zone } from "../../domain/dates/zone.ts";
import { authenticate } from "../accounts/credentials.ts";
import { nameKeyOf } from "../accounts/users.ts";
import type { Environment } from "../environment.ts";
import type { User } from "../storage/store.ts";
import { stop, stopFor } from "./failures.ts";
import { deleteList, makeList, proppatch } from "./list-writing.ts";
import { ROOT, targetOf } from "./paths.ts";
import { Printer } from "./printer.ts";
import { getTask, propfind } from "./reading.ts";
import { report } from "./reports.ts";
import type { DavRequest } from "./request.ts";
import { deleteTask, putTask } from "./task-writing.ts";
import { CALDAV } from "./xml.ts";

const ABILITIES = {
  DAV: "1, 3, calendar-access, extended-mkcol",
  Allow: "OPTIONS, GET, HEAD, PUT, DELETE, PROPFIND, PROPPATCH, REPORT, MKCALENDAR, MKCOL",
};

/** Floating dates, and "today" for a repeat, are in `zone`. */
export function calDavRoutes(env: Environment, zone: Zone): Hono {
  const printer = new Printer();

  async function serve(c: Context): Promise<Response> {
    if (c.req.method === "OPTIONS") return c.body(null, 200, ABILITIES);
    const user = await signedIn(env, c.req.header("authorization"));
    if (!user) {
      const challenge = { "WWW-Authenticate": 'Basic realm="Tickmark", charset="UTF-8"' };
      return c.text("Sign in with your name, and a token from Settings as the password.\n", 401, challenge);
    }
    const target = targetOf(new URL(c.req.url).pathname, user.id);
    const here = { now: env.clock.now(), zone };
    const response = await answer({ env, printer, user, here, target, http: c.req.raw }).catch(
      (error: unknown) => {
        if (error instanceof HTTPException) return error.getResponse();
        throw error;
      },
    );
    for (const [name, value] of Object.entries(ABILITIES)) response.headers.set(name, value);
    return response;
  }

  return new Hono()
    .all("/.well-known/caldav/*", (c) => c.redirect(ROOT, 301))
    .all(`${ROOT}*`, serve)
    .on(["PROPFIND", "OPTIONS"], "/*", serve);
}

/** Only a token will do, never the password: one cannot be guessed, so there is nothing to slow down. */
async function signedIn(env: Environment, authorization = ""): Promise<User | undefined> {
  const pair = Buffer.from(/^Basic +(\S+)$/i.exec(authorization)?.[1] ?? "", "base64");
  const colon = pair.lastIndexOf(":");
  if (colon < 0) return undefined;
  const user = (await authenticate(env, "token", pair.toString("utf8", colon + 1).trim()))?.user;
  // Older clients send the name in Latin-1.
  const names = (["utf8", "latin1"] as const).map((encoding) => nameKeyOf(pair.toString(encoding, 0, colon)));
  return user && names.includes(user.nameKey) ? user : undefined;
}

async function answer(request: DavRequest): Promise<Response> {
  const { target, http } = request;
  const { method } = http;
  const makes = method === "MKCALENDAR" || method === "MKCOL";
  if (target.kind === "nothing") stopFor("notFound");
  if (method === "PROPFIND") return propfind(request);
  if (method === "PROPPATCH") return proppatch(request);
  if (method === "REPORT") return report(request);
  if (target.kind === "task") {
    if (method === "GET" || method === "HEAD") return getTask({ ...request, target });
    if (method === "PUT") return putTask({ ...request, target });
    if (method === "DELETE") return deleteTask({ ...request, target });
    if (makes) stop(403, "A list cannot hold another.", `${CALDAV}calendar-collection-location-ok`);
  } else if (target.kind === "list") {
    if (makes) return makeList({ ...request, target });
    if (method === "DELETE") return deleteList({ ...request, target });
  } else if (method === "GET" || method === "HEAD")
    return new Response("This is the address to give to a CalDAV app.\n");
  stop(405, `${method} is not possible here.`);
}
