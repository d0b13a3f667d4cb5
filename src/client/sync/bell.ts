import type { Clock } from "../../domain/clock.ts";

/** Wakes a loop. A ring while the loop is busy is kept for its next wait, so none is missed. */
export class Bell {
  #rung = false;
  readonly #waiting = new Set<() => void>();

  constructor(private readonly clock: Clock) {}

  ring(): void {
    this.#rung = true;
    for (const wake of this.#waiting) wake();
  }

  /** Resolves on a ring, after the timeout if there is one, or when the signal aborts. */
  async wait(signal: AbortSignal, timeout?: number): Promise<void> {
    if (!this.#rung && !signal.aborted) {
      await new Promise<void>((resolve) => {
        const cancelTimer = timeout === undefined ? undefined : this.clock.after(timeout, wake);
        const waiting = this.#waiting.add(wake);
        signal.addEventListener("abort", wake);
        function wake(): void {
          cancelTimer?.();
          waiting.delete(wake);
          signal.removeEventListener("abort", wake);
          resolve();
        }
      });
    }
    this.#rung = false;
  }
}
