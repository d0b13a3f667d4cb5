import { signal, type ReadonlySignal } from "@preact/signals-core";
import { SECOND, type Clock } from "../../../domain/clock.ts";
import type { Message } from "../../scope/scope.ts";

const SHOWN_FOR = { confirmation: 6 * SECOND, error: 12 * SECOND };

export interface ShownMessage extends Message {
  /** Tells a message from the same one said again. */
  readonly number: number;
}

/** One message at a time: a new one takes the place of the last. */
export class MessagesModel {
  readonly #state = signal<ShownMessage>();
  readonly state: ReadonlySignal<ShownMessage | undefined> = this.#state;
  #count = 0;
  #cancelTimer = (): void => undefined;

  constructor(private readonly clock: Clock) {}

  readonly show = (message: Message): void => {
    this.#state.value = { ...message, number: ++this.#count };
    this.release();
  };

  readonly act = (): void => {
    const action = this.#state.peek()?.action;
    this.dismiss();
    action?.run();
  };

  readonly dismiss = (): void => {
    this.#state.value = undefined;
  };

  /** The message stays while a pointer or the focus is on it. */
  readonly hold = (): void => this.#cancelTimer();

  readonly release = (): void => {
    this.#cancelTimer();
    this.#cancelTimer = this.clock.after(
      this.#state.peek()?.isError ? SHOWN_FOR.error : SHOWN_FOR.confirmation,
      this.dismiss,
    );
  };
}
