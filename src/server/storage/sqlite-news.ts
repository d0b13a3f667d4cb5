import type { Clock } from "../../domain/clock.ts";
import { InProcessNews } from "../sync/news.ts";
import type { SqliteStore } from "./sqlite.ts";

const POLL_INTERVAL = 200;

/** News between processes that share a file. SQLite tells that another wrote, but not what, so everyone hears. */
export class SqliteNews extends InProcessNews {
  #seen: number | undefined;
  #cancelPoll = (): void => undefined;

  constructor(
    private readonly store: SqliteStore,
    private readonly clock: Clock,
  ) {
    super();
    this.#poll();
  }

  async close(): Promise<void> {
    this.#cancelPoll();
  }

  #poll(): void {
    this.#cancelPoll = this.clock.after(POLL_INTERVAL, () => this.#poll());
    const before = this.#seen;
    try {
      this.#seen = this.store.outsideVersion();
    } catch {
      // The database is busy. The next look will see the same change.
    }
    if (this.#seen !== before) this.tellEveryone();
  }
}
