import { createHash } from "node:crypto";
import { DAY, HOUR } from "../../domain/clock.ts";
import type { Id } from "../../domain/model/id.ts";
import type { Environment } from "../environment.ts";
import type { Credential, User } from "../storage/store.ts";

/** A sign-in ends after this long without use. A token lasts until it is revoked. */
export const SESSION_IDLE_LIMIT = 90 * DAY;

export interface Identity {
  readonly user: User;
  readonly credential: Credential;
}

/** Secrets are long and random, so a fast hash is enough to make a stolen database useless for signing in. */
export function hashSecret(secret: string): string {
  return createHash("sha256").update(secret).digest("base64url");
}

/** Gives the secret, which is not stored and cannot be shown again. */
export async function issueCredential(
  env: Environment,
  userId: Id,
  kind: Credential["kind"],
  label: string,
): Promise<string> {
  const secret = `tm_${env.newSecret()}`;
  const now = env.clock.now();
  const credential = {
    id: env.newId(),
    userId,
    kind,
    label,
    hash: hashSecret(secret),
    createdAt: now,
    usedAt: now,
  };
  await env.store.write(({ credentials }) => credentials.add(credential));
  return secret;
}

export async function authenticate(
  env: Environment,
  kind: Credential["kind"],
  secret: string,
): Promise<Identity | undefined> {
  const identity = await env.store.read(async ({ credentials, users }) => {
    const credential = await credentials.byHash(hashSecret(secret));
    const user = credential?.kind === kind ? await users.byId(credential.userId) : undefined;
    return credential && user && { user, credential };
  });
  return identity && (await noteUse(env, identity.credential)) ? identity : undefined;
}

/** Tells whether the credential is still good. If so, this use keeps it from lapsing. */
export async function noteUse(env: Environment, credential: Credential): Promise<boolean> {
  const now = env.clock.now();
  if (hasLapsed(credential, now)) return false;
  if (now - credential.usedAt > HOUR) {
    // Failing to note the time, as on a full disk, is no reason to keep someone from reading their tasks.
    await env.store
      .write(({ credentials }) => credentials.markUsed(credential.id, now))
      .catch(() => undefined);
  }
  return true;
}

export function hasLapsed({ kind, usedAt }: Credential, now: number): boolean {
  return kind === "session" && now - usedAt > SESSION_IDLE_LIMIT;
}
