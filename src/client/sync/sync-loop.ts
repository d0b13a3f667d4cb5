import { SECOND, type Clock } from "../../domain/clock.ts";
import type { Remote } from "../ports/remote.ts";
import { Bell } from "./bell.ts";
import type { SyncResult } from "./exchange.ts";

const FIRST_RETRY = 0.5 * SECOND;
const SLOWEST_RETRY = 15 * SECOND;

export interface SyncLoopOptions {
  readonly remote: Remote;
  readonly clock: Clock;
  /** From 0 up to 1. It spreads out the retries of devices that all lost the server at once. */
  readonly random: () => number;
  readonly exchange: (signal: AbortSignal) => Promise<SyncResult>;
}

/** Decides when to sync: at the start, on news from either side, and after a failure, ever more slowly. */
export class SyncLoop {
  readonly #work: Bell;
  readonly #reconnect: Bell;

  constructor(private readonly options: SyncLoopOptions) {
    this.#work = new Bell(options.clock);
    this.#reconnect = new Bell(options.clock);
  }

  /** There is something to send. */
  nudge(): void {
    this.#work.ring();
  }

  /** The network may be back, so stop waiting. */
  resume(): void {
    this.#work.ring();
    this.#reconnect.ring();
  }

  async run(signal: AbortSignal): Promise<void> {
    await Promise.all([this.#keepSyncing(signal), this.#keepListening(signal)]);
  }

  async #keepSyncing(signal: AbortSignal): Promise<void> {
    for (let failures = 0; !signal.aborted;) {
      const result = await this.options.exchange(signal);
      failures = result.ok ? 0 : failures + 1;
      if (result.ok) await this.#work.wait(signal);
      else await this.#backOff(this.#work, failures, result.error.retryAfter, signal);
    }
  }

  /** The stream is only a hint. Where a proxy breaks it, each attempt to reconnect still leads to a pull. */
  async #keepListening(signal: AbortSignal): Promise<void> {
    let failures = 0;
    while (!signal.aborted) {
      const { retryAfter } = await this.options.remote.listen(() => {
        failures = 0;
        this.nudge();
      }, signal);
      this.nudge();
      await this.#backOff(this.#reconnect, ++failures, retryAfter, signal);
    }
  }

  async #backOff(
    bell: Bell,
    failures: number,
    retryAfter: number | undefined,
    signal: AbortSignal,
  ): Promise<void> {
    // Nobody holds this bell, so nothing cuts short a wait that the server asked for.
    if (retryAfter !== undefined) await new Bell(this.options.clock).wait(signal, retryAfter);
    const ceiling = Math.min(SLOWEST_RETRY, FIRST_RETRY * 2 ** (failures - 1));
    await bell.wait(signal, (ceiling * (1 + this.options.random())) / 2);
  }
}
