import type { Result } from "../../domain/result.ts";
import type {
  Account,
  PasswordRequest,
  SessionReply,
  SetupRequest,
  SignInRequest,
} from "../../protocol/accounts.ts";

export interface AccountFailure {
  /** A problem's code, or `offline`. */
  readonly code: string;
  readonly retryAfter?: number;
}

/** Signing in and out and changing the password, which need the server to be there. */
export interface Accounts {
  session(signal: AbortSignal): Promise<Result<SessionReply, AccountFailure>>;
  setUp(request: SetupRequest, signal: AbortSignal): Promise<Result<Account, AccountFailure>>;
  signIn(request: SignInRequest, signal: AbortSignal): Promise<Result<Account, AccountFailure>>;
  /** Signs every other browser out. */
  changePassword(request: PasswordRequest, signal: AbortSignal): Promise<Result<unknown, AccountFailure>>;
  /** Everyone on the server, oldest account first. */
  people(signal: AbortSignal): Promise<Result<readonly Account[], AccountFailure>>;
  signOut(signal: AbortSignal): Promise<Result<unknown, AccountFailure>>;
}
