import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import type { Answer } from "../../../client/ports/accounts.ts";
import { untilClosed, type Scope } from "../../scope/scope.ts";
import { explainFailure } from "./explain-failure.ts";

/** With neither field, the first answer is on its way. */
export interface Fetched<Value> {
  readonly value?: Value;
  readonly error?: string;
}

/** Something that only the server knows. It is fetched at first, after each change, and on reconnection. */
export class ServerData<Value> {
  readonly #state = signal<Fetched<Value>>({});
  readonly state: ReadonlySignal<Fetched<Value>> = this.#state;
  #latestFetch = 0;
  #isChanging = false;

  constructor(
    private readonly scope: Scope,
    private readonly fetch: () => Answer<Value>,
  ) {
    const isOffline = computed(() => scope.device.status.value.kind === "offline");
    untilClosed(
      scope,
      isOffline.subscribe(() => void this.refresh()),
    );
  }

  async refresh(): Promise<void> {
    const { signal, text } = this.scope;
    const turn = ++this.#latestFetch;
    const result = await this.fetch();
    if (signal.aborted || turn !== this.#latestFetch) return;
    if (result.ok) this.#state.value = { value: result.value };
    else if (result.error.code === "offline") this.#state.value = { error: text.people.offline };
    else this.#state.value = { error: explainFailure(result.error, text) };
  }

  /** Asks the server for a change, and says how it went. A second press while it is under way does nothing. */
  async change<Reply>(request: () => Answer<Reply>, success?: string): Promise<Reply | undefined> {
    const { signal, text, emit } = this.scope;
    if (this.#isChanging) return undefined;
    this.#isChanging = true;
    const result = await request();
    this.#isChanging = false;
    if (signal.aborted) return undefined;
    if (!result.ok) emit({ type: "message", text: explainFailure(result.error, text), isError: true });
    else if (success !== undefined) emit({ type: "message", text: success });
    await this.refresh();
    return result.ok ? result.value : undefined;
  }
}
