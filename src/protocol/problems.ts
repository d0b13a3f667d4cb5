import * as z from "zod/mini";
import { MAX_LABEL_LENGTH, MAX_NAME_LENGTH, PASSWORD_LENGTH } from "./accounts.ts";
import { MAX_BODY_BYTES } from "./sync.ts";

/** Everything that a request can be turned down for: its code, HTTP status and explanation. */
export const PROBLEMS = {
  invalidRequest: [400, "The request is not valid."],
  signedOut: [401, "Sign in, or send a valid token."],
  wrongCredentials: [401, "That name and password don't match."],
  foreignOrigin: [
    403,
    "The request came from another site. Behind a proxy, start the server with --public-url.",
  ],
  wrongCode: [403, "This link is not valid. Use the one that the server printed when it last started."],
  deadLink: [
    403,
    "This link has been used, has expired or is incomplete. Ask the administrator for a new one.",
  ],
  adminOnly: [403, "Only the administrator can do that."],
  browserOnly: [403, "A token cannot manage accounts. Sign in with the password."],
  notYourself: [403, "The administrator cannot do that to their own account."],
  wrongPassword: [403, "That is not the current password."],
  notAllowed: [403, "Your role in this list does not allow that."],
  notFound: [404, "There is nothing at this address."],
  noSuchUser: [404, "There is no user with that name."],
  wrongMethod: [405, "This address does not take that method. The Allow header lists those that it does."],
  wrongAccount: [409, "These edits belong to another account than the one that is signed in."],
  alreadySetUp: [409, "The first account has already been made."],
  nameTaken: [409, "That name is taken."],
  changedSince: [412, "It has changed since the version that If-Match names. Read it again."],
  bodyTooLarge: [413, `A request's body can be at most ${MAX_BODY_BYTES / 2 ** 20} MiB.`],
  invalidName: [422, `A name has 1 to ${MAX_NAME_LENGTH} characters, with no colon or control character.`],
  invalidPassword: [422, `A password has ${PASSWORD_LENGTH.min} to ${PASSWORD_LENGTH.max} characters.`],
  invalidLabel: [422, `A label has 1 to ${MAX_LABEL_LENGTH} characters, with no control character.`],
  refused: [422, "That change breaks a rule."],
  keyReused: [422, "This Idempotency-Key has been used for a different request."],
  tooManyAttempts: [429, "Too many failed sign-ins. Wait before you try again."],
  serverError: [500, "The server could not do that. Its log has the cause."],
} as const;

export type ProblemCode = keyof typeof PROBLEMS;

/** The parts of an RFC 9457 problem document that a device reads. */
export const problemReply = z.object({ code: z.string() });
