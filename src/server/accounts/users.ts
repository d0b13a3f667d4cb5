import { instantAt } from "../../domain/clock.ts";
import { isLongerThan } from "../../domain/limits.ts";
import type { Id } from "../../domain/model/id.ts";
import { newInbox } from "../../domain/model/list.ts";
import { newSettings } from "../../domain/model/settings.ts";
import { fail, ok, type Result } from "../../domain/result.ts";
import { MAX_NAME_LENGTH, PASSWORD_LENGTH, type SignInRequest } from "../../protocol/accounts.ts";
import type { ProblemCode } from "../../protocol/problems.ts";
import type { Environment } from "../environment.ts";
import type { Tables, User } from "../storage/store.ts";
import { commitChanges } from "../sync/writer.ts";

export function nameKeyOf(name: string): string {
  return name.trim().normalize("NFKC").toLowerCase();
}

export function findUser(env: Environment, name: string): Promise<User | undefined> {
  return env.store.read(({ users }) => users.byNameKey(nameKeyOf(name)));
}

/** Makes an account with its Inbox. `admit` runs in the same transaction and can still turn it down. */
export async function addUser(
  env: Environment,
  { name: typedName, password }: SignInRequest,
  admit?: (tables: Tables) => Promise<ProblemCode | undefined>,
): Promise<Result<User, ProblemCode>> {
  const name = typedName.trim();
  // HTTP Basic, which CalDAV uses, ends a name at its first colon.
  if (name === "" || isLongerThan(name, MAX_NAME_LENGTH) || /[:\p{Cc}\p{Cs}]/u.test(name))
    return fail("invalidName");
  if (!isAcceptable(password)) return fail("invalidPassword");
  const passwordHash = await env.passwords.hash(password);

  return env.store.write(async (tables) => {
    const nameKey = nameKeyOf(name);
    const refusal = await admit?.(tables);
    if (refusal) return fail(refusal);
    if (await tables.users.byNameKey(nameKey)) return fail("nameTaken");
    const isAdmin = (await tables.users.all()).length === 0;
    const user = { id: env.newId(), name, nameKey, passwordHash, isAdmin, createdAt: env.clock.now() };
    await tables.users.save(user);
    if (isAdmin) await tables.invitations.clear();
    const rows = [newSettings(user.id, name), newInbox(env.newId(), user.id, instantAt(user.createdAt))];
    await commitChanges(
      env,
      tables,
      rows.map((row) => ({ id: row.id, before: undefined, after: row })),
    );
    return ok(user);
  });
}

/** Also signs the user's browsers out, since a leaked password is the usual reason. Tokens stay. */
export async function setPassword(
  env: Environment,
  user: User,
  password: string,
  keptSessionId?: Id,
): Promise<Result<void, ProblemCode>> {
  if (!isAcceptable(password)) return fail("invalidPassword");
  const passwordHash = await env.passwords.hash(password);
  await env.store.write(async ({ users, credentials }) => {
    await users.save({ ...user, passwordHash });
    for (const { id, kind } of await credentials.ofUser(user.id))
      if (kind === "session" && id !== keptSessionId) await credentials.remove(id);
  });
  return ok(undefined);
}

/** Removes an account with all its tasks. If it was the administrator's, the oldest one left takes that over. */
export function removeUser(env: Environment, user: User): Promise<void> {
  return env.store.write(async ({ users, spaces }) => {
    for (const space of await spaces.lockVisibleTo(user.id)) await spaces.drop(space.id);
    await users.remove(user.id);
    const [heir] = user.isAdmin ? await users.all() : [];
    if (heir) await users.save({ ...heir, isAdmin: true });
  });
}

function isAcceptable(password: string): boolean {
  return isLongerThan(password, PASSWORD_LENGTH.min - 1) && !isLongerThan(password, PASSWORD_LENGTH.max);
}
