import { CommanderError } from "commander";
import { REFUSAL_WORDS } from "../protocol/refusal-words.ts";
import { knownCauseOf, StartupError } from "../server/startup-error.ts";
import { CommandError, RefusalError } from "./command-error.ts";

export interface Failure {
  readonly exitCode: number;
  readonly message?: string;
}

/** How a command that threw should end. Only a bug shows its stack. */
export function failureOf(error: unknown): Failure {
  if (error instanceof CommanderError) return { exitCode: error.exitCode === 0 ? 0 : 2 };
  if (error instanceof CommandError) return error;
  if (error instanceof RefusalError) return { exitCode: 1, message: REFUSAL_WORDS[error.reason] };
  if (error instanceof StartupError) return { exitCode: 1, message: error.message };
  if (error instanceof Error && error.name === "AbortError") return { exitCode: 1 };
  const cause = knownCauseOf(error);
  if (cause !== undefined) return { exitCode: 1, message: `The command failed: ${cause}.` };
  return { exitCode: 1, message: error instanceof Error ? error.stack : String(error) };
}
