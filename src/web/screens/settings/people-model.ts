import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import type { Answer } from "../../../client/ports/accounts.ts";
import type { Id } from "../../../domain/model/id.ts";
import { ok } from "../../../domain/result.ts";
import type { Account, NewInvitation, PendingInvitation } from "../../../protocol/accounts.ts";
import type { Scope } from "../../scope/scope.ts";
import { pathOfLink } from "../entrance/links.ts";
import { ServerData, type Fetched } from "./server-data.ts";

export interface LinkRow {
  readonly id: Id;
  readonly name: string;
  readonly until: string;
  /** Known only for a link that was made since the screen opened. */
  readonly path?: string;
}

interface Roster {
  readonly people: readonly Account[];
  readonly invitations: readonly PendingInvitation[];
}

export interface PeopleState extends Fetched<{ people: readonly Account[]; links: readonly LinkRow[] }> {
  readonly isAdmin: boolean;
}

/** Remembered, so that offline the section explains itself to the administrator and to nobody else. */
const ADMIN_KEY = "isAdmin";

/** What the administrator does: invites, resets passwords and removes people. */
export class PeopleModel {
  readonly #data: ServerData<Roster>;
  readonly #made = signal<readonly NewInvitation[]>([]);
  readonly state: ReadonlySignal<PeopleState>;

  constructor(private readonly scope: Scope) {
    this.#data = new ServerData(scope, () => this.#fetch());
    this.state = computed(() => {
      const { value, error } = this.#data.state.value;
      return {
        isAdmin: scope.stash.get(ADMIN_KEY) === true,
        error,
        value: value && {
          people: value.people,
          links: value.invitations.map((invitation) => this.#rowOf(invitation, value.people)),
        },
      };
    });
  }

  readonly refresh = (): Promise<void> => this.#data.refresh();

  /** Makes a link to join or, given a person, to set their password. */
  async makeLink(person?: Account): Promise<void> {
    const { accounts, signal } = this.scope;
    const made = await this.#data.change(() => accounts.invite(person?.id ?? null, signal));
    if (made) this.#made.value = [...this.#made.peek(), made];
  }

  async revokeLink(id: Id): Promise<void> {
    const { accounts, signal, text } = this.scope;
    await this.#data.change(() => accounts.revokeInvitation(id, signal), text.people.admin.revoked);
  }

  async remove({ id, name }: Account): Promise<void> {
    const { accounts, signal, text } = this.scope;
    await this.#data.change(() => accounts.removePerson(id, signal), text.people.admin.removed(name));
  }

  async #fetch(): Answer<Roster> {
    const { accounts, signal, stash, userId } = this.scope;
    const people = await accounts.people(signal);
    if (!people.ok) return people;
    const isAdmin = people.value.some(({ id, isAdmin }) => id === userId && isAdmin);
    stash.set(ADMIN_KEY, isAdmin);
    const invitations = isAdmin ? await accounts.invitations(signal) : ok([]);
    return invitations.ok ? ok({ people: people.value, invitations: invitations.value }) : invitations;
  }

  #rowOf({ id, userId, expiresAt }: PendingInvitation, people: readonly Account[]): LinkRow {
    const made = this.#made.value.find((each) => each.id === id);
    return {
      id,
      name: this.scope.text.people.admin.link(people.find((person) => person.id === userId)?.name),
      until: this.scope.calendar.value.instant(expiresAt),
      path: made && pathOfLink(made),
    };
  }
}
