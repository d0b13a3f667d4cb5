import * as z from "zod/mini";
import { id, instant } from "./fields.ts";

export const ACCOUNT_PATHS = {
  session: "/api/session",
  setup: "/api/setup",
  password: "/api/password",
  link: "/api/link",
  join: "/api/join",
  reset: "/api/reset",
  people: "/api/people",
  invitations: "/api/invitations",
  credentials: "/api/credentials",
  tokens: "/api/tokens",
} as const;

export const PASSWORD_LENGTH = { min: 8, max: 1024 } as const;
export const MAX_NAME_LENGTH = 64;
export const MAX_LABEL_LENGTH = 100;

export const account = z.object({ id, name: z.string() });

export const sessionReply = z.object({
  account: z.nullable(account),
  /** The server has no account yet. */
  needsSetup: z.boolean(),
});

export const signInRequest = z.object({ name: z.string(), password: z.string() });
export const setupRequest = z.extend(signInRequest, { code: z.string() });
export const passwordRequest = z.object({ currentPassword: z.string(), newPassword: z.string() });

const linkKind = z.enum(["join", "reset"]);
export const link = z.object({ kind: linkKind, code: z.string() });
/** The name is that of the account whose password the link sets. */
export const linkReply = z.object({ name: z.nullable(z.string()) });
export const joinRequest = setupRequest;
export const resetRequest = z.object({ code: z.string(), password: z.string() });

export const person = z.extend(account, { isAdmin: z.boolean() });
export const invitationRequest = z.object({ userId: z.nullable(id) });
export const pendingInvitation = z.extend(invitationRequest, { id, kind: linkKind, expiresAt: instant });
export const newInvitation = z.extend(pendingInvitation, { code: z.string() });

export const credentialSummary = z.object({
  id,
  kind: z.enum(["session", "token"]),
  /** A token's label, or a browser's name and operating system. What is not known is empty. */
  name: z.string(),
  system: z.string(),
  createdAt: instant,
  /** To within an hour. */
  usedAt: instant,
  isCurrent: z.boolean(),
});
export const tokenRequest = z.object({ label: z.string() });
export const newToken = z.object({ token: z.string() });

export type Account = z.infer<typeof account>;
export type SessionReply = z.infer<typeof sessionReply>;
export type SignInRequest = z.infer<typeof signInRequest>;
export type SetupRequest = z.infer<typeof setupRequest>;
export type PasswordRequest = z.infer<typeof passwordRequest>;
export type Link = z.infer<typeof link>;
export type LinkReply = z.infer<typeof linkReply>;
export type JoinRequest = z.infer<typeof joinRequest>;
export type ResetRequest = z.infer<typeof resetRequest>;
export type Person = z.infer<typeof person>;
export type PendingInvitation = z.infer<typeof pendingInvitation>;
export type NewInvitation = z.infer<typeof newInvitation>;
export type CredentialSummary = z.infer<typeof credentialSummary>;
export type NewToken = z.infer<typeof newToken>;
