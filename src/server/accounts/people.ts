import type { Id } from "../../domain/model/id.ts";
import { fail, ok, type Result } from "../../domain/result.ts";
import type { Person } from "../../protocol/accounts.ts";
import type { ProblemCode } from "../../protocol/problems.ts";
import type { Environment } from "../environment.ts";
import type { User } from "../storage/store.ts";
import { removeUser } from "./users.ts";

export async function listPeople(env: Environment): Promise<Person[]> {
  const all = await env.store.read(({ users }) => users.all());
  return all.map(({ id, name, isAdmin }) => ({ id, name, isAdmin }));
}

export async function removePerson(
  env: Environment,
  actor: User,
  id: Id,
): Promise<Result<void, ProblemCode>> {
  if (!actor.isAdmin) return fail("adminOnly");
  if (id === actor.id) return fail("notYourself");
  const user = await env.store.read(({ users }) => users.byId(id));
  return user ? ok(await removeUser(env, user)) : fail("notFound");
}
