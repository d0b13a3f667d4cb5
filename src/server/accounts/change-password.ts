import type { Id } from "../../domain/model/id.ts";
import { fail, type Result } from "../../domain/result.ts";
import type { PasswordRequest } from "../../protocol/accounts.ts";
import type { Environment } from "../environment.ts";
import { checkPassword, type AttemptFailure } from "./sign-in.ts";
import { setPassword } from "./users.ts";

interface Asker {
  readonly name: string;
  readonly address: string;
  /** The one sign-in that outlasts the change. */
  readonly sessionId?: Id;
}

/** A wrong current password counts as a failed sign-in, so a browser left open is no faster way to guess it. */
export async function changePassword(
  env: Environment,
  { name, address, sessionId }: Asker,
  { currentPassword, newPassword }: PasswordRequest,
): Promise<Result<void, AttemptFailure>> {
  const user = await checkPassword(env, { name, password: currentPassword }, address);
  if (!user.ok) return user.error.code === "wrongCredentials" ? fail({ code: "wrongPassword" }) : user;
  const result = await setPassword(env, user.value, newPassword, sessionId);
  return result.ok ? result : fail({ code: result.error });
}
