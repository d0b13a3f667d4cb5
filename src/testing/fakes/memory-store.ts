import type { Store, Tables } from "../../server/storage/store.ts";
import { emptyData, tablesOver, type MemoryData } from "./memory-tables.ts";

/** The server's database, in memory. Transactions take turns, and a write works on a copy until it commits. */
export class MemoryStore implements Store {
  /** Never changed in place, so keeping it is a backup, and setting it is a restore. */
  data: MemoryData = emptyData();
  #queue: Promise<unknown> = Promise.resolve();

  read<Value>(work: (tables: Tables) => Promise<Value>): Promise<Value> {
    return this.#inTurn(() => work(tablesOver({ ...this.data })));
  }

  write<Value>(work: (tables: Tables) => Promise<Value>): Promise<Value> {
    return this.#inTurn(async () => {
      const draft = { ...this.data };
      const value = await work(tablesOver(draft));
      this.data = draft;
      return value;
    });
  }

  async close(): Promise<void> {
    await this.#queue;
  }

  #inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
    const turn = this.#queue.then(work);
    this.#queue = turn.catch(() => undefined);
    return turn;
  }
}
