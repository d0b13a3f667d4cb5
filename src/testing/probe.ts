import type { ReadonlySignal } from "@preact/signals-core";
import { settled } from "./virtual-clock.ts";

/** Collects what a stream emits, for a test to read in order. Nothing may go unread. */
export class Probe<Value> {
  readonly #unread: Value[] = [];

  readonly emit = (value: Value): void => {
    this.#unread.push(value);
  };

  /** The next value. It fails at once, not after a timeout, when none is coming without the clock moving. */
  async next(): Promise<Value> {
    if (this.#unread.length === 0) await settled();
    if (this.#unread.length === 0) throw new Error("The probe expected another value, and none came.");
    return this.#unread.shift() as Value;
  }

  /** Reads past everything so far, for a test that cares only about what follows. */
  async skipAll(): Promise<void> {
    await settled();
    this.#unread.length = 0;
  }

  async finish(): Promise<void> {
    await settled();
    if (this.#unread.length > 0)
      throw new Error(`The probe has unread values: ${JSON.stringify(this.#unread)}`);
  }

  /** Starts with the signal's present value. */
  watch(signal: ReadonlySignal<Value>): this {
    signal.subscribe(this.emit);
    return this;
  }
}
