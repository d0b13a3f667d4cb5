import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import type { Id } from "../../../domain/model/id.ts";
import type { List, Role } from "../../../domain/model/list.ts";
import type { Intent } from "../../../domain/mutations/mutation.ts";
import type { Account } from "../../../protocol/accounts.ts";
import { HOME } from "../../navigation/route.ts";
import { membersIn } from "../../scope/people.ts";
import type { Scope } from "../../scope/scope.ts";

export interface Member extends Account {
  readonly role: Role;
}

/** A step that the person could not take back by themselves, and so is asked about first. */
export type Question = { readonly kind: "leave" } | { readonly kind: "handOver"; readonly to: Account };

export interface SharingState {
  readonly list: List | undefined;
  readonly isOwner: boolean;
  readonly members: readonly Member[];
  /** Who else has an account. Only the server knows, so this is the one part that needs it. */
  readonly others: readonly Account[] | "loading" | "unreachable";
  readonly question: Question | undefined;
}

export class SharingModel {
  readonly state: ReadonlySignal<SharingState>;
  readonly #people = signal<SharingState["others"]>("loading");
  readonly #question = signal<Question>();

  constructor(
    private readonly scope: Scope,
    private readonly id: Id,
  ) {
    this.state = computed(() => {
      const list = scope.catalog.lists.value.find((each) => each.id === id);
      const people = this.#people.value;
      return {
        list,
        isOwner: list?.members[scope.userId] === "owner",
        members: list
          ? membersIn(scope, list).map((member) => ({ ...member, role: list.members[member.id] ?? "viewer" }))
          : [],
        others: typeof people === "string" ? people : people.filter((person) => !list?.members[person.id]),
        question: this.#question.value,
      };
    });
    void this.loadPeople();
  }

  readonly loadPeople = async (): Promise<void> => {
    const people = await this.scope.accounts.people(this.scope.signal);
    this.#people.value = people.ok ? people.value : "unreachable";
  };

  readonly setRole = (person: Account, role: Role): void => {
    if (role === "owner") return this.ask({ kind: "handOver", to: person });
    this.#act(
      { name: "shareList", args: { id: this.id, userId: person.id, person: person.name, role } },
      this.scope.text.sharing.became[role](person.name),
    );
  };

  readonly remove = (person: Account): void => {
    this.#act(
      { name: "unshareList", args: { id: this.id, userId: person.id } },
      this.scope.text.sharing.removed(person.name),
    );
  };

  readonly ask = (question: Question | undefined): void => {
    this.#question.value = question;
  };

  readonly agree = (): void => {
    const { question } = this.state.value;
    const { userId, text, emit } = this.scope;
    this.ask(undefined);
    if (question?.kind === "handOver") {
      this.#act(
        { name: "handOverList", args: { id: this.id, userId: question.to.id } },
        text.sharing.became.owner(question.to.name),
      );
    } else if (question) {
      this.close();
      emit({ type: "navigate", route: { page: HOME } });
      this.#act({ name: "unshareList", args: { id: this.id, userId } }, text.sharing.left);
    }
  };

  readonly close = (): void => this.scope.emit({ type: "dialog", dialog: undefined });

  /** These go past the undo history: what someone has seen cannot be taken back. */
  #act(intent: Intent, confirmation: string): void {
    const { repository, text, emit } = this.scope;
    const outcome = repository.apply([intent]);
    emit({
      type: "message",
      text: outcome.ok ? confirmation : text.refusals[outcome.error],
      isError: !outcome.ok,
    });
  }
}
