import { httpAccounts } from "../../client/http/http-accounts.ts";
import { Http, type HttpFailure } from "../../client/http/http.ts";
import type { Accounts } from "../../client/ports/accounts.ts";
import type { Clock } from "../../domain/clock.ts";
import { fail, ok, type Result } from "../../domain/result.ts";
import type { SignInRequest } from "../../protocol/accounts.ts";
import type { Login } from "./login-file.ts";

const TOKEN_LABEL = "Command line";

export interface Connection {
  readonly url: string;
  readonly fetch: typeof fetch;
  readonly clock: Clock;
  readonly signal: AbortSignal;
}

export async function logInWithToken(to: Connection, token: string): Promise<Result<Login, HttpFailure>> {
  if (!/^[!-~]+$/.test(token)) return fail({ code: "signedOut" });
  const session = await accountsAt(to, token).session(to.signal);
  if (!session.ok) return session;
  const { account } = session.value;
  if (!account) return fail({ code: "signedOut" });
  return ok({ url: to.url, userId: account.id, name: account.name, token, ownsToken: false });
}

/** Only a browser may make a token, so this signs in as one does, for just long enough. */
export async function logInWithPassword(
  to: Connection,
  request: SignInRequest,
): Promise<Result<Login, HttpFailure>> {
  const accounts = accountsAt({ ...to, fetch: keepingCookies(to) });
  const account = await accounts.signIn(request, to.signal);
  if (!account.ok) return account;
  const made = await accounts.makeToken(TOKEN_LABEL, to.signal);
  await accounts.signOut(to.signal);
  if (!made.ok) return made;
  const { id: userId, name } = account.value;
  return ok({ url: to.url, userId, name, token: made.value.token, ownsToken: true });
}

/** Revokes a token that was made for the login, and tells whether none such is left. One that was given stays. */
export async function release(to: Omit<Connection, "url">, login: Login): Promise<boolean> {
  return !login.ownsToken || (await accountsAt({ ...to, url: login.url }, login.token).signOut(to.signal)).ok;
}

function accountsAt({ url, fetch, clock }: Connection, token?: string): Accounts {
  return httpAccounts(new Http({ baseUrl: url, fetch, clock, token }));
}

/** It follows no redirect, which could take the password to another server. */
function keepingCookies({ url, fetch }: Connection): typeof globalThis.fetch {
  let cookies: string[] = [];
  return async (target, request) => {
    const headers = new Headers(request?.headers);
    headers.set("origin", url);
    if (cookies.length > 0) headers.set("cookie", cookies.join("; "));
    const response = await fetch(target, { ...request, headers, redirect: "manual" });
    const set = response.headers.getSetCookie();
    if (set.length > 0) cookies = set.map((cookie) => cookie.replace(/;.*/, ""));
    return response;
  };
}
