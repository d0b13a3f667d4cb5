import * as z from "zod/mini";
import type { Id } from "../../domain/model/id.ts";
import {
  account,
  credentialSummary,
  linkReply,
  newInvitation,
  newToken,
  ACCOUNT_PATHS as paths,
  pendingInvitation,
  person,
  sessionReply,
} from "../../protocol/accounts.ts";
import type { Accounts, Answer } from "../ports/accounts.ts";
import type { Http } from "./http.ts";

export function httpAccounts(http: Http): Accounts {
  const get = <Reply>(path: string, reply: z.ZodMiniType<Reply>, signal: AbortSignal): Answer<Reply> =>
    http.json({ method: "GET", path, signal }, reply);
  const post = <Reply>(
    path: string,
    body: unknown,
    reply: z.ZodMiniType<Reply>,
    signal: AbortSignal,
  ): Answer<Reply> => http.json({ method: "POST", path, body, signal }, reply);
  const remove = (path: string, signal: AbortSignal): Answer =>
    http.json({ method: "DELETE", path, signal }, z.unknown());
  const one = (path: string, id: Id): string => `${path}/${encodeURIComponent(id)}`;

  return {
    session: (signal) => get(paths.session, sessionReply, signal),
    setUp: (body, signal) => post(paths.setup, body, account, signal),
    signIn: (body, signal) => post(paths.session, body, account, signal),
    changePassword: (body, signal) => post(paths.password, body, z.unknown(), signal),
    signOut: (signal) => remove(paths.session, signal),

    checkLink: (body, signal) => post(paths.link, body, linkReply, signal),
    join: (body, signal) => post(paths.join, body, account, signal),
    resetPassword: (body, signal) => post(paths.reset, body, account, signal),

    credentials: (signal) => get(paths.credentials, z.array(credentialSummary), signal),
    makeToken: (label, signal) => post(paths.tokens, { label }, newToken, signal),
    revokeCredential: (id, signal) => remove(one(paths.credentials, id), signal),

    people: (signal) => get(paths.people, z.array(person), signal),
    removePerson: (id, signal) => remove(one(paths.people, id), signal),
    invitations: (signal) => get(paths.invitations, z.array(pendingInvitation), signal),
    invite: (userId, signal) => post(paths.invitations, { userId }, newInvitation, signal),
    revokeInvitation: (id, signal) => remove(one(paths.invitations, id), signal),
  };
}
