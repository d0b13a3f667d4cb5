import { isLongerThan } from "../../domain/limits.ts";
import type { Id } from "../../domain/model/id.ts";
import { isShared, type List } from "../../domain/model/list.ts";
import { withoutMember } from "../../domain/mutations/sharing.ts";
import { fail, ok, type Result } from "../../domain/result.ts";
import { MAX_NAME_LENGTH, PASSWORD_LENGTH, type SignInRequest } from "../../protocol/accounts.ts";
import type { ProblemCode } from "../../protocol/problems.ts";
import type { Environment } from "../environment.ts";
import type { Tables, User } from "../storage/store.ts";
import { commitChanges } from "../sync/writer.ts";
import { isStandIn, saveWithInbox } from "./first-user.ts";

/** The last check of a change, in its transaction. Nothing else can refuse after it, so it may use a link up. */
type Admit = (tables: Tables) => Promise<ProblemCode | undefined>;

export function nameKeyOf(name: string): string {
  return name.trim().normalize("NFKC").toLowerCase();
}

export async function findUser(env: Environment, name: string): Promise<User | undefined> {
  const user = await env.store.read(({ users }) => users.byNameKey(nameKeyOf(name)));
  return user && !isStandIn(user) ? user : undefined;
}

/** Makes an account with its Inbox. The first takes the place of the stand-in, and so has its tasks. */
export async function addUser(
  env: Environment,
  { name: typedName, password }: SignInRequest,
  admit?: Admit,
): Promise<Result<User, ProblemCode>> {
  const name = typedName.trim();
  // HTTP Basic, which CalDAV uses, ends a name at its first colon.
  if (name === "" || isLongerThan(name, MAX_NAME_LENGTH) || /[:\p{Cc}\p{Cs}]/u.test(name))
    return fail("invalidName");
  if (!isAcceptable(password)) return fail("invalidPassword");
  const passwordHash = await env.passwords.hash(password);

  return env.store.write(async (tables) => {
    const nameKey = nameKeyOf(name);
    if (await tables.users.byNameKey(nameKey)) return fail("nameTaken");
    const refusal = await admit?.(tables);
    if (refusal) return fail(refusal);
    const [first] = await tables.users.all();
    const isAdmin = !first || isStandIn(first);
    const id = first && isAdmin ? first.id : env.newId();
    const user = { id, name, nameKey, passwordHash, isAdmin, createdAt: env.clock.now() };
    await saveWithInbox(env, tables, user);
    if (isAdmin) await tables.invitations.clear();
    return ok(user);
  });
}

/** Also signs the user's browsers out, since a leaked password is the usual reason. Tokens stay. */
export async function setPassword(
  env: Environment,
  user: User,
  password: string,
  keptSessionId?: Id,
  admit?: Admit,
): Promise<Result<void, ProblemCode>> {
  if (!isAcceptable(password)) return fail("invalidPassword");
  const passwordHash = await env.passwords.hash(password);
  const ended = await env.store.write(async (tables): Promise<Result<Id[], ProblemCode>> => {
    // Hashing takes a while, and saving what was read before it could bring a removed user back.
    const current = await tables.users.byId(user.id);
    if (!current) return fail("noSuchUser");
    const refusal = await admit?.(tables);
    if (refusal) return fail(refusal);
    await tables.users.save({ ...current, passwordHash });
    await voidResets(tables, user.id);
    const sessionIds = (await tables.credentials.ofUser(user.id))
      .filter(({ id, kind }) => kind === "session" && id !== keptSessionId)
      .map(({ id }) => id);
    for (const id of sessionIds) await tables.credentials.remove(id);
    return ok(sessionIds);
  });
  if (!ended.ok) return ended;
  env.news.tell(ended.value);
  return ok(undefined);
}

/** Ends the links that would set this user's password. */
export async function voidResets({ invitations }: Tables, userId: Id): Promise<void> {
  for (const invitation of await invitations.all())
    if (invitation.userId === userId) await invitations.remove(invitation.id);
}

/**
 * Removes an account with all that is its alone. Shared lists stay with their other members.
 * If it was the administrator's, the oldest account left takes that over.
 */
export async function removeUser(env: Environment, user: User): Promise<void> {
  const concerned = await env.store.write(async (tables) => {
    const { users, spaces, credentials } = tables;
    const spaceIds = (await spaces.lockVisibleTo(user.id)).map(({ id }) => id);
    const shared = (await spaces.rows(spaceIds)).filter((root) => root.kind === "list").filter(isShared);
    const changes = shared.map((list) => ({ id: list.id, before: list, after: leftBy(list, user.id) }));
    const members = await commitChanges(env, tables, changes);
    for (const id of spaceIds) if (!shared.some((list) => list.id === id)) await spaces.drop(id);

    const credentialIds = (await credentials.ofUser(user.id)).map(({ id }) => id);
    await users.remove(user.id);
    const left = await users.all();
    if (left[0] && !left.some(({ isAdmin }) => isAdmin)) await users.save({ ...left[0], isAdmin: true });
    return [...credentialIds, ...members];
  });
  env.news.tell(concerned);
}

/** A list that loses its owner goes to an editor or, with none, to a viewer. */
function leftBy(list: List, userId: Id): List {
  const rest = withoutMember(list, userId);
  const ids = Object.keys(rest.members);
  const heir = ids.find((id) => rest.members[id] === "editor") ?? ids[0];
  if (list.members[userId] !== "owner" || heir === undefined) return rest;
  return { ...rest, members: { ...rest.members, [heir]: "owner" } };
}

function isAcceptable(password: string): boolean {
  return isLongerThan(password, PASSWORD_LENGTH.min - 1) && !isLongerThan(password, PASSWORD_LENGTH.max);
}
