import type { RefusedEdit } from "../client/replica/records.ts";
import type { Result } from "../domain/result.ts";
import type { Mistake } from "../protocol/input.ts";
import { REFUSAL_WORDS } from "../protocol/refusal-words.ts";
import { TickmarkError } from "./error.ts";

// Inside, an expected failure is a result. It leaves the library as an exception, which a script cannot overlook.

export function errorOf({ reason, detail, field }: Mistake): TickmarkError {
  return new TickmarkError(reason, detail, field);
}

export function orThrow<Value>(result: Result<Value, Mistake>): Value {
  if (!result.ok) throw errorOf(result.error);
  return result.value;
}

export function linkError(kind: string, url: string): TickmarkError {
  if (kind === "offline") return new TickmarkError(kind, `The server at ${url} cannot be reached.`);
  if (kind === "signedOut")
    return new TickmarkError(kind, `The server at ${url} does not accept this token.`);
  return new TickmarkError("failing", `The server at ${url} is failing, or is not a Tickmark server.`);
}

export function refusalError(first: RefusedEdit, others: readonly RefusedEdit[]): TickmarkError {
  const words: Readonly<Record<string, string>> = REFUSAL_WORDS;
  const lines = [first, ...others].map(
    ({ subject, reason }) => `The server refused a change to "${subject}": ${words[reason] ?? reason}`,
  );
  return new TickmarkError(first.reason, lines.join("\n"));
}
