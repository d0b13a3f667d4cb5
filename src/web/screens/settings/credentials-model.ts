import type { ReadonlySignal } from "@preact/signals-core";
import type { Id } from "../../../domain/model/id.ts";
import { ok } from "../../../domain/result.ts";
import type { CredentialSummary } from "../../../protocol/accounts.ts";
import type { Scope } from "../../scope/scope.ts";
import { ServerData, type Fetched } from "./server-data.ts";

export interface CredentialRow {
  readonly id: Id;
  readonly name: string;
  readonly detail: string;
  readonly isCurrent: boolean;
}

/** The person's signed-in devices, or their tokens. */
export class CredentialsModel {
  readonly #data: ServerData<readonly CredentialRow[]>;
  readonly state: ReadonlySignal<Fetched<readonly CredentialRow[]>>;

  constructor(
    private readonly scope: Scope,
    private readonly kind: CredentialSummary["kind"],
  ) {
    this.#data = new ServerData(scope, async () => {
      const all = await scope.accounts.credentials(scope.signal);
      if (!all.ok) return all;
      const rows = all.value.filter((each) => each.kind === kind).map((each) => this.#rowOf(each));
      return ok(rows.toSorted((a, b) => Number(b.isCurrent) - Number(a.isCurrent)));
    });
    this.state = this.#data.state;
  }

  readonly refresh = (): Promise<void> => this.#data.refresh();

  async revoke({ id, name }: CredentialRow): Promise<void> {
    const { accounts, signal, text } = this.scope;
    const done = this.kind === "token" ? text.people.tokens.revoked : text.people.devices.signedOut;
    await this.#data.change(() => accounts.revokeCredential(id, signal), done(name));
  }

  #rowOf({ id, name, system, createdAt, usedAt, isCurrent }: CredentialSummary): CredentialRow {
    const { devices, tokens } = this.scope.text.people;
    const when = this.scope.calendar.peek().instant(usedAt);
    // Use is noted hourly, so all that is known of a new token is when it was made.
    const lastSeen =
      this.kind === "token" && usedAt === createdAt ? tokens.madeAt(when) : devices.lastUsed(when);
    return {
      id,
      name: this.kind === "token" ? name || tokens.unnamed : devices.name(name, system),
      detail: isCurrent ? devices.current : lastSeen,
      isCurrent,
    };
  }
}
