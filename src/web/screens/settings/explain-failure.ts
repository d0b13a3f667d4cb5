import type { AccountFailure } from "../../../client/ports/accounts.ts";
import { SECOND } from "../../../domain/clock.ts";
import type { Messages } from "../../messages/en.ts";

/** Why the server turned down a request about an account, in words. */
export function explainFailure(
  { code, retryAfter = 0 }: AccountFailure,
  { entrance, settings, people }: Messages,
): string {
  if (code === "tooManyAttempts") return entrance.tooManyAttempts(Math.ceil(retryAfter / SECOND));
  const errors: Readonly<Record<string, string>> = {
    ...entrance.errors,
    ...settings.password.errors,
    ...people.errors,
  };
  return errors[code] ?? entrance.otherError;
}
