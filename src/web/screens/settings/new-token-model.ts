import { signal, type ReadonlySignal } from "@preact/signals-core";
import type { Scope } from "../../scope/scope.ts";
import { explainFailure } from "./explain-failure.ts";

export interface NewTokenState {
  readonly label: string;
  readonly isBusy?: boolean;
  readonly error?: string;
  /** Held only here, and only until it is dismissed. */
  readonly made?: { readonly label: string; readonly token: string };
}

/** For any section that hands out a token. */
export class NewTokenModel {
  readonly #state = signal<NewTokenState>({ label: "" });
  readonly state: ReadonlySignal<NewTokenState> = this.#state;

  constructor(
    private readonly scope: Scope,
    private readonly onMade?: () => Promise<void>,
  ) {}

  type(label: string): void {
    this.#state.value = { ...this.#state.peek(), label, error: undefined };
  }

  async submit(): Promise<void> {
    const { accounts, signal, text } = this.scope;
    const { label, isBusy } = this.#state.peek();
    if (isBusy) return;
    this.#state.value = { label, isBusy: true };
    const result = await accounts.makeToken(label, signal);
    if (signal.aborted) return;
    this.#state.value = result.ok
      ? { label: "", made: { label: label.trim(), token: result.value.token } }
      : { label, error: explainFailure(result.error, text) };
    if (result.ok) await this.onMade?.();
  }

  dismiss(): void {
    this.#state.value = { label: "" };
  }
}
