import { DAY } from "../../domain/clock.ts";
import { fail, type Result } from "../../domain/result.ts";
import type { SetupRequest } from "../../protocol/accounts.ts";
import type { ProblemCode } from "../../protocol/problems.ts";
import type { Environment } from "../environment.ts";
import type { Tables, User } from "../storage/store.ts";
import { hashSecret } from "./credentials.ts";
import { accountsIn } from "./first-user.ts";
import { findInvitation } from "./invitations.ts";
import { addUser } from "./users.ts";

const CODE_LIFETIME = 7 * DAY;

export async function needsSetup(tables: Tables): Promise<boolean> {
  return (await accountsIn(tables)).length === 0;
}

/** A code that makes the first account, unless there is one already. */
export function issueSetupCode(env: Environment): Promise<string | undefined> {
  return env.store.write(async (tables) => {
    if (!(await needsSetup(tables))) return undefined;
    const code = env.newSecret();
    await tables.invitations.add({
      id: env.newId(),
      kind: "setup",
      userId: null,
      hash: hashSecret(code),
      expiresAt: env.clock.now() + CODE_LIFETIME,
    });
    return code;
  });
}

export async function setUp(env: Environment, request: SetupRequest): Promise<Result<User, ProblemCode>> {
  async function admit(tables: Tables): Promise<ProblemCode | undefined> {
    if (!(await needsSetup(tables))) return "alreadySetUp";
    return (await findInvitation(env, tables, { kind: "setup", code: request.code }))
      ? undefined
      : "wrongCode";
  }
  // Asked first so that a stranger cannot make the server hash, and again where the answer cannot change.
  const refusal = await env.store.read(admit);
  return refusal ? fail(refusal) : addUser(env, request, admit);
}
