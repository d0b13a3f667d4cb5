import { instantAt } from "../../domain/clock.ts";
import { newInbox } from "../../domain/model/list.ts";
import type { Change } from "../../domain/model/row.ts";
import { newSettings } from "../../domain/model/settings.ts";
import type { Environment } from "../environment.ts";
import type { Tables, User } from "../storage/store.ts";
import { commitChanges } from "../sync/writer.ts";

/** A stand-in owns the tasks that are made before there is an account. With no name or password, it cannot sign in. */
export function isStandIn(user: User): boolean {
  return user.passwordHash === "";
}

/** Oldest first. */
export async function accountsIn({ users }: Tables): Promise<User[]> {
  return (await users.all()).filter((user) => !isStandIn(user));
}

/** Whom the command line acts as: the oldest account or, with none, a stand-in. */
export async function firstUser(env: Environment): Promise<User> {
  const oldest = async ({ users }: Tables): Promise<User | undefined> => (await users.all())[0];
  return (
    (await env.store.read(oldest)) ??
    env.store.write(async (tables) => (await oldest(tables)) ?? addStandIn(env, tables))
  );
}

async function addStandIn(env: Environment, tables: Tables): Promise<User> {
  const nobody = { name: "", nameKey: "", passwordHash: "", isAdmin: false };
  const user = { ...nobody, id: env.newId(), createdAt: env.clock.now() };
  await saveWithInbox(env, tables, user);
  return user;
}

/** A new user gets settings and an Inbox. One that has them already has its name put in the settings. */
export async function saveWithInbox(env: Environment, tables: Tables, user: User): Promise<void> {
  const { id, name, createdAt } = user;
  await tables.users.save(user);
  const [before] = await tables.spaces.rows([id]);
  const rows =
    before?.kind === "settings"
      ? [{ ...before, userName: name }]
      : [newSettings(id, name), newInbox(env.newId(), id, instantAt(createdAt))];
  await commitChanges(
    env,
    tables,
    rows.map((after): Change => ({ id: after.id, before, after })),
  );
}
