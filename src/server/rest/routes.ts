import { Hono, type Context } from "hono";
import * as z from "zod/mini";
import type { Zone } from "../../domain/dates/zone.ts";
import { id as idForm } from "../../protocol/fields.ts";
import { invalid, readInput, refused } from "../../protocol/input.ts";
import { requireUser, type SignedIn } from "../accounts/sign-in-middleware.ts";
import type { Environment } from "../environment.ts";
import { etagOf, namesVersion } from "../http/etags.ts";
import { problem, readBody } from "../http/problems.ts";
import { orStop, stop, stopFor } from "./failures.ts";
import { openApiDocument } from "./openapi.ts";
import { BASE_PATH, type Call, type Operation, type Writing } from "./operation.ts";
import { OPERATIONS } from "./operations.ts";
import { VisibleRowLoader } from "./visible-rows.ts";
import { MAX_KEY_LENGTH, write } from "./write.ts";

const DOCUMENT = { method: "GET", path: "/openapi.json" };

/** `zone` is where "today" is for a request that names no zone. */
export function restRoutes(env: Environment, zone: Zone): Hono<SignedIn> {
  const app = new Hono<SignedIn>().basePath(BASE_PATH);
  const signedIn = requireUser(env);
  for (const operation of OPERATIONS) {
    app.on(operation.method, operation.path, signedIn, async (c) => {
      const call = {
        ...(await inputOf(c, operation)),
        userId: c.var.user.id,
        here: { now: env.clock.now(), zone },
      };
      if (operation.kind === "writing") return answerWrite(env, c, operation, call);
      const shown = await read(env, operation, call);
      const etag = etagOf(JSON.stringify(shown));
      c.header("ETag", etag);
      return namesVersion(c.req.header("if-none-match"), etag) ? c.body(null, 304) : c.json(shown);
    });
  }
  return app.get(DOCUMENT.path, (c) => c.json(openApiDocument(OPERATIONS))).all("/*", wrongMethodOrPath);
}

async function inputOf(
  c: Context,
  operation: Operation,
): Promise<Pick<Call<unknown, unknown>, "id" | "query" | "body">> {
  const id = c.req.param("id");
  if (id !== undefined && !idForm.safeParse(id).success) stopFor(refused("notFound"));
  // A parameter with no value, as a template leaves it, is one that was not given.
  const parameters = Object.fromEntries(Object.entries(c.req.query()).filter(([, value]) => value !== ""));
  const query = orStop(readInput(operation.query ?? z.strictObject({}), parameters));
  const schema = operation.kind === "writing" ? operation.body : undefined;
  return { id: id ?? "", query, body: schema && orStop(readInput(schema, await readBody(c, z.unknown()))) };
}

function read(
  env: Environment,
  operation: Exclude<Operation, Writing>,
  call: Call<unknown, unknown>,
): Promise<object> {
  return env.store.read(async ({ spaces }) => {
    const spaceIds = (await spaces.visibleTo(call.userId)).map(({ id }) => id);
    if (operation.kind === "survey") return orStop(await operation.answer(spaces, { ...call, spaceIds }));
    const visible = new VisibleRowLoader(spaces, spaceIds);
    if (operation.kind === "listing")
      return orStop(await visible.ask((rows) => operation.answer(rows, call)));
    return (
      (await visible.ask((rows) => operation.resource.show(rows, call.id))) ?? stopFor(refused("notFound"))
    );
  });
}

async function answerWrite(
  env: Environment,
  c: Context,
  operation: Writing,
  call: Call<unknown, unknown>,
): Promise<Response> {
  const key = c.req.header("idempotency-key") || undefined;
  if (key !== undefined && key.length > MAX_KEY_LENGTH)
    stopFor(invalid("Idempotency-Key", `A key has at most ${MAX_KEY_LENGTH} characters`));
  const { id, shown } = await write(env, operation, call, { key, ifMatch: c.req.header("if-match") });
  if (operation.status === 204) return c.body(null, 204);
  if (!shown)
    stop("notFound", { detail: "This request was carried out before, and its result deleted since." });
  if (operation.status === 201) c.header("Location", `${BASE_PATH}${operation.resource.path}/${id}`);
  return c.json(shown, operation.status, { ETag: etagOf(JSON.stringify(shown)) });
}

function wrongMethodOrPath(c: Context): Response {
  const asked = c.req.path.slice(BASE_PATH.length).split("/");
  const fits = (path: string): boolean => {
    const parts = path.split("/");
    return (
      parts.length === asked.length &&
      parts.every((part, at) => (part === ":id" ? asked[at] : part === asked[at]))
    );
  };
  const allowed = [...OPERATIONS, DOCUMENT]
    .filter(({ path }) => fits(path))
    .flatMap(({ method }) => (method === "GET" ? ["GET", "HEAD"] : [method]));
  return allowed.length > 0
    ? problem("wrongMethod", { headers: { allow: allowed.join(", ") } })
    : problem("notFound");
}
