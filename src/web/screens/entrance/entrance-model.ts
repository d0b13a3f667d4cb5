import { signal, type ReadonlySignal } from "@preact/signals-core";
import type { Accounts, Answer } from "../../../client/ports/accounts.ts";
import type { Result } from "../../../domain/result.ts";
import {
  account as accountSchema,
  type Account,
  type Link,
  type SignInRequest,
} from "../../../protocol/accounts.ts";
import type { Messages } from "../../messages/en.ts";
import type { Stash } from "../../ports/stash.ts";
import { explainFailure } from "../settings/explain-failure.ts";
import type { EntranceLink } from "./links.ts";

export type StorageFailure = "newer" | "unavailable";

export interface Form {
  readonly kind: "signIn" | EntranceLink["kind"];
  readonly isBusy?: boolean;
  readonly error?: string;
  /** The account whose sign-in has ended, if that is why the form is shown. */
  readonly expired?: Account;
  /** The account whose password is being set. */
  readonly name?: string;
  /** The account that this browser would be signed out of. */
  readonly replaces?: Account;
}

export type EntranceState<Session> =
  | Form
  | { readonly kind: "starting" | "needsLink" | "deadLink" | "unreachable" }
  | { readonly kind: "noStorage"; readonly reason: StorageFailure }
  | { readonly kind: "inside"; readonly session: Session };

/** An account's data on this device. What a session is, is the composition root's business. */
export interface Sessions<Session> {
  /** It runs until the signal aborts. */
  open(account: Account, signal: AbortSignal): Promise<Result<Session, StorageFailure>>;
  resume(session: Session): void;
  erase(account: Account): Promise<void>;
}

export interface EntranceOptions<Session> {
  readonly accounts: Accounts;
  readonly sessions: Sessions<Session>;
  readonly stash: Stash;
  readonly text: Messages;
  readonly signal: AbortSignal;
  /** The link that the page was opened with. */
  readonly link: EntranceLink | undefined;
}

const ACCOUNT_KEY = "account";
/** Set from signing out until the server has heard of it, so that its cookie does not sign the person back in. */
const LEAVING_KEY = "leaving";

/** Who is using the app. Someone who has signed in once gets in without a word to the server. */
export class EntranceModel<Session> {
  readonly #state = signal<EntranceState<Session>>({ kind: "starting" });
  readonly state: ReadonlySignal<EntranceState<Session>> = this.#state;
  #current: { account: Account; running: AbortController; session?: Session } | undefined;
  /** Until it has been used or passed over. */
  #link: EntranceLink | undefined;

  constructor(private readonly options: EntranceOptions<Session>) {
    this.#link = options.link;
    options.stash.watch(ACCOUNT_KEY, () => void this.start(), options.signal);
  }

  readonly start = async (): Promise<void> => {
    const { accounts, stash, signal } = this.options;
    const link = this.#link;
    const known = accountSchema.safeParse(stash.get(ACCOUNT_KEY)).data;
    if (link && link.kind !== "setup") return this.#follow({ kind: link.kind, code: link.code }, known);
    // A set-up link means a new server at the same address, where the known account does not exist.
    if (known && (!link || this.#current)) return this.#enter(known);
    this.#leave();
    if (stash.get(LEAVING_KEY) && (await accounts.signOut(signal)).ok) stash.set(LEAVING_KEY, undefined);
    const reply = await accounts.session(signal);
    const account = (reply.ok && !stash.get(LEAVING_KEY) ? reply.value.account : null) ?? known;
    if (reply.ok && reply.value.needsSetup) this.#state.value = { kind: link ? "setup" : "needsLink" };
    else if (account) await this.#enter(account);
    else this.#state.value = { kind: reply.ok ? "signIn" : "unreachable" };
  };

  readonly submit = async (request: SignInRequest): Promise<void> => {
    const { stash } = this.options;
    const form = this.#state.value;
    if (!isForm(form) || form.isBusy) return;
    this.#state.value = { ...form, isBusy: true, error: undefined };
    const result = await this.#send(form, request);
    if (result.ok) {
      this.#link = undefined;
      stash.set(LEAVING_KEY, undefined);
      return this.#enter(result.value);
    }
    const kind = result.error.code === "alreadySetUp" ? "signIn" : form.kind;
    this.#state.value = { ...form, kind, error: explainFailure(result.error, this.options.text) };
  };

  /** Goes on as if the page had been opened without its link. */
  readonly skipLink = (): Promise<void> => {
    this.#link = undefined;
    return this.start();
  };

  readonly signInAgain = (): void => {
    this.#state.value = { kind: "signIn", expired: this.#current?.account };
  };

  /** Clears the account off the device, whether or not the server can be told. */
  readonly signOut = async (): Promise<void> => {
    const { stash, sessions } = this.options;
    const account = this.#current?.account;
    if (!account) return;
    this.#leave();
    stash.set(LEAVING_KEY, true);
    stash.set(ACCOUNT_KEY, undefined);
    await sessions.erase(account);
    await this.start();
  };

  async #follow(link: Link, known: Account | undefined): Promise<void> {
    const reply = await this.options.accounts.checkLink(link, this.options.signal);
    if (link.code !== this.#link?.code) return;
    if (!reply.ok) {
      this.#state.value = { kind: reply.error.code === "deadLink" ? "deadLink" : "unreachable" };
      return;
    }
    const name = reply.value.name ?? undefined;
    this.#state.value = { kind: link.kind, name, replaces: known?.name === name ? undefined : known };
  }

  #send({ kind }: Form, { name, password }: SignInRequest): Answer<Account> {
    const { accounts, signal } = this.options;
    const code = this.#link?.code ?? "";
    switch (kind) {
      case "signIn":
        return accounts.signIn({ name, password }, signal);
      case "setup":
        return accounts.setUp({ name, password, code }, signal);
      case "join":
        return accounts.join({ name, password, code }, signal);
      case "reset":
        return accounts.resetPassword({ password, code }, signal);
    }
  }

  /** Another account's data stays on the device, with its outbox, until its owner signs in again. */
  async #enter(account: Account): Promise<void> {
    const { sessions, stash } = this.options;
    stash.set(ACCOUNT_KEY, account);
    if (this.#current?.account.id === account.id && this.#current.session !== undefined) {
      sessions.resume(this.#current.session);
      this.#state.value = { kind: "inside", session: this.#current.session };
      return;
    }
    this.#leave();
    const running = new AbortController();
    this.#current = { account, running };
    const opened = await sessions.open(account, running.signal);
    if (running.signal.aborted) return;
    if (opened.ok) this.#current.session = opened.value;
    this.#state.value = opened.ok
      ? { kind: "inside", session: opened.value }
      : { kind: "noStorage", reason: opened.error };
  }

  #leave(): void {
    if (!this.#current) return;
    this.#state.value = { kind: "starting" };
    this.#current.running.abort();
    this.#current = undefined;
  }
}

function isForm(state: EntranceState<unknown>): state is Form {
  return ["signIn", "setup", "join", "reset"].includes(state.kind);
}
