import { Hono, type Context } from "hono";
import { SECOND } from "../../domain/clock.ts";
import {
  ACCOUNT_PATHS,
  joinRequest,
  link,
  passwordRequest,
  resetRequest,
  setupRequest,
  signInRequest,
  type Account,
  type SessionReply,
} from "../../protocol/accounts.ts";
import type { Environment } from "../environment.ts";
import { problem, readBody } from "../http/problems.ts";
import type { User } from "../storage/store.ts";
import { changePassword } from "./change-password.ts";
import { issueCredential, type Identity } from "./credentials.ts";
import { checkLink, join, resetPassword } from "./invitations.ts";
import { revokeCredential } from "./own-credentials.ts";
import { needsSetup, setUp } from "./setup.ts";
import { clearSessionCookie, identify, requireUser, setSessionCookie } from "./sign-in-middleware.ts";
import { checkPassword, type AttemptFailure } from "./sign-in.ts";

const LABEL_LENGTH = 300;

export function accountRoutes(env: Environment, addressOf: (c: Context) => string): Hono {
  async function revoke(identity: Identity | undefined): Promise<void> {
    if (identity) await revokeCredential(env, identity.user.id, identity.credential.id);
  }

  async function startSession(c: Context, user: User): Promise<Response> {
    // A browser has one cookie. The sign-in that it replaces would linger as a device that nobody holds.
    const replaced = await identify(env, c);
    if (replaced?.credential.kind === "session") await revoke(replaced);
    const label = (c.req.header("user-agent") ?? "").slice(0, LABEL_LENGTH);
    setSessionCookie(c, await issueCredential(env, user.id, "session", label));
    return c.json(accountOf(user));
  }

  return new Hono()
    .get(ACCOUNT_PATHS.session, async (c) => {
      const identity = await identify(env, c);
      return c.json<SessionReply>({
        account: identity ? accountOf(identity.user) : null,
        needsSetup: !identity && (await env.store.read(needsSetup)),
      });
    })
    .post(ACCOUNT_PATHS.session, async (c) => {
      const result = await checkPassword(env, await readBody(c, signInRequest), addressOf(c));
      return result.ok ? startSession(c, result.value) : turnDown(result.error);
    })
    .delete(ACCOUNT_PATHS.session, async (c) => {
      await revoke(await identify(env, c));
      clearSessionCookie(c);
      return c.body(null, 204);
    })
    .post(ACCOUNT_PATHS.password, requireUser(env), async (c) => {
      const request = await readBody(c, passwordRequest);
      const asker = { name: c.var.user.name, sessionId: c.var.credential.id, address: addressOf(c) };
      const result = await changePassword(env, asker, request);
      return result.ok ? c.body(null, 204) : turnDown(result.error);
    })
    .post(ACCOUNT_PATHS.link, async (c) => {
      const result = await checkLink(env, await readBody(c, link));
      return result.ok ? c.json(result.value) : problem(result.error);
    })
    .post(ACCOUNT_PATHS.join, async (c) => {
      const result = await join(env, await readBody(c, joinRequest));
      return result.ok ? startSession(c, result.value) : problem(result.error);
    })
    .post(ACCOUNT_PATHS.reset, async (c) => {
      const result = await resetPassword(env, await readBody(c, resetRequest));
      return result.ok ? startSession(c, result.value) : problem(result.error);
    })
    .post(ACCOUNT_PATHS.setup, async (c) => {
      const result = await setUp(env, await readBody(c, setupRequest));
      return result.ok ? startSession(c, result.value) : problem(result.error);
    });
}

function turnDown({ code, wait }: AttemptFailure): Response {
  return problem(
    code,
    wait === undefined ? {} : { headers: { "retry-after": String(Math.ceil(wait / SECOND)) } },
  );
}

function accountOf({ id, name }: User): Account {
  return { id, name };
}
