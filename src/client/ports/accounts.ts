import type { Id } from "../../domain/model/id.ts";
import type { Result } from "../../domain/result.ts";
import type {
  Account,
  CredentialSummary,
  JoinRequest,
  Link,
  LinkReply,
  NewInvitation,
  NewToken,
  PasswordRequest,
  PendingInvitation,
  Person,
  ResetRequest,
  SessionReply,
  SetupRequest,
  SignInRequest,
} from "../../protocol/accounts.ts";

export interface AccountFailure {
  /** A problem's code, or `offline`. */
  readonly code: string;
  readonly retryAfter?: number;
}

export type Answer<Value = unknown> = Promise<Result<Value, AccountFailure>>;

/** All that concerns accounts. Unlike work on tasks, it needs the server to be there. */
export interface Accounts {
  session(signal: AbortSignal): Answer<SessionReply>;
  setUp(request: SetupRequest, signal: AbortSignal): Answer<Account>;
  signIn(request: SignInRequest, signal: AbortSignal): Answer<Account>;
  /** Signs every other browser out. */
  changePassword(request: PasswordRequest, signal: AbortSignal): Answer;
  signOut(signal: AbortSignal): Answer;

  /** Does not use the link up. */
  checkLink(link: Link, signal: AbortSignal): Answer<LinkReply>;
  join(request: JoinRequest, signal: AbortSignal): Answer<Account>;
  /** Signs this browser in, and every other out. */
  resetPassword(request: ResetRequest, signal: AbortSignal): Answer<Account>;

  credentials(signal: AbortSignal): Answer<readonly CredentialSummary[]>;
  makeToken(label: string, signal: AbortSignal): Answer<NewToken>;
  revokeCredential(id: Id, signal: AbortSignal): Answer;

  /** Everyone on the server, oldest account first. The rest is for the administrator alone. */
  people(signal: AbortSignal): Answer<readonly Person[]>;
  removePerson(id: Id, signal: AbortSignal): Answer;
  invitations(signal: AbortSignal): Answer<readonly PendingInvitation[]>;
  /** Invites someone new or, given a user, lets them set a new password. */
  invite(userId: Id | null, signal: AbortSignal): Answer<NewInvitation>;
  revokeInvitation(id: Id, signal: AbortSignal): Answer;
}
