import type { AccountFailure, Accounts } from "../../client/ports/accounts.ts";
import { fail, ok, type Result } from "../../domain/result.ts";
import type {
  Account,
  PasswordRequest,
  SessionReply,
  SetupRequest,
  SignInRequest,
} from "../../protocol/accounts.ts";
import { changePassword } from "../../server/accounts/change-password.ts";
import { needsSetup, setUp } from "../../server/accounts/setup.ts";
import { checkPassword, type AttemptFailure } from "../../server/accounts/sign-in.ts";
import type { Environment } from "../../server/environment.ts";

/** The real account logic, with a field in place of the cookie. */
export class MemoryAccounts implements Accounts {
  offline = false;
  signedIn: Account | null = null;

  constructor(private readonly server: Environment) {}

  async session(): Promise<Result<SessionReply, AccountFailure>> {
    if (this.offline) return fail({ code: "offline" });
    return ok({ account: this.signedIn, needsSetup: await this.server.store.read(needsSetup) });
  }

  async setUp(request: SetupRequest): Promise<Result<Account, AccountFailure>> {
    if (this.offline) return fail({ code: "offline" });
    const result = await setUp(this.server, request);
    return result.ok ? this.#enter(result.value) : fail({ code: result.error });
  }

  async signIn(request: SignInRequest): Promise<Result<Account, AccountFailure>> {
    if (this.offline) return fail({ code: "offline" });
    const result = await checkPassword(this.server, request, "memory");
    return result.ok ? this.#enter(result.value) : turnDown(result.error);
  }

  async changePassword(request: PasswordRequest): Promise<Result<unknown, AccountFailure>> {
    if (this.offline) return fail({ code: "offline" });
    if (!this.signedIn) return fail({ code: "signedOut" });
    const result = await changePassword(
      this.server,
      { name: this.signedIn.name, address: "memory" },
      request,
    );
    return result.ok ? result : turnDown(result.error);
  }

  async people(): Promise<Result<readonly Account[], AccountFailure>> {
    if (this.offline) return fail({ code: "offline" });
    if (!this.signedIn) return fail({ code: "signedOut" });
    const users = await this.server.store.read(({ users }) => users.all());
    return ok(users.map(({ id, name }) => ({ id, name })));
  }

  async signOut(): Promise<Result<unknown, AccountFailure>> {
    if (this.offline) return fail({ code: "offline" });
    this.signedIn = null;
    return ok(undefined);
  }

  #enter({ id, name }: Account): Result<Account, never> {
    this.signedIn = { id, name };
    return ok(this.signedIn);
  }
}

function turnDown({ code, wait }: AttemptFailure): Result<never, AccountFailure> {
  return fail(wait === undefined ? { code } : { code, retryAfter: wait });
}
