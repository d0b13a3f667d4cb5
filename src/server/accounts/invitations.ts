import { DAY, instantAt } from "../../domain/clock.ts";
import type { Id } from "../../domain/model/id.ts";
import { fail, ok, type Result } from "../../domain/result.ts";
import type {
  JoinRequest,
  Link,
  LinkReply,
  NewInvitation,
  PendingInvitation,
  ResetRequest,
} from "../../protocol/accounts.ts";
import type { ProblemCode } from "../../protocol/problems.ts";
import type { Environment } from "../environment.ts";
import type { Invitation, Tables, User } from "../storage/store.ts";
import { hashSecret } from "./credentials.ts";
import { addUser, setPassword, voidResets } from "./users.ts";

/** A reset opens an account that holds someone's tasks, so it is the shorter-lived. */
const LIFETIMES = { join: 7 * DAY, reset: DAY };

/** Makes a link's code: to join or, given a user, to set their password. The code cannot be shown again. */
export async function invite(
  env: Environment,
  actor: User,
  userId: Id | null,
): Promise<Result<NewInvitation, ProblemCode>> {
  if (!actor.isAdmin) return fail("adminOnly");
  // It would be a way round typing the current password.
  if (userId === actor.id) return fail("notYourself");
  return env.store.write(async (tables) => {
    if (userId !== null) {
      if (!(await tables.users.byId(userId))) return fail("notFound");
      await voidResets(tables, userId);
    }
    const now = env.clock.now();
    for (const { id, expiresAt } of await tables.invitations.all())
      if (expiresAt <= now) await tables.invitations.remove(id);

    const kind = userId === null ? "join" : "reset";
    const code = env.newSecret();
    const [id, expiresAt] = [env.newId(), now + LIFETIMES[kind]];
    await tables.invitations.add({ id, kind, userId, expiresAt, hash: hashSecret(code) });
    return ok({ id, kind, userId, expiresAt: instantAt(expiresAt), code });
  });
}

export async function pendingInvitations(
  env: Environment,
  actor: User,
): Promise<Result<PendingInvitation[], ProblemCode>> {
  if (!actor.isAdmin) return fail("adminOnly");
  const all = await env.store.read(({ invitations }) => invitations.all());
  return ok(
    all.flatMap(({ id, kind, userId, expiresAt }) =>
      kind === "setup" || expiresAt <= env.clock.now()
        ? []
        : { id, kind, userId, expiresAt: instantAt(expiresAt) },
    ),
  );
}

export async function revokeInvitation(
  env: Environment,
  actor: User,
  id: Id,
): Promise<Result<void, ProblemCode>> {
  if (!actor.isAdmin) return fail("adminOnly");
  const wasThere = await env.store.write(({ invitations }) => invitations.remove(id));
  return wasThere ? ok(undefined) : fail("notFound");
}

/** The invitation that a code stands for, if it is of this kind and still good. */
export async function findInvitation(
  env: Environment,
  { invitations }: Tables,
  { kind, code }: { readonly kind: Invitation["kind"]; readonly code: string },
): Promise<Invitation | undefined> {
  const invitation = await invitations.byHash(hashSecret(code));
  return invitation?.kind === kind && invitation.expiresAt > env.clock.now() ? invitation : undefined;
}

/** Lets a page say that a link is dead before anyone fills in its form. */
export async function checkLink(env: Environment, link: Link): Promise<Result<LinkReply, ProblemCode>> {
  const found = await follow(env, link);
  return found ? ok({ name: found.user?.name ?? null }) : fail("deadLink");
}

export async function join(env: Environment, request: JoinRequest): Promise<Result<User, ProblemCode>> {
  const found = await follow(env, { kind: "join", code: request.code });
  return found ? addUser(env, request, found.useUp) : fail("deadLink");
}

export async function resetPassword(
  env: Environment,
  { code, password }: ResetRequest,
): Promise<Result<User, ProblemCode>> {
  const found = await follow(env, { kind: "reset", code });
  if (!found?.user) return fail("deadLink");
  const result = await setPassword(env, found.user, password, undefined, found.useUp);
  return result.ok ? ok(found.user) : result;
}

interface FollowedLink {
  /** Whose password it sets. */
  readonly user: User | undefined;
  /** For the transaction that does what the link allows. Of two that try, only one is let through. */
  readonly useUp: (tables: Tables) => Promise<ProblemCode | undefined>;
}

function follow(env: Environment, link: Link): Promise<FollowedLink | undefined> {
  return env.store.read(async (tables) => {
    const invitation = await findInvitation(env, tables, link);
    if (!invitation) return undefined;
    return {
      user: invitation.userId === null ? undefined : await tables.users.byId(invitation.userId),
      useUp: async ({ invitations }) => ((await invitations.remove(invitation.id)) ? undefined : "deadLink"),
    };
  });
}
