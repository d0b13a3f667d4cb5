import type { Accounts, Answer } from "../../client/ports/accounts.ts";
import type { Id } from "../../domain/model/id.ts";
import { fail, ok, type Result } from "../../domain/result.ts";
import type { Account } from "../../protocol/accounts.ts";
import type { ProblemCode } from "../../protocol/problems.ts";
import { changePassword } from "../../server/accounts/change-password.ts";
import { authenticate, issueCredential } from "../../server/accounts/credentials.ts";
import {
  checkLink,
  invite,
  join,
  pendingInvitations,
  resetPassword,
  revokeInvitation,
} from "../../server/accounts/invitations.ts";
import { listCredentials, makeToken, revokeCredential } from "../../server/accounts/own-credentials.ts";
import { listPeople, removePerson } from "../../server/accounts/people.ts";
import { needsSetup, setUp } from "../../server/accounts/setup.ts";
import { checkPassword, type AttemptFailure } from "../../server/accounts/sign-in.ts";
import type { Environment } from "../../server/environment.ts";
import type { User } from "../../server/storage/store.ts";

type Outcome<Value> = Promise<Result<Value, ProblemCode | AttemptFailure>>;

/** The real account logic, with a field in place of the cookie. */
export class MemoryAccounts implements Accounts {
  offline = false;
  signedIn: Account | null = null;
  /** There is none when a test has set `signedIn` itself. */
  #sessionId: Id | undefined;

  constructor(private readonly server: Environment) {}

  session: Accounts["session"] = () =>
    this.#ask(async () =>
      ok({ account: this.signedIn, needsSetup: await this.server.store.read(needsSetup) }),
    );
  setUp: Accounts["setUp"] = (request) => this.#enter(() => setUp(this.server, request));
  signIn: Accounts["signIn"] = (request) => this.#enter(() => checkPassword(this.server, request, "memory"));
  changePassword: Accounts["changePassword"] = (request) =>
    this.#asUser(({ name }) =>
      changePassword(this.server, { name, address: "memory", sessionId: this.#sessionId }, request),
    );
  signOut: Accounts["signOut"] = () => this.#ask(async () => ok(await this.#leave()));

  checkLink: Accounts["checkLink"] = (link) => this.#ask(() => checkLink(this.server, link));
  join: Accounts["join"] = (request) => this.#enter(() => join(this.server, request));
  resetPassword: Accounts["resetPassword"] = (request) =>
    this.#enter(() => resetPassword(this.server, request));

  credentials: Accounts["credentials"] = () =>
    this.#asUser(async (user) => ok(await listCredentials(this.server, user.id, this.#sessionId)));
  makeToken: Accounts["makeToken"] = (label) =>
    this.#asUser((user) => makeToken(this.server, user.id, label));
  revokeCredential: Accounts["revokeCredential"] = (id) =>
    this.#asUser((user) => revokeCredential(this.server, user.id, id));

  people: Accounts["people"] = () => this.#asUser(async () => ok(await listPeople(this.server)));
  removePerson: Accounts["removePerson"] = (id) =>
    this.#asUser((user) => removePerson(this.server, user, id));
  invitations: Accounts["invitations"] = () => this.#asUser((user) => pendingInvitations(this.server, user));
  invite: Accounts["invite"] = (userId) => this.#asUser((user) => invite(this.server, user, userId));
  revokeInvitation: Accounts["revokeInvitation"] = (id) =>
    this.#asUser((user) => revokeInvitation(this.server, user, id));

  async #ask<Value>(work: () => Outcome<Value>): Answer<Value> {
    if (this.offline) return fail({ code: "offline" });
    const result = await work();
    if (result.ok) return result;
    if (typeof result.error === "string") return fail({ code: result.error });
    const { code, wait } = result.error;
    return fail(wait === undefined ? { code } : { code, retryAfter: wait });
  }

  #asUser<Value>(work: (user: User) => Outcome<Value>): Answer<Value> {
    return this.#ask(async () => {
      const user = await this.server.store.read(({ users }) => users.byId(this.signedIn?.id ?? ""));
      return user ? work(user) : fail("signedOut");
    });
  }

  #enter(work: () => Outcome<User>): Answer<Account> {
    return this.#ask(async () => {
      const result = await work();
      if (!result.ok) return result;
      await this.#leave();
      const { id, name } = result.value;
      const secret = await issueCredential(this.server, id, "session", "");
      this.#sessionId = (await authenticate(this.server, "session", secret))?.credential.id;
      this.signedIn = { id, name };
      return ok(this.signedIn);
    });
  }

  async #leave(): Promise<void> {
    if (this.signedIn && this.#sessionId !== undefined)
      await revokeCredential(this.server, this.signedIn.id, this.#sessionId);
    this.signedIn = null;
    this.#sessionId = undefined;
  }
}
