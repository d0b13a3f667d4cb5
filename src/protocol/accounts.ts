import * as z from "zod/mini";
import { id } from "./fields.ts";

export const ACCOUNT_PATHS = {
  session: "/api/session",
  setup: "/api/setup",
  password: "/api/password",
  people: "/api/people",
} as const;

export const PASSWORD_LENGTH = { min: 8, max: 1024 } as const;
export const MAX_NAME_LENGTH = 64;

export const account = z.object({ id, name: z.string() });

export const sessionReply = z.object({
  account: z.nullable(account),
  /** The server has no account yet. */
  needsSetup: z.boolean(),
});

export const signInRequest = z.object({ name: z.string(), password: z.string() });
export const setupRequest = z.extend(signInRequest, { code: z.string() });
export const passwordRequest = z.object({ currentPassword: z.string(), newPassword: z.string() });

export type Account = z.infer<typeof account>;
export type SessionReply = z.infer<typeof sessionReply>;
export type SignInRequest = z.infer<typeof signInRequest>;
export type SetupRequest = z.infer<typeof setupRequest>;
export type PasswordRequest = z.infer<typeof passwordRequest>;
