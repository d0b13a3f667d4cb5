import * as z from "zod/mini";
import { account, ACCOUNT_PATHS, sessionReply } from "../../protocol/accounts.ts";
import type { Accounts } from "../ports/accounts.ts";
import type { Http } from "./http.ts";

export function httpAccounts(http: Http): Accounts {
  const { session, setup, password, people } = ACCOUNT_PATHS;
  return {
    session: (signal) => http.json({ method: "GET", path: session, signal }, sessionReply),
    setUp: (body, signal) => http.json({ method: "POST", path: setup, body, signal }, account),
    signIn: (body, signal) => http.json({ method: "POST", path: session, body, signal }, account),
    changePassword: (body, signal) =>
      http.json({ method: "POST", path: password, body, signal }, z.unknown()),
    people: (signal) => http.json({ method: "GET", path: people, signal }, z.array(account)),
    signOut: (signal) => http.json({ method: "DELETE", path: session, signal }, z.unknown()),
  };
}
