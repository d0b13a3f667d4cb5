import { HTTPException } from "hono/http-exception";
import type { Result } from "../../domain/result.ts";
import type { Mistake } from "../../protocol/input.ts";
import { PROBLEMS, type ProblemCode } from "../../protocol/problems.ts";
import { problem, type ProblemDetails } from "../http/problems.ts";

const CODES: Readonly<Partial<Record<Mistake["reason"], ProblemCode>>> = {
  invalid: "invalidRequest",
  notFound: "notFound",
  readOnly: "notAllowed",
  ownerOnly: "notAllowed",
  authorOnly: "notAllowed",
  inboxIsFixed: "notAllowed",
};

/** Ends the request. It is thrown so that a transaction that it passes through is rolled back. */
export function stop(code: ProblemCode, details?: ProblemDetails): never {
  throw new HTTPException(PROBLEMS[code][0], { res: problem(code, details) });
}

export function stopFor(mistake: Mistake): never {
  stop(CODES[mistake.reason] ?? "refused", mistake);
}

export function orStop<Value>(result: Result<Value, Mistake>): Value {
  return result.ok ? result.value : stopFor(result.error);
}
