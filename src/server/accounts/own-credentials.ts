import Bowser from "bowser";
import { instantAt } from "../../domain/clock.ts";
import { isLongerThan } from "../../domain/limits.ts";
import type { Id } from "../../domain/model/id.ts";
import { fail, ok, type Result } from "../../domain/result.ts";
import { MAX_LABEL_LENGTH, type CredentialSummary, type NewToken } from "../../protocol/accounts.ts";
import type { ProblemCode } from "../../protocol/problems.ts";
import type { Environment } from "../environment.ts";
import { hasLapsed, issueCredential } from "./credentials.ts";

/** A person's signed-in browsers and tokens, oldest first. */
export async function listCredentials(
  env: Environment,
  userId: Id,
  currentId: Id | undefined,
): Promise<CredentialSummary[]> {
  const all = await env.store.read(({ credentials }) => credentials.ofUser(userId));
  return all
    .filter((credential) => !hasLapsed(credential, env.clock.now()))
    .map(({ id, kind, label, createdAt, usedAt }) => ({
      id,
      kind,
      ...(kind === "session" ? describeBrowser(label) : { name: label, system: "" }),
      createdAt: instantAt(createdAt),
      usedAt: instantAt(usedAt),
      isCurrent: id === currentId,
    }));
}

export async function makeToken(
  env: Environment,
  userId: Id,
  typedLabel: string,
): Promise<Result<NewToken, ProblemCode>> {
  const label = typedLabel.trim();
  if (label === "" || isLongerThan(label, MAX_LABEL_LENGTH) || /[\p{Cc}\p{Cs}]/u.test(label))
    return fail("invalidLabel");
  return ok({ token: await issueCredential(env, userId, "token", label) });
}

/** Also ends its event streams, in whichever process they are. */
export async function revokeCredential(
  env: Environment,
  userId: Id,
  id: Id,
): Promise<Result<void, ProblemCode>> {
  const isOwn = await env.store.write(async ({ credentials }) => {
    const found = (await credentials.ofUser(userId)).some((credential) => credential.id === id);
    if (found) await credentials.remove(id);
    return found;
  });
  if (!isOwn) return fail("notFound");
  env.news.tell([id]);
  return ok(undefined);
}

function describeBrowser(userAgent: string): Pick<CredentialSummary, "name" | "system"> {
  // The parser throws on an empty text.
  const parsed = userAgent === "" ? undefined : Bowser.parse(userAgent);
  return { name: parsed?.browser.name ?? "", system: parsed?.os.name ?? "" };
}
