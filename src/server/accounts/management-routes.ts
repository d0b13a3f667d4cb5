import { Hono, type Context } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import type { Result } from "../../domain/result.ts";
import { ACCOUNT_PATHS, invitationRequest, tokenRequest } from "../../protocol/accounts.ts";
import type { ProblemCode } from "../../protocol/problems.ts";
import type { Environment } from "../environment.ts";
import { problem, readBody } from "../http/problems.ts";
import { invite, pendingInvitations, revokeInvitation } from "./invitations.ts";
import { listCredentials, makeToken, revokeCredential } from "./own-credentials.ts";
import { listPeople, removePerson } from "./people.ts";
import { requireUser, type SignedIn } from "./sign-in-middleware.ts";

/** What Settings manages. A token opens none of it but the names, so a leaked one cannot outlast being revoked. */
export function managementRoutes(env: Environment): Hono<SignedIn> {
  const { people, invitations, credentials, tokens } = ACCOUNT_PATHS;
  const inBrowser = requireUser(env, { browserOnly: true });
  return new Hono<SignedIn>()
    .get(people, requireUser(env), async (c) => c.json(await listPeople(env)))
    .delete(`${people}/:id`, inBrowser, async (c) =>
      answer(c, await removePerson(env, c.var.user, c.req.param("id"))),
    )
    .get(invitations, inBrowser, async (c) => answer(c, await pendingInvitations(env, c.var.user)))
    .post(invitations, inBrowser, async (c) => {
      const { userId } = await readBody(c, invitationRequest);
      return answer(c, await invite(env, c.var.user, userId), 201);
    })
    .delete(`${invitations}/:id`, inBrowser, async (c) =>
      answer(c, await revokeInvitation(env, c.var.user, c.req.param("id"))),
    )
    .get(credentials, inBrowser, async (c) =>
      c.json(await listCredentials(env, c.var.user.id, c.var.credential.id)),
    )
    .delete(`${credentials}/:id`, inBrowser, async (c) =>
      answer(c, await revokeCredential(env, c.var.user.id, c.req.param("id"))),
    )
    .post(tokens, inBrowser, async (c) => {
      const { label } = await readBody(c, tokenRequest);
      return answer(c, await makeToken(env, c.var.user.id, label), 201);
    });
}

function answer(
  c: Context,
  result: Result<unknown, ProblemCode>,
  status: ContentfulStatusCode = 200,
): Response {
  if (!result.ok) return problem(result.error);
  return result.value === undefined ? c.body(null, 204) : c.json(result.value, status);
}
