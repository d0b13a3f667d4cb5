import { signal, type ReadonlySignal } from "@preact/signals-core";
import type { Scope } from "../../scope/scope.ts";
import { explainFailure } from "./explain-failure.ts";

export type PasswordField = "current" | "next" | "repeated";

export interface PasswordState extends Readonly<Record<PasswordField, string>> {
  readonly isBusy: boolean;
  readonly error?: string;
}

const BLANK: PasswordState = { current: "", next: "", repeated: "", isBusy: false };

/** Unlike other drafts, this one is never stashed. */
export class PasswordModel {
  readonly #state = signal(BLANK);
  readonly state: ReadonlySignal<PasswordState> = this.#state;

  constructor(private readonly scope: Scope) {}

  type(field: PasswordField, value: string): void {
    this.#set({ [field]: value, error: undefined });
  }

  async submit(): Promise<void> {
    const { accounts, signal, emit, text } = this.scope;
    const { current, next, repeated, isBusy } = this.#state.peek();
    if (isBusy) return;
    // There is no reset by mail, so a slip of the finger would lock the person out.
    if (next !== repeated) return this.#set({ error: this.scope.text.settings.password.mismatch });

    this.#set({ isBusy: true, error: undefined });
    const result = await accounts.changePassword({ currentPassword: current, newPassword: next }, signal);
    if (signal.aborted) return;
    if (!result.ok) return this.#set({ isBusy: false, error: explainFailure(result.error, text) });
    this.#state.value = BLANK;
    emit({ type: "message", text: this.scope.text.settings.password.changed });
  }

  #set(fields: Partial<PasswordState>): void {
    this.#state.value = { ...this.#state.peek(), ...fields };
  }
}
